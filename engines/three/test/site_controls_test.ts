// The exported page as its viewers use it: by keyboard, on a phone, through links, and when something is missing.
import assert from 'node:assert/strict';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { after, afterEach, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';

import type { Browser, KeyInput, Page, Viewport } from 'puppeteer-core';

import { launch, visit } from './browser.js';
import { exportWeb, passFrames, settle } from './site.js';

const longName = 'The_northern_quay_behind_the_old_customs_house_'.repeat(3);
const site = pathToFileURL('controls/index.html').href;
const frontView = 'from=1,0.5,1.5&to=1,0.5,0';
const phone = { width: 320, height: 568, isMobile: true, hasTouch: true };

let browser: Browser;
let page: Page;
before(async () => {
  const viewpoints = [longName, 'Side'].map((name, x) => ({
    name,
    position: [x, 0, 2],
    target: [1, 0, 0],
    time: '9:00',
  }));
  const systems = [{ input: 'lit-bakes', output: 'lit/', settings: { 'shadow-masks': true } }];
  writeFileSync(`${longName}.lmcproj`, JSON.stringify({ version: 2, systems, viewpoints }));
  assert.equal(exportWeb(`${longName}.lmcproj`, '-o', 'controls').status, 0);
  browser = await launch();
});
afterEach(() => page.close());
after(() => browser.close());

async function open(fields: string, size?: Viewport): Promise<void> {
  ({ page } = await visit(browser, `${site}#${fields}`, size));
  await settle(page);
}

const textOf = (selector: string) => page.$eval(selector, (found) => found.textContent);
const untilText = (text: string) => page.waitForFunction((part) => document.body.innerText.includes(part), {}, text);
const untilAddress = (pattern: RegExp) =>
  page.waitForFunction((source) => new RegExp(source).test(location.hash), {}, pattern.source);

async function holdUntil(key: KeyInput, address: RegExp): Promise<void> {
  await page.keyboard.down(key);
  await untilAddress(address);
  await page.keyboard.up(key);
}

test('the keyboard alone turns the camera, shows the focus and reaches every viewpoint', async () => {
  await open(`time=12:00&${frontView}`);
  await page.keyboard.press('Tab');
  assert.equal(await page.$eval('canvas:focus', (canvas) => getComputedStyle(canvas).outlineStyle), 'solid');
  await holdUntil('KeyJ', /from=1,0\.5,1\.5&to=(-|0\.[0-8])/);
  await holdUntil('KeyK', /from=1,0\.5,1\.5&to=[^,]*,(-|0\.[0-3])/);

  // A control that was reached with Tab keeps its own keys.
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowRight');
  assert.equal(await textOf('#clock'), '12:01');
  await page.focus('#viewpoints');
  for (const x of [0, 1]) {
    await page.keyboard.press('ArrowDown');
    await untilAddress(new RegExp(`from=${x},0,2&`));
  }
});

test('the shortcuts work after a click on any control', async () => {
  await open('time=12:00');
  const settings = () => page.$$eval('input:not(#time)', (inputs) => inputs.map((input) => input.checked));
  for (const control of ['#exposure', '#auto', '#overview', '#time']) {
    await page.click(control);
    const [minutes, clicked] = [await page.$eval('input#time', (time) => time.valueAsNumber), await settings()];
    await page.keyboard.press('ArrowRight');
    assert.equal(await page.$eval('input#time', (time) => time.valueAsNumber), minutes + 10, control);
    await page.click(control);
    await page.click(control);
    for (const label of ['Pause', 'Play']) {
      await page.keyboard.press('Space');
      assert.equal(await textOf('#play'), label, control);
    }
    assert.deepEqual(await settings(), clicked);
  }
});

test('the clock stands still while its slider is held', async () => {
  await open('time=12:00');
  await page.click('#play');
  await page.hover('#time');
  await page.mouse.down();
  const held = await textOf('#clock');
  await passFrames(page, 20);
  assert.equal(await textOf('#clock'), held);
  await page.mouse.up();
  await page.waitForFunction((time) => document.getElementById('clock')?.textContent !== time, {}, held);
});

test('a phone has room for every control, at the size of a finger, and a way back to the overview', async () => {
  await open(frontView, phone);
  await page.tap('#show-light');
  const boxes = await page.$$eval('button, select, label, [type=color], header', (controls) =>
    controls
      .filter((control) => control.checkVisibility())
      .map((control) => ({ html: control.outerHTML, box: control.getBoundingClientRect().toJSON() as DOMRect })),
  );
  assert.ok(boxes.length >= 15);
  for (const { html, box } of boxes) {
    assert.ok(box.left >= 0 && box.right <= phone.width && box.bottom <= phone.height, `off the screen: ${html}`);
    assert.ok(Math.min(box.width, box.height) >= 44, `too small: ${html}`);
  }
  assert.ok((await page.$eval('canvas', (canvas) => canvas.clientHeight)) > phone.height / 2);
  await page.tap('#overview');
  await untilAddress(/from=[12]\.\d+,[12]\.\d+,[12]\./);
});

test('a link to a view straight down shows the same picture', async () => {
  await open('time=12:00&from=1,2,0.5&to=0,2,-1&exposure=-2');
  await holdUntil('KeyK', /from=1,2,0\.5&to=1,[\d.]+,0\.5&/);
  const picture = async () => (await page.$('canvas'))?.screenshot({ encoding: 'base64' });
  await page.$eval('canvas', (canvas) => canvas.blur());
  const [link, sent] = [await page.evaluate(() => location.hash.slice(1)), await picture()];
  await page.close();
  await open(link);
  assert.match(link, /heading=33\.69&/);
  assert.ok((await picture()) === sent, 'the pictures differ');
  await page.goto(`${site}#${link.replace('33.69', '0')}`);
  await settle(page);
  assert.ok((await picture()) !== sent, 'the picture does not show the heading');
});

test('a link replaces the exposure, and is followed every time while the day plays', async () => {
  await open(`time=12:00&${frontView}&exposure=3`);
  for (const time of ['07:10', '15:20', '15:20', '21:30']) {
    await page.keyboard.press('Space');
    await page.waitForFunction(
      (start) => document.getElementById('clock')?.textContent !== start,
      {},
      await textOf('#clock'),
    );
    await page.evaluate((address) => location.assign(address), `#time=${time}&${frontView}`);
    await settle(page);
    assert.deepEqual([await textOf('#clock'), await textOf('#play')], [time, 'Play']);
    assert.ok(await page.$eval('input#auto', (auto) => auto.checked));
  }
});

test('index.html without its folder says what is missing', async () => {
  mkdirSync('alone');
  copyFileSync('controls/index.html', 'alone/index.html');
  ({ page } = await visit(browser, pathToFileURL('alone/index.html').href));
  await untilText('lmc-viewer.js is missing');
});

test('a browser without WebGL is told so', async () => {
  ({ page } = await visit(browser, site, undefined, () => (HTMLCanvasElement.prototype.getContext = () => null)));
  await untilText('It needs WebGL 2');
});

test('a lost context is explained, and the picture comes back', async () => {
  await open(`time=07:30&${frontView}&exposure=-2`);
  const before = await page.screenshot({ encoding: 'base64' });
  const loser = await page.evaluateHandle(() =>
    document.querySelector('canvas')?.getContext('webgl2')?.getExtension('WEBGL_lose_context'),
  );
  await page.evaluate((extension) => extension?.loseContext(), loser);
  await untilText('graphics card');
  await page.evaluate((extension) => extension?.restoreContext(), loser);
  await settle(page);
  assert.ok((await page.screenshot({ encoding: 'base64' })) === before, 'the pictures differ');
});
