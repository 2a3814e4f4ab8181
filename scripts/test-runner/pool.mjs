/**
 * A launcher that shares the test files out over several browsers. Real keys and the mouse reach
 * only the page in front, so one browser cannot run two files at once.
 */
export class BrowserPool {
  #all;
  #free;
  #busy = new Map();

  constructor(launchers) {
    this.#all = launchers;
    this.#free = [...launchers];
    this.name = launchers[0].name;
    this.type = launchers[0].type;
    this.concurrency = launchers.length;
  }

  async initialize(config, testFiles) {
    await Promise.all(this.#all.map((launcher) => launcher.initialize(config, testFiles)));
  }

  async stop() {
    await Promise.all(this.#all.map((launcher) => launcher.stop()));
  }

  startSession(id, url) {
    // The one that was used last is already running.
    const launcher = this.#free.pop();
    this.#busy.set(id, launcher);
    return launcher.startSession(id, url);
  }

  async stopSession(id) {
    const launcher = this.#busy.get(id);
    try {
      return await launcher.stopSession(id);
    } finally {
      this.#busy.delete(id);
      this.#free.push(launcher);
    }
  }

  startDebugSession(id, url) {
    return this.#all[0].startDebugSession(id, url);
  }

  isActive(id) {
    return this.#launcherOf(id).isActive(id);
  }

  getBrowserUrl(id) {
    return this.#launcherOf(id).getBrowserUrl(id);
  }

  getPage(id) {
    return this.#launcherOf(id).getPage(id);
  }

  #launcherOf(id) {
    return this.#busy.get(id) ?? this.#all[0];
  }
}
