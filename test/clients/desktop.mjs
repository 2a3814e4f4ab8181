// A private X display and session bus, so that no key, copy or speech reaches the user's own.
import { execFile, spawn } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { ACCESSIBILITY_BUS } from './requirements.mjs';

const TIME_LIMIT = 60_000;

/** Gives the first truthy result of `read`. Real programs send no event when they are ready. */
export async function until(what, read) {
  for (const end = Date.now() + TIME_LIMIT; Date.now() < end; await sleep(100)) {
    const result = await read();
    if (result) return result;
  }
  throw new Error(`Waited ${TIME_LIMIT / 1000} seconds for ${what}.`);
}

/** Gives a function that reads the next line that a process prints. */
export function linesOf(child) {
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return async () => {
    const { value, done } = await lines.next();
    if (done) throw new Error(`${child.spawnfile} has ended.`);
    return value;
  };
}

export class Desktop {
  home = mkdtempSync(join(tmpdir(), 'data-matrix-desktop-'));
  env = {
    PATH: process.env.PATH,
    LANG: 'C.UTF-8',
    HOME: this.home,
    XDG_RUNTIME_DIR: join(this.home, 'run'),
    GSETTINGS_BACKEND: 'memory',
  };
  #children = [];

  /** `env` is for every program on this desktop. */
  static async start(env = {}) {
    const desktop = new Desktop();
    Object.assign(desktop.env, env);
    await desktop.#start();
    return desktop;
  }

  async #start() {
    process.once('exit', () => this.stop());
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
    mkdirSync(this.env.XDG_RUNTIME_DIR, { mode: 0o700 });
    const firstLine = (...command) => linesOf(this.spawn(...command))();
    const display = ['-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp'];
    this.env.DISPLAY = `:${await firstLine('Xvfb', display)}`;
    const bus = [`--config-file=${this.#writeBusSettings()}`, '--nofork', '--print-address'];
    this.env.DBUS_SESSION_BUS_ADDRESS = await firstLine('dbus-daemon', bus);
    await firstLine('openbox', ['--startup', 'echo ready']);
  }

  /** The usual bus would also start portals, which mount folders that outlive it. */
  #writeBusSettings() {
    const [path, services] = [join(this.home, 'bus.conf'), join(this.home, 'services')];
    mkdirSync(services);
    if (existsSync(ACCESSIBILITY_BUS)) {
      copyFileSync(ACCESSIBILITY_BUS, join(services, basename(ACCESSIBILITY_BUS)));
    }
    writeFileSync(
      path,
      `<busconfig>
        <type>session</type>
        <listen>unix:dir=${this.env.XDG_RUNTIME_DIR}</listen>
        <servicedir>${services}</servicedir>
        <policy context="default">
          <allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/>
        </policy>
      </busconfig>`,
    );
    return path;
  }

  /** Starts a program in a process group of its own, which `stop` ends. */
  spawn(command, args) {
    const stdio = ['pipe', 'pipe', 'ignore'];
    const child = spawn(command, args, { env: this.env, detached: true, stdio });
    this.#children.push(child);
    return child;
  }

  async xdotool(...args) {
    const options = { env: this.env, timeout: TIME_LIMIT };
    return (await promisify(execFile)('xdotool', args.map(String), options)).stdout.trim();
  }

  /** The id of a visible window whose title matches, or an empty text. */
  findWindow(title) {
    return this.xdotool('search', '--onlyvisible', '--limit', 1, '--name', title).catch(() => '');
  }

  async activate(title) {
    const window = await until(`the window "${title}"`, () => this.findWindow(title));
    await this.xdotool('windowactivate', '--sync', window);
  }

  /** Presses keys by their X names, such as `Return` and `ctrl+c`. */
  press(...keys) {
    return this.xdotool('key', '--delay', 60, ...keys);
  }

  stop() {
    for (const child of this.#children.splice(0).reverse()) {
      try {
        // Orca outlives SIGTERM. The X server needs it, to remove its socket.
        process.kill(-child.pid, child.spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
      } catch {
        // It has already ended.
      }
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}
