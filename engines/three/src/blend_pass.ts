import {
  BufferGeometry,
  ExternalTexture,
  Float32BufferAttribute,
  GLSL3,
  HalfFloatType,
  LinearFilter,
  LinearMipmapLinearFilter,
  Mesh,
  NoBlending,
  NormalBlending,
  OrthographicCamera,
  RawShaderMaterial,
  Uniform,
  WebGLRenderTarget,
  type WebGLRenderer,
} from 'three';

import { GpuTexture } from './gpu_texture.js';
import type { Layout } from './messages.js';

const vertexShader = `
in vec3 position;
void main() { gl_Position = vec4(position, 1.0); }`;

const fragmentShader = `
precision highp float;
precision highp int;
uniform highp sampler2D source;
uniform int level;
uniform float share;
out vec4 light;
void main() { light = vec4(texelFetch(source, ivec2(gl_FragCoord.xy), level).rgb, share); }`;

/** Cross-fades a lightmap in a render target, so that materials need no shader of ours. */
export class BlendPass {
  private readonly uniforms = {
    source: new Uniform(new ExternalTexture()),
    level: new Uniform(0),
    share: new Uniform(0),
  };
  /** The shader has no use for it, but a renderer with a reversed depth buffer rebuilds its projection. */
  private readonly camera = new OrthographicCamera();
  private readonly triangle = new Mesh(
    new BufferGeometry().setAttribute('position', new Float32BufferAttribute([-1, -1, 0, 3, -1, 0, -1, 3, 0], 3)),
    new RawShaderMaterial({
      glslVersion: GLSL3,
      vertexShader,
      fragmentShader,
      uniforms: this.uniforms,
      transparent: true,
    }),
  );

  constructor(private readonly renderer: WebGLRenderer) {
    this.triangle.frustumCulled = false;
  }

  /** Compiles the shader now, so that no frame of the game pays for it. */
  warmUp(): void {
    const layout: Layout = { width: 1, height: 1, levels: 1, uvScale: [1, 1], uvOffset: [0, 0] };
    const [source, target] = [new GpuTexture(this.renderer, 'rgb9e5', layout), BlendPass.makeTarget(layout)];
    this.draw(source, 0, target);
    source.dispose();
    target.dispose();
  }

  get isSupported(): boolean {
    return ['EXT_color_buffer_float', 'EXT_color_buffer_half_float'].some((name) => this.renderer.extensions.has(name));
  }

  static targetBytes({ width, height, levels }: Layout): number {
    return 8 * width * height * (levels > 1 ? 4 / 3 : 1);
  }

  static makeTarget({ width, height, levels }: Layout): WebGLRenderTarget {
    const minFilter = levels > 1 ? LinearMipmapLinearFilter : LinearFilter;
    const target = new WebGLRenderTarget(width, height, { type: HalfFloatType, depthBuffer: false, minFilter });
    // Only their number counts: it gives each level a framebuffer.
    if (levels > 1)
      target.texture.mipmaps = Array.from({ length: levels }, () => ({ data: new Uint8Array(), width, height }));
    return target;
  }

  /** three.js has no public way to the WebGL texture of a target that has been drawn into. */
  handleOf(target: WebGLRenderTarget): WebGLTexture {
    return (this.renderer.properties.get(target.texture) as { __webglTexture: WebGLTexture }).__webglTexture;
  }

  /** Moves the target that share of the way to the source. Mip levels are drawn, since generated ones mix in the gaps. */
  draw(source: GpuTexture, share: number, target: WebGLRenderTarget): void {
    const { renderer, uniforms } = this;
    uniforms.source.value.sourceTexture = source.handle;
    uniforms.share.value = share;
    this.triangle.material.blending = share < 1 ? NormalBlending : NoBlending;

    const { autoClear, xr } = renderer;
    const inXr = xr.enabled;
    const before = [renderer.getRenderTarget(), renderer.getActiveCubeFace(), renderer.getActiveMipmapLevel()] as const;
    renderer.autoClear = xr.enabled = false;
    for (let level = 0; level < source.layout.levels; level++) {
      uniforms.level.value = level;
      renderer.setRenderTarget(target, 0, level);
      renderer.render(this.triangle, this.camera);
    }
    renderer.setRenderTarget(...before);
    renderer.autoClear = autoClear;
    xr.enabled = inXr;
  }

  dispose(): void {
    this.triangle.geometry.dispose();
    this.triangle.material.dispose();
  }
}
