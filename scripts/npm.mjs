import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Runs npm in `cwd` and gives what it printed; a failure rejects with npm's own message. */
export async function npm(args, cwd) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32';
  const words = [...args, '--no-audit', '--no-fund'].map((word) => (shell ? `"${word}"` : word));
  const { stdout } = await promisify(execFile)('npm', words, { cwd, shell });
  return stdout;
}
