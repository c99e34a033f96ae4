// How the light gets to the GPU: mipmaps, the budget, video memory, and the smoothing of a fast clock.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { after, afterEach, before, test } from 'node:test';

import type { Browser, Page } from 'puppeteer-core';

import { launch, serve, visit } from './browser.js';
import { decoded, worstError, type Picture } from './expected.js';
import type { Setup } from './game.js';

/** As BC6H, in whole blocks. */
const levelBytes = 280 * 148 + 72 * 52;

let browser: Browser;
let page: Page;
let complaints: string[];
before(async () => {
  browser = await launch();
  // A reversed depth buffer makes three.js do more with each camera, that of the blend pass too.
  ({ page, complaints } = await visit(browser, `${await serve()}/game/index.html?reversed`));
  assert.ok(await page.evaluate(() => window.game.reversesDepth()));
});
afterEach(async () => {
  await page.evaluate(() => window.game.dispose());
  assert.deepEqual(complaints.splice(0), []);
});
after(() => browser.close());

/** Gives the video memory that was in use before. */
function load(setup: Partial<Setup>): Promise<number> {
  return page.evaluate(async (given) => {
    const others = window.game.meter.restart();
    await window.game.load({ url: '/out/lmc-manifest.json', workers: 2, ...given });
    return others;
  }, setup);
}

function mean(values: number[]): number {
  return values.reduce((a, b) => a + b) / values.length;
}

function shrunk({ width, height, light }: Picture, side: number): number[] {
  const columns = width / side;
  return Array.from({ length: (3 * width * height) / side ** 2 }, (_, at) => {
    const [x, y] = [Math.floor(at / 3) % columns, Math.floor(at / 3 / columns)];
    const texel = (part: number) => (side * y + Math.floor(part / side)) * width + side * x + (part % side);
    return mean(Array.from({ length: side ** 2 }, (_, part) => light[3 * texel(part) + (at % 3)] ?? NaN));
  });
}

test('a distant wall shows the mean of its texels, down to one pixel', async () => {
  const picture = decoded('Lightmap-0', '12h00');
  for (const [format, tolerance] of [
    ['rgb9e5', 0.005],
    ['bc6h', 0.15],
  ] as const) {
    await load({ format, mipmaps: true });
    const error = worstError(await page.evaluate(() => window.game.render(0, 4)), shrunk(picture, 4));
    assert.ok(error <= tolerance, `${format} is ${100 * error}% off`);
    const whole = [0, 1, 2].map((channel) => mean(picture.light.filter((_, at) => at % 3 === channel)));
    assert.ok(worstError(await page.evaluate(() => window.game.renderSquare(0, 1, 1)), whole) < 0.03);
    await page.evaluate(() => window.game.dispose());
  }
  await load({});
  const middle = await page.evaluate(() => window.game.renderSquare(0, 1, 1));
  assert.ok(Math.abs((middle[0] ?? 0) / mean(picture.light.filter((_, at) => at % 3 === 0)) - 1) > 0.1);
});

test('a slow clock keeps one texture for each atlas, and decodes nothing while it stands', async () => {
  const others = await load({});
  const { most, uploaded, atRest } = await page.evaluate(async () => {
    const { meter, lightmaps, nextFrame } = window.game;
    const start = meter.uploadedBytes;
    for (let step = 1; step <= 5; step++) await window.game.play(12 + 0.05 * step, 5);
    const end = meter.uploadedBytes;
    let changes = 0;
    for (let frame = 0; frame < 30; frame++, await nextFrame()) changes += Number(lightmaps.update());
    return { most: meter.mostBytes, uploaded: end - start, atRest: [changes, meter.uploadedBytes - end] };
  });
  assert.equal(most - others, levelBytes);
  assert.ok(uploaded >= 5 * levelBytes);
  assert.deepEqual(atRest, [0, 0]);
});

