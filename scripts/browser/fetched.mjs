import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { npm } from '../npm.mjs';
import { root } from '../root.mjs';

// Pinned to a release known to work with our puppeteer-core.
const VERSION = '147.0.0';
const home = join(root, 'node_modules/.cache', `chromium-${VERSION}`);
const fontConfig = join(home, 'fonts.conf');

/**
 * Launch options for the Chromium (Linux x64) inside the npm package `@sparticuz/chromium`, which
 * is fetched once. Only its files are used: the arguments that it suggests turn web security off.
 */
export async function fetchedChromium() {
  if (!existsSync(fontConfig)) await unpack();
  const libraries = [join(home, 'lib'), process.env.LD_LIBRARY_PATH].filter(Boolean).join(':');
  return {
    executablePath: join(home, 'chromium'),
    headless: 'shell',
    env: { ...process.env, LD_LIBRARY_PATH: libraries, FONTCONFIG_FILE: fontConfig },
  };
}

async function unpack() {
  console.error(`No browser is installed: fetching Chromium ${VERSION} from npm (about 70 MB)...`);
  const download = join(home, 'download');
  mkdirSync(download, { recursive: true });
  const tarball = await npm(['pack', `@sparticuz/chromium@${VERSION}`], download);
  execFileSync('tar', ['-xzf', tarball.trim()], { cwd: download });

  const inflate = (name) => brotliDecompressSync(readFileSync(join(download, 'package/bin', name)));
  writeFileSync(join(home, 'chromium'), inflate('chromium.br'), { mode: 0o755 });
  for (const archive of ['al2023.tar.br', 'swiftshader.tar.br', 'fonts.tar.br']) {
    execFileSync('tar', ['-xf', '-', '--exclude=fonts.conf'], {
      cwd: home,
      input: inflate(archive),
    });
  }
  rmSync(download, { recursive: true });

  // Written last, so that it also tells a whole download from an interrupted one.
  writeFileSync(
    fontConfig,
    `<fontconfig>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`,
  );
}
