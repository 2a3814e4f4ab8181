// `npm run build:demo`: writes the static site to demo/dist/.
import { join } from 'node:path';
import { buildSite, demoFolder } from './demo/site.mjs';

const { demos, manual } = await buildSite(join(demoFolder, 'dist'));
console.log(`Built ${demos.length} demos and ${manual.length} pages of the manual in demo/dist/.`);
