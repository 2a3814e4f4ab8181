// The browser for every script and test: `launchBrowser()`, or `launchOptions()` for a runner.
import { existsSync } from 'node:fs';
import { launch } from 'puppeteer-core';
import { fetchedChromium } from './browser/fetched.mjs';
import { installedBrowser } from './browser/installed.mjs';

const ADVICE = 'Install Chrome, Chromium or Edge, or set CHROME_PATH to the executable of one.';

const QUIET_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
];

/** Starts a headless browser; `overrides` are Puppeteer's launch options. */
export async function launchBrowser(overrides = {}) {
  const options = await launchOptions();
  return launch({ ...options, ...overrides, args: [...options.args, ...(overrides.args ?? [])] });
}

/** Puppeteer's launch options for `CHROME_PATH`, an installed browser, or one fetched from npm. */
export async function launchOptions({
  env = process.env,
  platform = process.platform,
  arch = process.arch,
} = {}) {
  // Chromium refuses to start as root with its sandbox; everyone else keeps it.
  const args = process.getuid?.() === 0 ? [...QUIET_ARGS, '--no-sandbox'] : [...QUIET_ARGS];
  return { headless: true, args, ...(await findBrowser(env, platform, arch)) };
}

async function findBrowser(env, platform, arch) {
  if (env.CHROME_PATH && !existsSync(env.CHROME_PATH)) {
    throw new Error(`CHROME_PATH is "${env.CHROME_PATH}", but there is no such file.`);
  }
  const executablePath = env.CHROME_PATH || installedBrowser(env, platform);
  if (executablePath) return { executablePath };
  if (platform !== 'linux' || arch !== 'x64') throw new Error(`No browser was found. ${ADVICE}`);
  try {
    return await fetchedChromium();
  } catch (cause) {
    throw new Error(`No browser was found, and fetching one failed. ${ADVICE}`, { cause });
  }
}
