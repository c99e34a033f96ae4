// What the page and a decoding worker say to each other. Each request gets one reply, in order.
import type { TextureFormat } from './formats.js';
import type { Light } from './light.js';

export interface Encoding {
  format: TextureFormat;
  mipmaps: boolean;
}

export interface AtlasInfo {
  width: number;
  height: number;
  /** Of the day's bakes. */
  times: number[];
  loops: boolean;
  /** The names of the day's bakes, and then of the states. */
  bakes: string[];
  lamps: string[];
  /** The floats of an lmc_sun for each minute from 00:00 to 24:00. Only a worker's first sun is sent. */
  sun: { minutes: Float32Array; traced: boolean } | undefined;
  probes: { count: number; positions: Float32Array | undefined } | undefined;
}

/** As lmc_texture. */
export interface Layout {
  width: number;
  height: number;
  levels: number;
  uvScale: [number, number];
  uvOffset: [number, number];
}

/** A new step of an atlas's lightmap or of its probes. */
export interface Texels {
  atlas: number;
  isProbes: boolean;
  layout: Layout;
  /** All mip levels, without padding. */
  bytes: Uint8Array<ArrayBuffer>;
  /** Only the first time that a damaged page is met. */
  damage: string | undefined;
}

/** What has changed since the last step. */
export interface Step {
  textures: Texels[];
  /** False if a large level has more to come. */
  complete: boolean;
}

export interface OpenRequest extends Encoding {
  type: 'open';
  atlas: number;
  bytes: Uint8Array;
}

export interface StepRequest {
  type: 'step';
  light: Light;
  /** The textures were lost, so all are given again. */
  reset: boolean;
}

export type Reply = { value: AtlasInfo | Step } | { error: string };
