import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';

import type { Browser, Page } from 'puppeteer-core';

import { launch, serve, visit } from './browser.js';
import { atlasNames, decoded, hoursOf } from './expected.js';
import { exportWeb, program, settle } from './site.js';

const stops = -2;
/** Both walls from the front. */
const distance = 1.5;
const frontView = `#from=1,0.5,${distance}&to=1,0.5,0&exposure=${stops}`;
/** Of 255. BC6H and the pixel's offset from the texel's middle take most of it. */
const tolerance = 5;

let browser: Browser;
before(async () => (browser = await launch()));
after(() => browser.close());

/** The screen's RGB at points of the plane z = 0, from the front view. */
async function pixelsAt(page: Page, points: [number, number][]): Promise<number[][]> {
  const png = await page.screenshot({ encoding: 'base64' });
  return page.evaluate(
    async (data, places, seenHeight) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context?.drawImage(image, 0, 0);
      const { width, height } = document.getElementById('view')?.getBoundingClientRect() ?? new DOMRect();
      const scale = height / seenHeight;
      return places.map(([x, y]) =>
        [
          ...(context?.getImageData(width / 2 + (x - 1) * scale, height / 2 - (y - 0.5) * scale, 1, 1).data ?? []),
        ].slice(0, 3),
      );
    },
    png,
    points,
    2 * distance * Math.tan(Math.PI / 6),
  );
}

/** `sunAt` gives what the sun adds at a point of the walls. */
async function requireWalls(page: Page, time: string, sunAt?: (x: number, y: number) => number[]): Promise<void> {
  await settle(page);
  const places = [0.1, 0.5, 0.9].flatMap((u) => [0.15, 0.5, 0.85].map((v) => ({ u, v })));
  for (const [index, atlas] of atlasNames.entries()) {
    const { width, height, light } = time.includes('h') ? decoded(atlas, time) : decoded(`lit/${atlas}`, time);
    const pixels = await pixelsAt(
      page,
      places.map(({ u, v }) => [index + u, 1 - v]),
    );
    for (const [place, { u, v }] of places.entries()) {
      const texel = 3 * (Math.floor(v * height) * width + Math.floor(u * width));
      const wanted = light
        .slice(texel, texel + 3)
        .map((value, channel) => value + (sunAt?.(index + u, 1 - v)[channel] ?? 0))
        .map((value) => 255 * (1.055 * Math.min(value * 2 ** stops, 1) ** (1 / 2.4) - 0.055));
      const errors = wanted.map((value, channel) => Math.abs(value - (pixels[place]?.[channel] ?? NaN)));
      assert.ok(
        Math.max(...errors) <= tolerance,
        `${atlas} at ${time}, ${u}, ${v} is ${String(pixels[place])}, not ${String(wanted)}`,
      );
    }
  }
}

/** A click near the time, and then the slider's own keys for the last minutes. */
async function moveSlider(page: Page, time: string): Promise<void> {
  const box = await (await page.$('#time'))?.boundingBox();
  assert.ok(box);
  await page.mouse.click(box.x + (box.width * hoursOf(time)) / 24, box.y + box.height / 2);
  const off = (await page.$eval('input#time', (slider) => slider.valueAsNumber)) - Math.round(60 * hoursOf(time));
  for (let minute = 0; minute < Math.abs(off); minute++) await page.keyboard.press(off > 0 ? 'ArrowDown' : 'ArrowUp');
  assert.equal(await page.$eval('#clock', (clock) => clock.textContent), time.replace('h', ':'));
}

