// What the page and a decoding worker say to each other. Each request gets one reply, in order.

/** BC6H takes 1 byte for a texel, and RGB9E5 takes 4. */
export type TextureFormat = 'bc6h' | 'rgb9e5';

/** `behind`: decoding has not caught up with the time of day, and the nearest light that it has is shown. */
export type State = 'empty' | 'behind' | 'exact';

/** In texels from the top left. */
export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface View {
  first: number;
  second: number;
  fraction: number;
  state: State;
  pagesLeft: number;
}

export interface AtlasInfo {
  width: number;
  height: number;
  times: number[];
  loops: boolean;
}

export interface OpenRequest {
  type: 'open';
  bytes: Uint8Array;
  format: TextureFormat;
}

/** For all of a worker's atlases, which share the budget. */
export interface StepRequest {
  type: 'step';
  hours: number;
  milliseconds: number;
  bytes: number;
  /** The textures were lost, so all is decoded again. */
  reset: boolean;
}

export interface Upload {
  texture: number;
  rect: Rect;
  texels: Uint8Array<ArrayBuffer>;
}

export interface Step {
  uploads: Upload[];
  view: View;
  error: string | undefined;
}

export type Reply = { value: AtlasInfo | Step[] } | { error: string };
