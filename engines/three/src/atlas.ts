import { HalfFloatType, WebGLRenderTarget, type Texture, type WebGLRenderer } from 'three';

import type { BlendPass } from './blend_pass.js';
import { KeyTextures } from './key_textures.js';
import type { AtlasInfo, State, Step, TextureFormat, View } from './messages.js';

export interface AtlasName {
  /** The lighting system's name. */
  readonly name: string;
  /** The number that ends the name, as the manifest gives it. */
  readonly index?: number | undefined;
  readonly udim?: number | undefined;
}

export interface Atlas extends AtlasName {
  /** For `material.lightMap`: irradiance, read through the attribute `uv1`. It stays the same object. */
  readonly texture: Texture;
  readonly width: number;
  readonly height: number;
  /** Of the bakes, in hours. */
  readonly times: readonly number[];
  /** Whether the last bake leads to the first across midnight. */
  readonly loops: boolean;
}

/** While the clock runs, a smaller move than this waits: on screen it is less than one step of 8 bits. */
const leastVisibleFraction = 1 / 512;

/** One atlas on the GPU. */
export class PlayingAtlas {
  readonly atlas: Atlas;
  private readonly keys: KeyTextures;
  private readonly target: WebGLRenderTarget;
  private view: View | undefined;
  /** What the target holds. */
  private drawn: (View & { flipY: boolean }) | undefined;

  constructor(renderer: WebGLRenderer, name: AtlasName, info: AtlasInfo, format: TextureFormat) {
    this.keys = new KeyTextures(renderer, format, info.width, info.height);
    this.target = new WebGLRenderTarget(info.width, info.height, { type: HalfFloatType, depthBuffer: false });
    this.target.texture.name = name.name;
    this.target.texture.channel = 1;
    this.atlas = { name: name.name, index: name.index, udim: name.udim, ...info, texture: this.target.texture };
  }

  get state(): State {
    return this.view?.state ?? 'empty';
  }

  /** Whether nothing is left to decode until the clock moves. */
  get idle(): boolean {
    return this.view?.state === 'exact' && this.view.pagesLeft === 0;
  }

  take({ uploads, view }: Step): void {
    for (const upload of uploads) {
      this.keys.upload(upload);
      if (upload.texture === this.drawn?.first || upload.texture === this.drawn?.second) this.drawn = undefined;
    }
    this.view = view;
  }

  /** Returns whether the texture has changed. */
  draw(pass: BlendPass, flipY: boolean, clockRuns: boolean): boolean {
    const { view, drawn } = this;
    if (!view) return false;
    const sameKeys = drawn?.first === view.first && drawn.second === view.second && drawn.flipY === flipY;
    if (sameKeys && Math.abs(view.fraction - drawn.fraction) <= (clockRuns ? leastVisibleFraction : 0)) return false;
    const { textures } = this.keys;
    pass.draw(
      { first: textures[view.first], second: textures[view.second], fraction: view.fraction, flipY },
      this.target,
    );
    this.drawn = { ...view, flipY };
    return true;
  }

  /** After a lost context. */
  forget(): void {
    this.view = this.drawn = undefined;
  }

  dispose(): void {
    this.keys.dispose();
    this.target.dispose();
  }
}
