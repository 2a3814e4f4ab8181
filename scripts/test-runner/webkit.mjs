import { startWebDriver } from '../browser/webdriver.mjs';
import { keyboard, mouse } from './webdriver-input.mjs';

/** The size that the runner gives the page in the other engines. */
const VIEWPORT = { width: 800, height: 600 };

/** Runs test files in WebKitGTK, one after another in one window. It needs an X display. */
export class WebKitLauncher {
  name = 'WebKit';
  // For this type, `sendKeys` and `sendMouse` need only the keyboard and mouse of `getPage()`.
  type = 'puppeteer';
  #executablePath;
  #driver;
  #page;
  #sessionId;
  /** After a right click, the driver no longer drags or types with Shift until it is restarted. */
  #mustRestart = false;

  constructor(executablePath) {
    this.#executablePath = executablePath;
  }

  async startSession(sessionId, url) {
    this.#sessionId = sessionId;
    this.#driver ??= await this.#start();
    await this.#driver.send('POST', '/url', { url });
  }

  async stopSession() {
    await this.#driver?.send('DELETE', '/actions');
    await this.#driver?.send('POST', '/url', { url: 'about:blank' });
    if (this.#mustRestart) this.#driver = void (await this.#driver.close());
    this.#mustRestart = false;
    this.#sessionId = undefined;
    return {};
  }

  isActive(sessionId) {
    return sessionId === this.#sessionId;
  }

  getBrowserUrl() {
    return this.#driver.send('GET', '/url');
  }

  getPage() {
    return this.#page;
  }

  async stop() {
    await this.#driver?.close();
  }

  async #start() {
    const driver = await startWebDriver(this.#executablePath);
    const script = 'return [outerWidth - innerWidth, outerHeight - innerHeight]';
    const [beside, above] = await driver.send('POST', '/execute/sync', { script, args: [] });
    const size = { width: VIEWPORT.width + beside, height: VIEWPORT.height + above };
    await driver.send('POST', '/window/rect', size);
    this.#page = {
      keyboard: keyboard(driver.send),
      mouse: mouse(driver.send, () => (this.#mustRestart = true)),
    };
    return driver;
  }
}
