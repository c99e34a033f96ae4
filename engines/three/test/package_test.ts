import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { after, before, test } from 'node:test';

import type { Browser } from 'puppeteer-core';

import { launch, serve, visit, type Visit } from './browser.js';
import { atlasNames, checkedTimes, decoded, hoursOf, readDds, worstError } from './expected.js';
import type { Setup } from './game.js';

const manifest = '/out/lmc-manifest.json';
/** For the worst texel. RGB9E5 rounds to 9 bits. A BC6H block has 16 colours on one line. */
const tolerances = { rgb9e5: 0.005, bc6h: 0.06 };

let browser: Browser;
let seen: Visit;
const load = (setup: Setup) => seen.page.evaluate((given) => window.game.load(given), setup);
const seek = (time: string) => seen.page.evaluate((hours) => window.game.seek(hours), hoursOf(time));
const play = (time: string, frames: number) =>
  seen.page.evaluate((hours, count) => window.game.play(hours, count), hoursOf(time), frames);
const dispose = () => seen.page.evaluate(() => window.game.dispose());

async function requireLight(time: string, tolerance: number, atlases = atlasNames): Promise<void> {
  for (const [index, atlas] of atlases.entries()) {
    const error = worstError(
      await seen.page.evaluate((at) => window.game.render(at), index),
      decoded(atlas, time).light,
    );
    assert.ok(error <= tolerance, `${atlas} is ${100 * error}% off at ${time}`);
  }
  assert.deepEqual(seen.complaints.splice(0), []);
}

function editedManifest(name: string, edit: (text: string) => string): string {
  writeFileSync(`out/${name}`, edit(readFileSync(`.${manifest}`, 'utf8')));
  return `/out/${name}`;
}

before(async () => {
  browser = await launch();
  seen = await visit(browser, `${await serve()}/game/index.html`);
});
after(() => browser.close());

for (const format of ['bc6h', 'rgb9e5'] as const) {
  test(`a day in ${format} matches lmc decode, and survives a lost context`, async () => {
    const { progress, ...loaded } = await load({ url: manifest, format, workers: format === 'bc6h' ? 1 : 2 });
    assert.deepEqual(loaded, { format, state: 'exact', times: [0, 6, 12, 18], unlit: ['Lightmap-10'] });
    assert.ok(progress.length > 1 && progress.every((share, at) => share >= (progress[at - 1] ?? 0)));
    assert.equal(progress.at(-1), 1);
    await requireLight('12h00', tolerances[format]);
    for (const time of checkedTimes) {
      await play(time, 6);
      await requireLight(time, tolerances[format]);
    }
    assert.equal(await seen.page.evaluate(() => window.game.loseContext()), 'empty');
    await play('07h30', 1);
    await requireLight('07h30', tolerances[format]);
    await dispose();
  });
}

test('the comparison would notice a flip, the other time and a wrong intensity', () => {
  const { light, width } = decoded('Lightmap-0', '07h30');
  const flipped = light.map(
    (_, at) => light[light.length - 3 * width * (Math.floor(at / (3 * width)) + 1) + (at % (3 * width))] ?? NaN,
  );
  for (const wrong of [flipped, decoded('Lightmap-0', '06h00').light, light.map((value) => value / Math.PI)])
    assert.ok(worstError(wrong, light) > 2 * tolerances.bc6h);
});

test('UVs from the bottom, and lit materials, show the same light', async () => {
  // A standard material keeps up to 4% for its specular reflection.
  for (const [material, loss] of [
    ['MeshLambertMaterial', 0],
    ['MeshStandardMaterial', 0.045],
  ] as const) {
    await load({ url: manifest, format: 'rgb9e5', bottomUp: true, material });
    await seek('16h20');
    await requireLight('16h20', tolerances.rgb9e5 + loss);
    await dispose();
  }
});

test('blocks play from the bottom at any size, and flipY may change during play', async () => {
  await load({ url: manifest, bottomUp: true });
  await requireLight('12h00', tolerances.bc6h);
  await seen.page.evaluate(() => (window.game.lightmaps.flipY = false));
  await play('12h00', 1);
  await assert.rejects(requireLight('12h00', tolerances.bc6h), /% off/);
  await seen.page.evaluate(() => (window.game.lightmaps.flipY = true));
  await play('12h00', 1);
  await requireLight('12h00', tolerances.bc6h);
  await dispose();
});

