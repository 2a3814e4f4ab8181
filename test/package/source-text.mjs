import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/root.mjs';

// Without doc comments, or the manifest would be compared with its own source.
const files = readdirSync(join(root, 'src'), { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => ({
    name: name.replaceAll('\\', '/'),
    code: readFileSync(join(root, 'src', name), 'utf8').replace(/\/\*\*.*?\*\//gs, ''),
  }));

/** Every match of a global pattern in the code of src/, with the file that has it. */
export const inSource = (pattern) =>
  files.flatMap(({ name, code }) =>
    [...code.matchAll(pattern)].map((match) => ({ file: name, match })),
  );
