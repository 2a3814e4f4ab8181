// What a release offered stays. manifest.node.mjs checks that the manifest is true of the code.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/root.mjs';
import { publicSurface } from '../release/surface.mjs';

const releases = join(root, 'test/release');
const current = await publicSurface();

for (const release of readdirSync(releases).filter((name) => !name.endsWith('.mjs'))) {
  const released = JSON.parse(readFileSync(join(releases, release, 'surface.json'), 'utf8'));

  for (const [kind, names] of Object.entries(released)) {
    test(`the ${kind} of release ${release} are all still there`, () => {
      assert.deepEqual(
        names.filter((name) => !current[kind].includes(name)),
        [],
      );
    });
  }

  test(`a program written for release ${release} still compiles`, () => {
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    const options = '--ignoreConfig --noEmit --strict --module nodenext --target es2022'.split(' ');
    const program = join(releases, release, 'program.ts');
    const run = spawnSync(process.execPath, [tsc, ...options, program], { encoding: 'utf8' });
    assert.deepEqual([run.stdout, run.status], ['', 0]);
  });
}
