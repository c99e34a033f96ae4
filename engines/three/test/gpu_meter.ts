// Counts what reaches WebGL, whatever the package or three.js believe.

/** By internal format. Any other is taken for RGBA32F, the largest. */
const texelBytes: Partial<Record<number, number>> = { 0x8e8f: 1, 0x93b0: 1, 0x8c3d: 4, 0x8058: 4, 0x881a: 8 };

function imageBytes(format: number, width: number, height: number): number {
  const bytes = texelBytes[format] ?? 16;
  return bytes === 1 ? 16 * Math.ceil(width / 4) * Math.ceil(height / 4) : bytes * width * height;
}

export class GpuMeter {
  mostBytes = 0;
  uploadedBytes = 0;
  lastBlocks: { format: number; bytes: Uint8Array } | undefined;
  private readonly textures = new Map<unknown, number>();

  constructor(gl: WebGL2RenderingContext) {
    const watch = (name: keyof WebGL2RenderingContext, see: (...given: never[]) => unknown) => {
      const call = (gl[name] as (...given: never[]) => unknown).bind(gl);
      Object.assign(gl, { [name]: (...given: never[]) => (see(...given), call(...given)) });
    };
    const allocate = (bytes: number) => {
      const texture: unknown = gl.getParameter(gl.TEXTURE_BINDING_2D);
      this.textures.set(texture, (this.textures.get(texture) ?? 0) + bytes);
      this.mostBytes = Math.max(this.mostBytes, this.bytes);
    };
    watch('texStorage2D', (_: number, levels: number, format: number, width: number, height: number) => {
      for (let level = 0; level < levels; level++)
        allocate(imageBytes(format, Math.max(width >> level, 1), Math.max(height >> level, 1)));
    });
    watch('texImage2D', (_: number, _level: number, format: number, width: number, height: number) =>
      allocate(imageBytes(format, width, height)),
    );
    watch('deleteTexture', (texture: unknown) => this.textures.delete(texture));
    watch('texSubImage2D', (...given: unknown[]) => (this.uploadedBytes += (given.at(-1) as Uint32Array).byteLength));
    watch('compressedTexSubImage2D', (...given: unknown[]) => {
      this.lastBlocks = { format: given.at(-2) as number, bytes: given.at(-1) as Uint8Array };
      this.uploadedBytes += this.lastBlocks.bytes.length;
    });
  }

  /** Of all textures. */
  get bytes(): number {
    return [...this.textures.values()].reduce((a, b) => a + b, 0);
  }

  /** Starts `mostBytes` anew, and gives it. */
  restart(): number {
    return (this.mostBytes = this.bytes);
  }
}
