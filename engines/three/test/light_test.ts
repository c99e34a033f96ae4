// States, lamps, the sun and probes.
import assert from 'node:assert/strict';
import { after, afterEach, before, beforeEach, test } from 'node:test';

import type { Browser, Page } from 'puppeteer-core';

import { launch, serve, visit } from './browser.js';
import { atlasNames, decodedLit, worstError } from './expected.js';

/** RGB9E5 rounds to 9 bits. */
const tolerance = 0.005;
/** What Balanced promises for a probe's coefficients. */
const probeTolerance = 0.05;

let browser: Browser;
let page: Page;
let complaints: string[];
before(async () => {
  browser = await launch();
  ({ page, complaints } = await visit(browser, `${await serve()}/game/index.html`));
});
beforeEach(() =>
  page.evaluate(() =>
    window.game.load({ url: '/lit/lmc-manifest.json', format: 'rgb9e5', material: 'MeshLambertMaterial', workers: 2 }),
  ),
);
afterEach(() => page.evaluate(() => window.game.dispose()));
after(() => browser.close());

/** Lets the light catch up. The walls must then show that mix of lights, and the sun. */
async function requireWalls(shares: Partial<Record<'noon' | 'storm' | 'lamps', number>>, sun = [0, 0, 0]) {
  await page.evaluate(() => window.game.play(12, 1));
  for (const [index, atlas] of atlasNames.entries()) {
    const { noon = 0, storm = 0, lamps = 0 } = shares;
    const [inStorm, withLamps] = [decodedLit(atlas, 'storm').light, decodedLit(atlas, 'lamps').light];
    const expected = decodedLit(atlas, 'noon').light.map(
      (value, at) =>
        noon * value + storm * (inStorm[at] ?? NaN) + lamps * (withLamps[at] ?? NaN) + (sun[at % 3] ?? NaN),
    );
    const error = worstError(await page.evaluate((at) => window.game.render(at), index), expected);
    assert.ok(error <= tolerance, `${atlas} is ${100 * error}% off`);
  }
  assert.deepEqual(complaints.splice(0), []);
}

test('a fade mixes a state with the day, and runs by itself in both directions', async () => {
  assert.deepEqual(await page.evaluate(() => window.game.lightmaps.states), ['Storm']);
  await page.evaluate(() => window.game.lightmaps.setFade(null, 'Storm', 0.25));
  await requireWalls({ noon: 0.75, storm: 0.25 });
  await page.evaluate(() => window.game.lightmaps.fadeTo('Storm', 0.3));
  await requireWalls({ storm: 1 });

  const turned = await page.evaluate(() => {
    const { lightmaps } = window.game;
    lightmaps.setFade(null, 'Storm', 0.25);
    lightmaps.fadeTo(null, 0.3);
    return lightmaps.fade;
  });
  assert.deepEqual(turned, { from: 'Storm', to: null, fraction: 0.75 });
  await requireWalls({ noon: 1 });
});

test('lamps add their light in any colour, to the atlases that they reach', async () => {
  await page.evaluate(() => {
    const { lightmaps } = window.game;
    lightmaps.lamp('Porch').intensity = 0.5;
    lightmaps.lamp('Sign å').intensity = 1;
    lightmaps.lamp('Sign å').color.set('red');
  });
  await requireWalls({ lamps: 1 });
  await page.evaluate(() => window.game.lightmaps.lamps.forEach((lamp) => (lamp.intensity = 0)));
  await requireWalls({ noon: 1 });
});

test('a wrong name or number is refused, and the light plays on', async () => {
  const refusals: [() => unknown, RegExp][] = [
    [() => window.game.lightmaps.lamp('porch'), /no lamp "porch"; it has Porch, Sign å/],
    [() => window.game.lightmaps.fadeTo('Fog'), /no bake "Fog"; it has .*Storm/],
    [() => window.game.lightmaps.setFade(null, 'Storm', NaN), /from 0 to 1/],
    [() => ((window.game.lightmaps.lamp('Porch').intensity = -1), window.game.lightmaps.update()), /lamp "Porch"/],
  ];
  for (const [action, message] of refusals) await assert.rejects(page.evaluate(action), message);
  await page.evaluate(() => (window.game.lightmaps.lamp('Porch').intensity = 0));
  await requireWalls({ noon: 1 });
});

