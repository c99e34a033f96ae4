import type { WebGLRenderer } from 'three';

import { formats, type TextureFormat } from './formats.js';
import type { Layout } from './messages.js';

/** A texture that is filled a few rows at a time. three.js can do that only through a texture for each part. */
export class GpuTexture {
  readonly handle: WebGLTexture;
  private readonly gl: WebGL2RenderingContext;
  /** What is left to upload, and where it goes. */
  private rest: Uint8Array = new Uint8Array();
  private level = 0;
  private y = 0;

  constructor(
    private readonly renderer: WebGLRenderer,
    private readonly format: TextureFormat,
    readonly layout: Layout,
  ) {
    const gl = (this.gl = renderer.getContext() as WebGL2RenderingContext);
    this.handle = gl.createTexture();
    renderer.state.bindTexture(gl.TEXTURE_2D, this.handle);
    gl.texStorage2D(gl.TEXTURE_2D, layout.levels, formats[format].gl, layout.width, layout.height);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, layout.levels > 1 ? gl.LINEAR_MIPMAP_LINEAR : gl.LINEAR);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
    renderer.state.unbindTexture();
  }

  get isFilled(): boolean {
    return this.rest.length === 0;
  }

  /** The bytes of all mip levels. */
  startFilling(bytes: Uint8Array): void {
    this.rest = bytes;
    this.level = this.y = 0;
  }

  /** Uploads about that many bytes, and at least a row. Returns what is left of the budget. */
  fill(budget: number): number {
    const { gl } = this;
    const { state } = this.renderer;
    state.bindTexture(gl.TEXTURE_2D, this.handle);
    state.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false);
    state.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    state.pixelStorei(gl.UNPACK_ALIGNMENT, 4);
    let left = budget;
    while (left > 0 && !this.isFilled) left -= this.uploadRows(left);
    state.unbindTexture();
    return left;
  }

  dispose(): void {
    this.gl.deleteTexture(this.handle);
  }

  private uploadRows(budget: number): number {
    const { gl, level, y } = this;
    const { gl: format, blockSide, blockBytes } = formats[this.format];
    const width = Math.max(this.layout.width >> level, 1);
    const levelHeight = Math.max(this.layout.height >> level, 1);
    const rowBytes = Math.ceil(width / blockSide) * blockBytes;
    // WebGL takes a part of a mip level only in whole blocks.
    const isDivisible = width % blockSide === 0 && levelHeight % blockSide === 0;
    const affordable = isDivisible ? blockSide * Math.max(Math.floor(budget / rowBytes), 1) : Infinity;
    const height = Math.min(levelHeight - y, affordable);
    const bytes = this.rest.subarray(0, Math.ceil(height / blockSide) * rowBytes);
    if (blockSide > 1) {
      gl.compressedTexSubImage2D(gl.TEXTURE_2D, level, 0, y, width, height, format, bytes);
    } else {
      const texels = new Uint32Array(bytes.buffer, bytes.byteOffset, width * height);
      gl.texSubImage2D(gl.TEXTURE_2D, level, 0, y, width, height, gl.RGB, gl.UNSIGNED_INT_5_9_9_9_REV, texels);
    }
    // An empty view of the old bytes would keep them in memory.
    this.rest = bytes.length < this.rest.length ? this.rest.subarray(bytes.length) : new Uint8Array();
    [this.level, this.y] = y + height < levelHeight ? [level, y + height] : [level + 1, 0];
    return bytes.length;
  }
}