test('the page opens from a disk, follows its slider, and flies', async () => {
  assert.equal(exportWeb('bakes', '-o', 'site', '--shadow-masks').status, 0);
  const folder = pathToFileURL('site/').href;
  const { page, complaints, requests } = await visit(browser, `${folder}index.html${frontView}`);
  await requireWalls(page, '12h00');
  for (const time of ['07h30', '22h45']) {
    await moveSlider(page, time);
    await requireWalls(page, time);
  }

  await page.keyboard.down('KeyD');
  await page.waitForFunction(() => Number(/from=([^,]*)/.exec(location.hash)?.[1]) > 1.05);
  await page.keyboard.up('KeyD');
  assert.match(await page.evaluate(() => location.hash), /^#time=22:45&from=[\d.]+,0\.5,1\.5&/);
  assert.deepEqual(
    requests.filter((url) => !url.startsWith(folder) && !/^(blob|data):/.test(url)),
    [],
  );
  assert.deepEqual(complaints, []);
  await page.close();
});

test("a project's page opens from a server at its viewpoint, whose name stays text", async () => {
  const name = '</script><b>Quay</b> å';
  const viewpoints = [{ name, position: [1, 0.5, distance], target: [1, 0.5, 0], time: '16:20' }];
  const systems = [{ input: 'bakes', output: 'out/', settings: { 'shadow-masks': true } }];
  writeFileSync('level.lmcproj', JSON.stringify({ version: 2, systems, viewpoints }));
  assert.equal(exportWeb('level.lmcproj', '-o', 'served').status, 0);
  const { page, complaints } = await visit(browser, `${await serve()}/served/index.html#exposure=${stops}`);
  await requireWalls(page, '16h20');
  assert.equal(await page.$eval('#viewpoints option:last-child', (option) => option.textContent), name);
  assert.deepEqual(complaints, []);

  rmSync('served/lmc-atlas-1.js');
  await page.reload();
  await page.waitForFunction(() => document.body.innerText.includes('lmc-atlas-1.js is missing'));
  await page.close();
});

test('the page has the sun with its shadow, the states and the lamps, and its address keeps them', async () => {
  assert.equal(exportWeb('lit-bakes', '-o', 'lit-site', '--shadow-masks').status, 0);
  const { page, complaints } = await visit(browser, `${pathToFileURL('lit-site/index.html').href}${frontView}`);
  const noonSun = (x: number, y: number) => (x === 1.5 && y === 0.5 ? [] : [0.8, 0.6, 0.4].map((value) => 0.8 * value));
  const inPanel = async (action: () => Promise<unknown>) => {
    await page.click('#show-light');
    await action();
    await page.click('#show-light');
  };
  await requireWalls(page, 'noon', noonSun);
  await inPanel(() => page.select('#state', 'Storm'));
  await requireWalls(page, 'storm');
  await page.waitForFunction(() => location.hash.endsWith('&state=Storm'));
  await page.reload();
  await requireWalls(page, 'storm');

  // 0xbc is a half in sRGB.
  await page.evaluate((link) => location.assign(link), `${frontView}&lamp=Porch:bcbcbc&lamp=Sign%20%C3%A5:ff0000`);
  await requireWalls(page, 'lamps', noonSun);
  await inPanel(() => page.click('#sun'));
  await requireWalls(page, 'lamps');
  await page.waitForFunction(() => location.hash.endsWith('&sun=off&lamp=Porch:bcbcbc&lamp=Sign%20%C3%A5:ff0000'));
  await inPanel(async () => {
    for (const lamp of await page.$$('#light .group label')) await lamp.click();
  });
  await requireWalls(page, 'noon');
  assert.deepEqual(complaints, []);
  await page.close();
});

test('a file without a mesh is shown flat, and replaces a larger level whole', async () => {
  assert.equal(exportWeb('bakes', '-o', 'flat').status, 0);
  assert.match(exportWeb('out/Lightmap-1.lmc', '-o', 'flat').stderr, /there is no mesh/);
  assert.deepEqual(readdirSync('flat').sort(), [
    '.lmc-written',
    'index.html',
    'lmc-atlas-0.js',
    'lmc-level.js',
    'lmc-viewer.js',
  ]);
  const { page } = await visit(browser, pathToFileURL('flat/index.html').href);
  await settle(page);
  assert.match(await page.$eval('ul#notes', (notes) => notes.innerText), /there is no mesh/);
  const [[red = 0, , blue = 0] = []] = await pixelsAt(page, [[1, 0.5]]);
  assert.ok(blue > red + 30 && blue < 255, `the blue atlas is exposed to ${red}, ${blue}`);
  await page.close();
});

test("nothing is written over somebody's page, or when a target is missed", () => {
  mkdirSync('home');
  writeFileSync('home/index.html', 'mine');
  const refusals: [string[], number, RegExp][] = [
    [['bakes', '-o', 'home'], 2, /index\.html: another program wrote or changed this file/],
    [['bakes', '-o', 'home/index.html'], 2, /needs a folder/],
    [['bakes', '-o', 'none', '--mesh', 'absent.obj'], 2, /absent\.obj/],
    [['out/Lightmap-0.lmc', '-o', 'none', '--snr', '50'], 2, /--snr cannot apply/],
    [['bakes', '-o', 'none', '--level-size', '100'], 1, /nothing was written/],
  ];
  for (const [words, status, message] of refusals) {
    const outcome = exportWeb(...words);
    assert.match(outcome.stderr, message);
    assert.equal(outcome.status, status);
  }
  assert.equal(readFileSync('home/index.html', 'utf8'), 'mine');
  assert.ok(!existsSync('none'));
});

test('a build without the script says what to run', () => {
  mkdirSync('bare/bin', { recursive: true });
  copyFileSync(program, 'bare/bin/lmc');
  const outcome = spawnSync('bare/bin/lmc', ['export-web', 'bakes', '-o', 'none'], { encoding: 'utf8' });
  assert.match(outcome.stderr, /run \.\/run web/);
  assert.equal(outcome.status, 2);
});
