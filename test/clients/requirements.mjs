import { spawnSync } from 'node:child_process';

/** Only the system's own Python can import the `uno` of its LibreOffice. */
export const PYTHON = '/usr/bin/python3';
export const ACCESSIBILITY_BUS = '/usr/share/dbus-1/services/org.a11y.Bus.service';

/** Debian's packages, each with a shell command that succeeds if it is installed. */
const CHECKS = {
  xvfb: 'command -v Xvfb',
  'dbus-x11': 'command -v dbus-daemon',
  openbox: 'command -v openbox',
  xdotool: 'command -v xdotool',
  'libreoffice-calc': 'test -e "$(dirname "$(readlink -f "$(command -v soffice)")")/scalc"',
  'python3-uno': `${PYTHON} -c 'import uno'`,
  'python3-openpyxl': `${PYTHON} -c 'import openpyxl'`,
  orca: 'command -v orca',
  'at-spi2-core': `test -e ${ACCESSIBILITY_BUS}`,
  'speech-dispatcher': 'command -v speech-dispatcher',
  'firefox-esr': 'command -v firefox || command -v firefox-esr',
};
const DESKTOP = ['xvfb', 'dbus-x11', 'openbox', 'xdotool', 'firefox-esr'];

/** Ends the run, and says what to install, unless the desktop and these packages are there. */
export function requirePackages(...names) {
  const missing = [...DESKTOP, ...names].filter(
    (name) => spawnSync(CHECKS[name], { shell: true }).status !== 0,
  );
  if (!missing.length) return;
  console.error(
    'These tests drive real programs on Linux, and some are missing. On Debian, run:\n\n' +
      `  apt-get install ${missing.join(' ')}\n`,
  );
  process.exit(1);
}

export const versionOf = (command) =>
  spawnSync(command, ['--version'], { encoding: 'utf8' }).stdout.trim();
