import {
  CompressedTexture,
  DataTexture,
  NearestFilter,
  RGB_BPTC_UNSIGNED_Format,
  RGBFormat,
  UnsignedInt5999Type,
  Vector2,
  type Texture,
  type WebGLRenderer,
} from 'three';

import type { TextureFormat, Upload } from './messages.js';

const streamTextures = 3;
const blockSide = 4;

/** WebGL wants whole blocks, so a BC6H texture may overhang its atlas. */
function textureOf(format: TextureFormat, width: number, height: number, texels: Uint8Array): Texture {
  if (format === 'rgb9e5')
    return new DataTexture(new Uint32Array(texels.buffer), width, height, RGBFormat, UnsignedInt5999Type);
  const size = { width: Math.ceil(width / blockSide) * blockSide, height: Math.ceil(height / blockSide) * blockSide };
  return new CompressedTexture([{ data: texels, ...size }], size.width, size.height, RGB_BPTC_UNSIGNED_Format);
}

/** The three textures that a stream fills and blends. Their texels exist only on the GPU. */
export class KeyTextures {
  readonly textures: readonly Texture[];

  constructor(
    private readonly renderer: WebGLRenderer,
    private readonly format: TextureFormat,
    width: number,
    height: number,
  ) {
    this.textures = Array.from({ length: streamTextures }, () => {
      const texture = textureOf(format, width, height, new Uint8Array(0));
      texture.minFilter = texture.magFilter = NearestFilter;
      texture.source.dataReady = false;
      texture.needsUpdate = true;
      // Now, so that no frame of the game pays for it.
      renderer.initTexture(texture);
      return texture;
    });
  }

  upload({ texture, rect, texels }: Upload): void {
    const target = this.textures[texture];
    const page = textureOf(this.format, rect.width, rect.height, texels);
    if (target) this.renderer.copyTextureToTexture(page, target, null, new Vector2(rect.x, rect.y));
  }

  dispose(): void {
    for (const texture of this.textures) texture.dispose();
  }
}