test('UDIM tiles choose the atlas', async () => {
  const url = editedManifest('udim.json', (text) =>
    text.replace('"index": 0', '"udim": 1001').replace('"index": 1', '"udim": 1012'),
  );
  for (const bottomUp of [false, true]) {
    await load({ url, bottomUp, udim: true });
    await requireLight('12h00', tolerances.bc6h);
    await dispose();
  }
});

test('one file plays without BC6H, with a worker from the server, and dispose() frees it', async () => {
  await seen.page.evaluate(() => window.game.hideBptc());
  const loaded = await load({ url: '/out/Lightmap-0.lmc', workerUrl: '/game/node_modules/lmc-three/dist/worker.js' });
  assert.equal(loaded.format, 'rgb9e5');
  for (const time of checkedTimes) await seek(time);
  await requireLight('22h45', tolerances.rgb9e5, ['Lightmap-0']);
  await assert.rejects(
    seen.page.evaluate(() => window.game.seek(NaN)),
    /must be a number of hours/,
  );
  assert.equal(await dispose(), 4 * 280 * 148);
  await assert.rejects(seek('06h00'), /disposed/);
});

// Chromium's software GPU has only the LDR profile, so astcenc stands in for one that has both.
test('ASTC takes the place of BC6H where it has the HDR profile', async () => {
  await seen.page.evaluate(() => {
    window.game.hideBptc();
    window.game.claimHdrAstc();
  });
  assert.equal((await load({ url: '/out/Lightmap-0.lmc' })).format, 'astc');
  const { format, blocks } = await seen.page.evaluate(() => {
    const { lastBlocks } = window.game.meter;
    return { format: lastBlocks?.format, blocks: [...(lastBlocks?.bytes ?? [])] };
  });
  assert.equal(format, 0x93b0);
  const { width, height, light } = decoded('Lightmap-0', '12h00');
  const header = [0x13, 0xab, 0xa1, 0x5c, 4, 4, 1, width & 255, width >> 8, 0, height & 255, height >> 8, 0, 1, 0, 0];
  writeFileSync('uploaded.astc', Uint8Array.from([...header, ...blocks]));
  execFileSync('astcenc', ['-dh', 'uploaded.astc', 'uploaded.dds']);
  const error = worstError(
    readDds('uploaded.dds').light.map((value) => value / Math.PI),
    light,
  );
  assert.ok(error <= tolerances.bc6h, `${100 * error}% off`);
  assert.deepEqual(seen.complaints.splice(0), []);
  await dispose();
});

test('bad files reject the promise with their name and the cause', async () => {
  const bytes = readFileSync('out/Lightmap-1.lmc');
  writeFileSync('out/cut.lmc', bytes.subarray(0, -1));
  writeFileSync(
    'out/altered.lmc',
    bytes.map((byte, at) => (at === bytes.length >> 1 ? byte ^ 1 : byte)),
  );
  const refusals: [Setup, RegExp][] = [
    [{ url: '/out/altered.lmc' }, /altered\.lmc: .*damaged/],
    [{ url: '/out/cut.lmc' }, /cut\.lmc: .*(damaged|cut|short|truncated)/],
    [{ url: '/bakes/scene.obj' }, /scene\.obj: .*\.lmc/],
    [{ url: '/out/absent.lmc' }, /absent\.lmc.*404/],
    [
      { url: editedManifest('altered.json', (text) => text.replace('Lightmap-1.lmc', 'altered.lmc')) },
      /Lightmap-1: .*damaged/,
    ],
    [
      { url: editedManifest('gap.json', (text) => text.replace('"missing": []', '"missing": ["Cellar"]')) },
      /not encoded: Cellar/,
    ],
    [{ url: editedManifest('newer.json', (text) => text.replace('"version": 1', '"version": 2')) }, /version 2/],
    [{ url: manifest, workerUrl: '/absent.js' }, /could not run from \/absent\.js/],
  ];
  for (const [setup, message] of refusals) await assert.rejects(load(setup), message);
});
