import {
  BufferGeometry,
  Float32BufferAttribute,
  GLSL3,
  Mesh,
  NoBlending,
  OrthographicCamera,
  RawShaderMaterial,
  Uniform,
  type Texture,
  type WebGLRenderer,
  type WebGLRenderTarget,
} from 'three';

const vertexShader = `
in vec3 position;
void main() { gl_Position = vec4(position, 1.0); }`;

// A bake holds the light that a white surface gives back. three.js wants irradiance, which is pi times that.
const fragmentShader = `
precision highp float;
precision highp int;
uniform highp sampler2D first, second;
uniform float fraction;
uniform int flippedHeight;
out vec4 irradiance;
const float pi = 3.14159265, largestHalf = 65504.0;
void main() {
  ivec2 texel = ivec2(gl_FragCoord.xy);
  if (flippedHeight > 0) texel.y = flippedHeight - 1 - texel.y;
  vec3 light = mix(texelFetch(first, texel, 0).rgb, texelFetch(second, texel, 0).rgb, fraction);
  irradiance = vec4(min(pi * light, largestHalf), 1.0);
}`;

export interface Blend {
  first: Texture | undefined;
  second: Texture | undefined;
  fraction: number;
  flipY: boolean;
}

/** Mixes two lightmaps into one, so that materials need no shader of ours. */
export class BlendPass {
  private readonly uniforms = {
    first: new Uniform<Texture | undefined>(undefined),
    second: new Uniform<Texture | undefined>(undefined),
    fraction: new Uniform(0),
    flippedHeight: new Uniform(0),
  };
  private readonly camera = new OrthographicCamera();
  private readonly triangle = new Mesh(
    new BufferGeometry().setAttribute('position', new Float32BufferAttribute([-1, -1, 0, 3, -1, 0, -1, 3, 0], 3)),
    new RawShaderMaterial({
      glslVersion: GLSL3,
      vertexShader,
      fragmentShader,
      uniforms: this.uniforms,
      blending: NoBlending,
    }),
  );

  constructor(private readonly renderer: WebGLRenderer) {
    this.triangle.frustumCulled = false;
  }

  draw(blend: Blend, target: WebGLRenderTarget): void {
    const { renderer, uniforms } = this;
    uniforms.first.value = blend.first;
    uniforms.second.value = blend.second;
    uniforms.fraction.value = blend.fraction;
    uniforms.flippedHeight.value = blend.flipY ? target.height : 0;

    const { autoClear, xr } = renderer;
    const inXr = xr.enabled;
    const before = [renderer.getRenderTarget(), renderer.getActiveCubeFace(), renderer.getActiveMipmapLevel()] as const;
    renderer.autoClear = xr.enabled = false;
    renderer.setRenderTarget(target);
    renderer.render(this.triangle, this.camera);
    renderer.setRenderTarget(...before);
    renderer.autoClear = autoClear;
    xr.enabled = inXr;
  }

  dispose(): void {
    this.triangle.geometry.dispose();
    this.triangle.material.dispose();
  }
}
