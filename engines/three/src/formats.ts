import type { WebGLRenderer } from 'three';

/** BC6H and ASTC take 1 byte for a texel, and RGB9E5 takes 4. */
export type TextureFormat = 'bc6h' | 'astc' | 'rgb9e5';

interface Format {
  /** Its lmc_format. */
  code: number;
  /** WebGL's internal format. */
  gl: number;
  /** In texels. A block of 1 is a plain texel. */
  blockSide: number;
  blockBytes: number;
}

export const formats: Record<TextureFormat, Format> = {
  bc6h: { code: 6, gl: 0x8e8f, blockSide: 4, blockBytes: 16 },
  astc: { code: 9, gl: 0x93b0, blockSide: 4, blockBytes: 16 },
  rgb9e5: { code: 1, gl: 0x8c3d, blockSide: 1, blockBytes: 4 },
};

/** Asking also switches the extension on, which a restored context needs again. */
export function isSupported(format: TextureFormat, { extensions }: WebGLRenderer): boolean {
  if (format === 'rgb9e5') return true;
  if (format === 'bc6h') return extensions.has('EXT_texture_compression_bptc');
  const astc = 'WEBGL_compressed_texture_astc';
  // Many GPUs have only the LDR profile, which shows HDR blocks in magenta.
  return (
    extensions.has(astc) &&
    (extensions.get(astc) as WEBGL_compressed_texture_astc).getSupportedProfiles().includes('hdr')
  );
}

/** One block format stands in for the other, and RGB9E5 for both. */
export function nearestFormat(wanted: TextureFormat, renderer: WebGLRenderer): TextureFormat {
  return ([wanted, 'bc6h', 'astc'] as const).find((format) => isSupported(format, renderer)) ?? 'rgb9e5';
}
