// `npm start`, after the build: serves the demo, and rebuilds the script it loads when src/ changes.
import { context } from 'esbuild';
import { classicScriptOptions } from './build/code.mjs';
import { root } from './root.mjs';
import { serve } from './serve.mjs';

const port = Number(process.env.PORT || 8000);
if (!Number.isInteger(port) || port < 0 || port > 65535) {
  throw new Error(`PORT is "${process.env.PORT}", but must be a number from 0 to 65535.`);
}

const { url } = await serve(root, ['demo', 'dist'], port);
const builder = await context({ ...classicScriptOptions, write: true });
await builder.watch();
console.log(`The demo is at ${url}demo/ (Ctrl+C stops it).`);
