import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const CHROMIUM = {
  darwin: ['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
    (app) => `${app}.app/Contents/MacOS/${app}`,
  ),
  win32: [
    'Google/Chrome/Application/chrome.exe',
    'Chromium/Application/chrome.exe',
    'Microsoft/Edge/Application/msedge.exe',
  ],
  other: [
    'google-chrome',
    'google-chrome-stable',
    'chromium',
    'chromium-browser',
    'microsoft-edge',
  ],
};
const FIREFOX = {
  darwin: ['Firefox.app/Contents/MacOS/firefox'],
  win32: ['Mozilla Firefox/firefox.exe'],
  other: ['firefox-esr', 'firefox'],
};

/** The path of an installed Chrome, Chromium or Edge, if there is one. */
export const installedBrowser = (env, platform) => find(CHROMIUM, env, platform);

export const installedFirefox = (env, platform) => find(FIREFOX, env, platform);

export const installedCommand = (name, env, platform) => find({ other: [name] }, env, platform);

function find(names, env, platform) {
  const folders = usualFolders(env, platform).filter(Boolean);
  return (names[platform] ?? names.other)
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

function usualFolders(env, platform) {
  switch (platform) {
    case 'darwin':
      return ['/Applications', env.HOME && join(env.HOME, 'Applications')];
    case 'win32':
      return [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA];
    default:
      return env.PATH?.split(delimiter) ?? [];
  }
}
