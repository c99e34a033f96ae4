// What the tests of the exported page share.
import { spawnSync } from 'node:child_process';

import type { Page } from 'puppeteer-core';

export const program = process.env.LMC ?? 'lmc';

export function exportWeb(...words: string[]) {
  return spawnSync(program, ['export-web', ...words], { encoding: 'utf8' });
}

export async function passFrames(page: Page, count: number): Promise<void> {
  for (let frame = 0; frame < count; frame++) await page.evaluate(() => new Promise(requestAnimationFrame));
}

/** Waits until the picture shows what the controls say. */
export async function settle(page: Page): Promise<void> {
  await passFrames(page, 2);
  await page.waitForSelector('canvas[aria-busy=false]');
}
