// The package under Vite with no settings: its development server, and what it builds.
import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { after, before, test } from 'node:test';

import type { Browser } from 'puppeteer-core';
import { build, createServer } from 'vite';

import { launch, serve, visit } from './browser.js';
import { decoded, worstError } from './expected.js';

const project = { root: 'game', base: './', logLevel: 'error' } as const;

let browser: Browser;
before(async () => {
  writeFileSync('game/index.html', '<link rel="icon" href="data:,"><script type="module" src="game.ts"></script>');
  cpSync('out', 'game/public/out', { recursive: true });
  browser = await launch();
});
after(() => browser.close());

async function requirePlayback(url: string): Promise<void> {
  const { page, complaints } = await visit(browser, url);
  await page.waitForFunction(() => 'game' in window);
  const shown = await page.evaluate(async () => {
    await window.game.load({ url: 'out/lmc-manifest.json', format: 'rgb9e5' });
    await window.game.play(7.5, 3);
    return window.game.render(1);
  });
  assert.ok(worstError(shown, decoded('Lightmap-1', '07h30').light) < 0.005);
  assert.deepEqual(complaints, []);
  await page.close();
}

test("the package plays from Vite's development server, which also gives a page for a missing file", async () => {
  const server = await createServer({ ...project, server: { host: '127.0.0.1', port: 0, hmr: false } });
  try {
    const url = (await server.listen()).resolvedUrls?.local[0] ?? '';
    await requirePlayback(url);
    const { page } = await visit(browser, url);
    await page.waitForFunction(() => 'game' in window);
    await assert.rejects(
      page.evaluate(() => window.game.load({ url: 'absent.lmc' })),
      /absent\.lmc: the server gave a web page/,
    );
    await page.close();
  } finally {
    await server.close();
  }
});

test('the package plays in what Vite builds', async () => {
  await build(project);
  await requirePlayback(`${await serve()}/game/dist/index.html`);
});
