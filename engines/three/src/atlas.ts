import { ExternalTexture, Matrix3, type Texture, type WebGLRenderer, type WebGLRenderTarget } from 'three';

import { BlendPass } from './blend_pass.js';
import type { TextureFormat } from './formats.js';
import { GpuTexture } from './gpu_texture.js';
import type { AtlasInfo, Texels } from './messages.js';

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

/** What materials hold. The WebGL texture behind it changes. */
class LightmapTexture extends ExternalTexture {
  /** From the atlas's UVs to those of a texture that has grown to whole blocks. */
  readonly padding = new Matrix3();

  override updateMatrix(): void {
    super.updateMatrix();
    this.matrix.premultiply(this.padding);
  }
}

/** One atlas on the GPU. At rest, and on a slow clock, it has one texture. */
export class PlayingAtlas {
  readonly atlas: Atlas;
  private readonly texture = new LightmapTexture();
  private front: GpuTexture | undefined;
  /** The texture that is being filled. For a step that is too small to see, it is the one on show. */
  private next: GpuTexture | undefined;
  /** For cross-fades. */
  private target: WebGLRenderTarget | undefined;
  private showsTarget = false;

  constructor(
    private readonly renderer: WebGLRenderer,
    private readonly format: TextureFormat,
    { name, index, udim }: AtlasName,
    { width, height, times, loops }: AtlasInfo,
  ) {
    const { texture } = this;
    Object.assign(texture, { name, channel: 1, image: { width, height } });
    this.atlas = { name, index, udim, width, height, times, loops, texture };
  }

  get isEmpty(): boolean {
    return !this.front;
  }

  /** What a cross-fade would take. */
  get targetBytes(): number {
    return this.front ? BlendPass.targetBytes(this.front.layout) : 0;
  }

  /** Returns the texture to fill before show(). */
  receive({ layout, bytes }: Texels, inPlace: boolean): GpuTexture {
    this.next = inPlace && this.front ? this.front : new GpuTexture(this.renderer, this.format, layout);
    this.next.startFilling(bytes);
    return this.next;
  }

  /** With a pass, the old light stays on show until blend() fades it. */
  show(pass: BlendPass | undefined): void {
    const { front, next } = this;
    if (!next) return;
    if (pass && front && !this.showsTarget) {
      pass.draw(front, 1, (this.target ??= BlendPass.makeTarget(front.layout)));
      this.texture.sourceTexture = pass.handleOf(this.target);
      this.showsTarget = true;
    }
    if (front !== next) front?.dispose();
    [this.front, this.next] = [next, undefined];
    const { uvScale, uvOffset } = next.layout;
    this.texture.padding.setUvTransform(...uvOffset, ...uvScale, 0, 0, 0);
    if (!this.showsTarget) this.endBlend();
  }

  /** Goes that share of the rest of the way to the newest light. */
  blend(pass: BlendPass, share: number): void {
    if (this.showsTarget && this.front && this.target) pass.draw(this.front, share, this.target);
  }

  endBlend(): void {
    this.showsTarget = false;
    this.texture.sourceTexture = this.front?.handle ?? null;
  }

  freeTarget(): void {
    this.endBlend();
    this.target?.dispose();
    this.target = undefined;
  }

  /** It can be used again. */
  release(): void {
    for (const texture of new Set([this.front, this.next])) texture?.dispose();
    this.front = this.next = undefined;
    this.freeTarget();
  }
}