test("a DirectionalLight follows the sun's track, in the units of the bakes, and fades out in a state", async () => {
  const places = await page.evaluate(async () => {
    const { three, scene, lightmaps } = window.game;
    const light = (lightmaps.sunLight = new three.DirectionalLight());
    light.target.position.set(5, 0, 0);
    light.position.set(5, 10, 0);
    scene.add(light, light.target);
    const seen = [];
    for (const hours of [3, 15 + 24, 12]) {
      await lightmaps.seek(hours);
      seen.push([...light.position.toArray(), light.intensity / Math.PI].map((value) => Number(value.toFixed(2))));
    }
    return seen;
  });
  assert.deepEqual(places, [
    [5, -7.07, 7.07, 0],
    [5, 0, 10, 0.6],
    [11, 0, 8, 0.8],
  ]);
  await requireWalls({ noon: 1 }, [0.64, 0.48, 0.32]);
  await page.evaluate(() => window.game.lightmaps.setFade('Storm', null, 0.25));
  await requireWalls({ noon: 0.25, storm: 0.75 }, [0.16, 0.12, 0.08]);
});

/** What a white surface with that normal reflects at a probe of make_level.py, by the formula of lmcShadeProbe. */
function probeLight(hour: number, probe: number, [x = 0, y = 0, z = 0]: number[]): number[] {
  const basis = [
    0.282095,
    ...[y, z, x].map((value) => 0.325735 * value),
    ...[0.273137 * x * y, 0.273137 * y * z, 0.078848 * (3 * z * z - 1), 0.273137 * x * z, 0.136569 * (x * x - y * y)],
  ];
  const sum = basis.reduce((all, value, term) => all + value * (term === 0 ? 1 : ((-1) ** term * term) / 40), 0);
  return [1, 2, 3].map((channel) => ((1 + hour / 6 + probe) * sum) / channel);
}

test('probes light each object where it stands, follow the clock and the lamps, and leave lightmaps alone', async () => {
  const normals = [
    [0.48, 0.6, 0.64],
    [-0.8, 0, 0.6],
  ];
  await page.evaluate((given) => {
    const { three, scene, lightmaps } = window.game;
    const shared = new three.MeshLambertMaterial();
    for (const [index, normal] of given.entries()) {
      const square = new three.PlaneGeometry().translate(0.5, 0.5, 0.5);
      square.setAttribute('normal', new three.Float32BufferAttribute([normal, normal, normal, normal].flat(), 3));
      const walker = Object.assign(new three.Mesh(square, shared), { name: `walker ${index}` });
      walker.position.x = 3 + 6 * index;
      scene.add(walker);
      lightmaps.probes?.apply(walker);
    }
    if (scene.children[0]) lightmaps.probes?.apply(scene.children[0]);
  }, normals);
  const requireSquare = async (x: number, expected: number[]) => {
    const error = worstError(await page.evaluate((at) => window.game.renderSquare(at, 1, 1), x), expected);
    assert.ok(error <= probeTolerance, `the square at ${x} is ${100 * error}% off`);
  };
  const [first = [], second = []] = normals;
  await requireSquare(3, probeLight(12, 3, first));
  await requireSquare(9, probeLight(12, 9, second));
  await requireWalls({ noon: 1 });

  await page.evaluate(async () => {
    window.game.scene.getObjectByName('walker 0')?.position.setX(6.5);
    window.game.lightmaps.lamp('Porch').intensity = 1;
    await window.game.play(3, 2);
  });
  const porch = probeLight(2, 6.5, first);
  await requireSquare(
    6.5,
    probeLight(3, 6.5, first).map((value, channel) => value + (porch[channel] ?? NaN)),
  );
});

test("the probes' light has no jumps along a walk", async () => {
  const lights = await page.evaluate(() => {
    const { three, lightmaps } = window.game;
    const at = (step: number) => lightmaps.probes?.sample(new three.Vector3(step / 100, 3, 0)).coefficients[0]?.x;
    return Array.from({ length: 1100 }, (_, step) => at(step) ?? NaN);
  });
  // From probe to probe it rises by 1.
  assert.ok((lights.at(-1) ?? 0) - (lights[0] ?? 0) > 5);
  for (const [step, light] of lights.entries()) assert.ok(Math.abs(light - (lights[step - 1] ?? light)) < 0.03);
});
