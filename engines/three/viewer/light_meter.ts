import { Color, DataUtils, HalfFloatType, WebGLRenderTarget, type Camera, type Scene, type WebGLRenderer } from 'three';

const columns = 32;
const rows = 18;
/** These three are the window's: the brighter half without its hottest texels is exposed to a light grey. */
const fromShare = 0.5;
const toShare = 0.97;
const key = 0.3;
/** How much of a change in the light the exposure makes up for. At 1, night would look like day. */
const adaptation = 0.6;

/** Finds an exposure from a small picture of what is in view. */
export class LightMeter {
  private readonly target = new WebGLRenderTarget(columns, rows, { type: HalfFloatType });
  /** The first reading, in stops. It is exposed fully, and the others relative to it. */
  private reference: number | undefined;

  constructor(private readonly renderer: WebGLRenderer) {}

  /** In stops. Undefined if all is black. */
  async exposure(level: Scene, camera: Camera): Promise<number | undefined> {
    const { renderer, target } = this;
    const pixels = new Uint16Array(4 * columns * rows);
    const { background } = level;
    // Black is not metered.
    level.background = new Color('black');
    renderer.setRenderTarget(target);
    renderer.render(level, camera);
    renderer.setRenderTarget(null);
    level.background = background;
    await renderer.readRenderTargetPixelsAsync(target, 0, 0, columns, rows, pixels);

    const stops: number[] = [];
    for (let pixel = 0; pixel < pixels.length; pixel += 4) {
      const light = pixels.subarray(pixel, pixel + 3).reduce((sum, half) => sum + DataUtils.fromHalfFloat(half) / 3, 0);
      if (light > 0) stops.push(Math.log2(light));
    }
    const bright = stops.sort((a, b) => a - b).slice(stops.length * fromShare, stops.length * toShare + 1);
    if (bright.length === 0) return undefined;
    const reading = bright.reduce((a, b) => a + b) / bright.length;
    this.reference ??= reading;
    return Math.log2(key) - this.reference - adaptation * (reading - this.reference);
  }
}