test('a level that is too large for one step comes in parts, in the same memory', async () => {
  const count = 110;
  const atlases = [...Array(count).keys()].map((copy) => ({
    kind: 'lightmaps',
    system: `Copy-${copy}`,
    file: 'Lightmap-0.lmc',
  }));
  writeFileSync('out/large.json', JSON.stringify({ format: 'lmc-manifest', version: 1, atlases }));
  const others = await load({ url: '/out/large.json', format: 'rgb9e5', workers: 1 });
  const most = await page.evaluate(async () => {
    window.game.lightmaps.bytesPerUpdate = 4 << 20;
    await window.game.play(12.1, 3);
    return window.game.meter.mostBytes;
  });
  assert.equal(most - others, count * 4 * 280 * 148);
  await page.evaluate(() => window.game.play(7.5, 1));
  for (const atlas of [0, count - 1]) {
    const shown = await page.evaluate((at) => window.game.render(at), atlas);
    assert.ok(worstError(shown, decoded('Lightmap-0', '07h30').light) < 0.005);
  }
});

test('after a jump, the uploads share one budget and all atlases change in the same frame', async () => {
  await load({});
  const budget = 4000;
  const frames = await page.evaluate(async (bytes) => {
    const { meter, lightmaps, nextFrame } = window.game;
    const look = () => [0, 1].map((atlas) => window.game.renderSquare(atlas, 4, 4).join());
    const [before, seen] = [look(), [] as { uploaded: number; changed: boolean[]; told: boolean }[]];
    // The first update tells of the light that was loaded.
    lightmaps.update();
    Object.assign(lightmaps, { bytesPerUpdate: bytes, hours: 6 });
    for (; lightmaps.state !== 'exact'; await nextFrame()) {
      const start = meter.uploadedBytes;
      const told = lightmaps.update();
      seen.push({ told, uploaded: meter.uploadedBytes - start, changed: look().map((now, at) => now !== before[at]) });
    }
    return seen;
  }, budget);
  assert.ok(frames.length > levelBytes / budget);
  for (const [frame, { uploaded, changed, told }] of frames.entries()) {
    const isLast = frame === frames.length - 1;
    // A row of blocks may overdraw it.
    assert.ok(uploaded <= budget + 4 * 280);
    assert.deepEqual([told, ...changed], [isLast, isLast, isLast]);
  }
});

/** The red of a distant wall in each frame of a clock that outruns the uploads, while that wall only grows brighter. */
function playFast(smoothingBytes: number): Promise<number[]> {
  return page.evaluate(async (bytes) => {
    const { lightmaps, nextFrame } = window.game;
    await lightmaps.seek(0);
    Object.assign(lightmaps, { bytesPerUpdate: 8000, smoothingBytes: bytes });
    const reds = [];
    for (let frame = 0; frame < 100; frame++, await nextFrame()) {
      lightmaps.hours = 0.12 * frame;
      if (!window.game.updateInTarget()) throw new Error("the game's render target was lost");
      reds.push(window.game.renderSquare(0, 1, 1)[0] ?? NaN);
    }
    await window.game.play(12, 1);
    return reds;
  }, smoothingBytes);
}

test('a fast clock is smoothed if the memory is allowed, and that is given back', async () => {
  const others = await load({ mipmaps: true });
  const atRest = await page.evaluate(() => window.game.meter.bytes);
  const rises = (reds: number[]) => reds.slice(1).map((red, frame) => red - (reds[frame] ?? NaN));
  const [stepped, smooth] = [rises(await playFast(0)), rises(await playFast(1 << 20))];
  assert.ok(stepped.filter((rise) => rise > 0).length < 20);
  assert.ok(smooth.filter((rise) => rise > 0).length > 40);
  // Half floats round by a thousandth.
  assert.ok(Math.min(...smooth) > -0.005, `the light falls by ${Math.min(...smooth)}`);
  assert.ok(worstError(await page.evaluate(() => window.game.render(0)), decoded('Lightmap-0', '12h00').light) < 0.06);

  assert.ok(atRest - others < 1.5 * levelBytes);
  await page.waitForFunction(
    (bytes) => (window.game.lightmaps.update(), window.game.meter.bytes === bytes),
    {},
    atRest,
  );
});
