import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { linesOf, until } from './desktop.mjs';
import { PYTHON } from './requirements.mjs';

/** The ms that a program takes to claim the X clipboard. Nothing tells when it has. */
export const COPY_TIME = 1000;

/** Starts LibreOffice Calc with an English sheet. See `calc.py` for the forms of a cell. */
export async function startCalc(desktop) {
  const pipe = `calc-${process.pid}`;
  desktop.env.SAL_USE_VCLPLUGIN = 'gen';
  const quiet = ['--norestore', '--nodefault', '--nologo'];
  desktop.spawn('soffice', [...quiet, `--accept=pipe,name=${pipe};urp;`]);
  const driver = desktop.spawn(PYTHON, [join(import.meta.dirname, 'calc.py'), pipe]);
  const nextLine = linesOf(driver);
  await nextLine();

  async function send(...command) {
    driver.stdin.write(`${JSON.stringify(command)}\n`);
    return JSON.parse(await nextLine());
  }

  return {
    /** Fills a new sheet with rows of cells, and copies them. */
    async copy(rows) {
      await send('copy', rows);
      await sleep(COPY_TIME);
    },

    /** Pastes into a new sheet, and gives its rows. */
    async paste() {
      let isDone = false;
      const pasted = send('paste').finally(() => (isDone = true));
      await until('the paste', async () => {
        // Calc asks how to import, and waits. Its defaults are what most users take.
        const dialog = await desktop.findWindow('Import Options|Text Import');
        if (dialog) {
          await desktop
            .xdotool('windowactivate', '--sync', dialog, 'key', 'Return')
            .catch(() => {});
          await Promise.race([pasted, sleep(1000)]);
        }
        return isDone;
      });
      return pasted;
    },
  };
}
