import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { until } from './desktop.mjs';

/** Every program on the desktop needs these before it starts. */
export const ACCESSIBLE = { ACCESSIBILITY_ENABLED: '1', GNOME_ACCESSIBILITY: '1' };

/** Orca has finished when its log has not grown for this many ms. */
const REST = 1200;

const SETTINGS = {
  // Speech goes nowhere: the tests read it from the log.
  '.config/speech-dispatcher/speechd.conf':
    'AudioOutputMethod "libao"\nAddModule "dummy" "sd_dummy" ""\nDefaultModule dummy\n',
  '.libao': 'default_driver=null\n',
  '.local/share/orca/orca-customizations.py':
    'import orca.debug\norca.debug.debugFile.reconfigure(line_buffering=True)\n',
  '.local/share/orca/user-settings.conf': JSON.stringify({
    general: { enableKeyEcho: false, sayAllOnLoad: false, pageSummaryOnLoad: false },
    profiles: { default: { profile: ['Default', 'default'] } },
    pronunciations: {},
    keybindings: {},
  }),
};

export async function startOrca(desktop) {
  for (const [name, text] of Object.entries(SETTINGS)) {
    const path = join(desktop.home, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  const path = join(desktop.home, 'orca.log');
  const readLog = () => (existsSync(path) ? readFileSync(path, 'utf8') : '');
  desktop.spawn('speech-dispatcher', ['--run-single', '--timeout', '0']);
  const orca = desktop.spawn('orca', ['--disable', 'braille', '--debug-file', path]);
  await until('Orca to start', () => {
    if (orca.exitCode !== null) throw new Error('Orca has ended. Is another Orca running?');
    return readLog().includes('SPEECH OUTPUT');
  });

  /** Runs `action`, and gives all that Orca says to it as one text. */
  async function hear(action) {
    const start = readLog().length;
    await action();
    let log = '';
    await until('Orca to finish', async () => {
      const { length } = (log = readLog());
      await sleep(REST);
      return readLog().length === length;
    });
    const spoken = log.slice(start).matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:voice=|\{|None|\[|$)/gm);
    return [...spoken].map(([, words]) => words.trim()).join(' | ');
  }

  return { hear, readLog };
}
