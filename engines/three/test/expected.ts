// What tests/engines/make_level.py had `lmc decode` write.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';

import { DataUtils } from 'three';

export const atlasNames = ['Lightmap-0', 'Lightmap-1'];
/** As 06h30. */
export const checkedTimes = readdirSync('expected/Lightmap-0');

export function hoursOf(time: string): number {
  return Number(time.slice(0, 2)) + Number(time.slice(3)) / 60;
}

export interface Picture {
  width: number;
  height: number;
  /** RGB, in rows from the top. */
  light: number[];
}

export function decoded(atlas: string, time: string): Picture {
  return readDds(`expected/${atlas}/${time}/irradiance.0000.dds`);
}

/** Of the level that has a sun, a state and lamps. `lamps` is noon with half of the porch, and the sign in red. */
export function decodedLit(atlas: string, light: 'noon' | 'storm' | 'lamps'): Picture {
  return decoded(`lit/${atlas}`, light);
}

/** One of RGBA16F. */
export function readDds(path: string): Picture {
  const dds = readFileSync(path);
  const [height, width] = [dds.readUInt32LE(12), dds.readUInt32LE(16)];
  const start = dds.length - 8 * width * height;
  const light = Array.from({ length: 3 * width * height }, (_, value) =>
    DataUtils.fromHalfFloat(dds.readUInt16LE(start + 8 * Math.floor(value / 3) + 2 * (value % 3))),
  );
  return { width, height, light };
}

/** The worst texel's error, over its own RGB length. */
export function worstError(shown: number[], expected: number[]): number {
  assert.equal(shown.length, expected.length);
  let worst = 0;
  for (let texel = 0; texel < expected.length; texel += 3) {
    const wanted = expected.slice(texel, texel + 3);
    const errors = wanted.map((value, channel) => value - (shown[texel + channel] ?? NaN));
    worst = Math.max(worst, Math.hypot(...errors) / Math.hypot(...wanted));
  }
  return worst;
}
