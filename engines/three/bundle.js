// node bundle.js WASM PAGE_FOLDER: writes the package's scripts to dist/, and the page that `lmc export-web` copies.
import { copyFileSync, readFileSync } from 'node:fs';
import { argv } from 'node:process';

import { buildSync } from 'esbuild';

const [wasm, page] = argv.slice(2);
const common = { bundle: true, target: 'es2022', logLevel: 'warning' };

buildSync({
  ...common,
  entryPoints: ['src/worker.ts'],
  outfile: 'dist/worker.js',
  minify: true,
  define: { WASM_BASE64: JSON.stringify(readFileSync(wasm, 'base64')) },
});

const define = { WORKER_SOURCE: JSON.stringify(readFileSync('dist/worker.js', 'utf8')) };
buildSync({
  ...common,
  define,
  entryPoints: ['src/index.ts'],
  outfile: 'dist/index.js',
  format: 'esm',
  external: ['three'],
});
// Not a module, since a page that is opened from a disk may load none.
buildSync({ ...common, define, entryPoints: ['viewer/main.ts'], outfile: `${page}/lmc-viewer.js`, minify: true });
copyFileSync('viewer/index.html', `${page}/index.html`);
