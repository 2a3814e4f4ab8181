// `npm start`, after the build: serves the demo site, and builds it again when its sources change.
import { watch } from 'node:fs';
import { join } from 'node:path';
import { buildSite, demoFolder, siteEntries } from './demo/site.mjs';
import { root } from './root.mjs';
import { serve } from './serve.mjs';

const SETTLE_MS = 100;

const port = Number(process.env.PORT || 8000);
if (!Number.isInteger(port) || port < 0 || port > 65535) {
  throw new Error(`PORT is "${process.env.PORT}", but must be a number from 0 to 65535.`);
}

const base = join(root, 'node_modules/.cache/demo-site');
const build = () => buildSite(join(base, 'demo'));
await build();
const { url } = await serve(base, ['demo'], port);

let timer;
function rebuildSoon() {
  clearTimeout(timer);
  timer = setTimeout(() => build().catch((error) => console.error(error.message)), SETTLE_MS);
}
watch(join(root, 'src'), { recursive: true }, rebuildSoon);
watch(join(root, 'docs'), { recursive: true }, rebuildSoon);
// An editor may replace the README when it saves, which would end a watch on the file itself.
watch(root, (_, name) => name === 'README.md' && rebuildSoon());
// Folder by folder, because the apps in demo/ hold whole trees of packages.
watch(demoFolder, rebuildSoon);
for (const entry of siteEntries()) {
  if (entry.isDirectory()) watch(join(demoFolder, entry.name), rebuildSoon);
}
console.log(`The demos and the manual are at ${url}demo/ (Ctrl+C stops it).`);
