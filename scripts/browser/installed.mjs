import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];
const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
];

/** The path of an installed Chrome, Chromium or Edge, if there is one. */
export function installedBrowser(env, platform) {
  const { folders, names } = usualPlaces(env, platform);
  return names
    .flatMap((name) => folders.filter(Boolean).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

function usualPlaces(env, platform) {
  switch (platform) {
    case 'darwin':
      return {
        folders: ['/Applications', env.HOME && join(env.HOME, 'Applications')],
        names: MAC_APPS.map((app) => `${app}.app/Contents/MacOS/${app}`),
      };
    case 'win32':
      return {
        folders: [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA],
        names: WINDOWS_PROGRAMS,
      };
    default:
      return { folders: env.PATH?.split(delimiter) ?? [], names: COMMANDS };
  }
}
