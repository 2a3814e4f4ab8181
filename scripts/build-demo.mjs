// `npm run build:demo`: writes the static site to demo/dist/.
import { join } from 'node:path';
import { buildSite, demoFolder } from './demo/site.mjs';

const pages = await buildSite(join(demoFolder, 'dist'));
console.log(`Built ${pages.length} pages in demo/dist/.`);
