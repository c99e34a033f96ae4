import type { WebGLRenderer } from 'three';

import type { PlayingAtlas } from './atlas.js';
import { BlendPass } from './blend_pass.js';
import type { LevelStep } from './decoder_pool.js';
import type { GpuTexture } from './gpu_texture.js';
import type { Probes } from './probes.js';

/** Render targets that have had no use for this long are freed. */
const idleMilliseconds = 2000;

/**
 * Puts the steps of a level's light on the GPU. A step that is too small to see goes straight into the textures on
 * show. Any other goes into new ones, which replace them together. On a fast clock, each is faded in.
 */
export class LevelTextures {
  private readonly pass: BlendPass;
  private incoming: { step: LevelStep; unfilled: GpuTexture[] } | undefined;
  private lastBlend = -Infinity;
  /** The rest of the cross-fade that is running. */
  private blend: { start: number; end: number } | undefined;

  constructor(
    renderer: WebGLRenderer,
    private readonly atlases: readonly PlayingAtlas[],
    private readonly probes: Probes | undefined,
  ) {
    this.pass = new BlendPass(renderer);
    if (this.pass.isSupported) this.pass.warmUp();
  }

  get isEmpty(): boolean {
    return this.atlases.some((atlas) => atlas.isEmpty);
  }

  get isUploading(): boolean {
    return this.incoming !== undefined;
  }

  get isBlending(): boolean {
    return this.blend !== undefined;
  }

  receive(step: LevelStep, isVisible: boolean): void {
    const lightmaps = step.textures.filter(({ isProbes }) => !isProbes);
    const unfilled = lightmaps.flatMap((texels) => this.atlases[texels.atlas]?.receive(texels, !isVisible) ?? []);
    this.incoming = { step, unfilled };
  }

  /** Returns the step once all of it is uploaded, and show() must then follow. */
  upload(bytes: number): LevelStep | undefined {
    const { step, unfilled = [] } = this.incoming ?? {};
    for (let left = Math.max(bytes, 1); left > 0 && unfilled[0];) {
      left = unfilled[0].fill(left);
      if (unfilled[0].isFilled) unfilled.shift();
    }
    return unfilled.length === 0 ? step : undefined;
  }

  /** Whether cross-fades fit in that much video memory. */
  canBlend(bytes: number): boolean {
    return this.atlases.reduce((sum, atlas) => sum + atlas.targetBytes, 0) <= bytes && this.pass.isSupported;
  }

  /** At once, or fading in. */
  show(milliseconds: number): void {
    const start = performance.now();
    if (milliseconds > 0) this.blend = { start, end: start + milliseconds };
    for (const atlas of this.atlases) atlas.show(milliseconds > 0 ? this.pass : undefined);
    this.probes?.receive(this.incoming?.step.textures ?? [], this.isBlending);
    this.incoming = undefined;
  }

  /** Once a frame. Returns whether the light has changed. */
  advanceBlend(): boolean {
    const { blend } = this;
    const now = performance.now();
    if (!blend) {
      if (now - this.lastBlend > idleMilliseconds) for (const atlas of this.atlases) atlas.freeTarget();
      return false;
    }
    this.lastBlend = now;
    if (now >= blend.end) {
      this.endBlend();
    } else {
      const share = (now - blend.start) / (blend.end - blend.start);
      for (const atlas of this.atlases) atlas.blend(this.pass, share);
      this.probes?.blend(share);
      blend.start = now;
    }
    return true;
  }

  /** It can be used again. */
  release(): void {
    this.incoming = undefined;
    this.endBlend();
    for (const atlas of this.atlases) atlas.release();
    this.pass.dispose();
  }

  endBlend(): void {
    if (!this.blend) return;
    this.blend = undefined;
    for (const atlas of this.atlases) atlas.endBlend();
    this.probes?.blend(1);
  }
}
