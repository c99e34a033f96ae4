// A game in the browser, which knows the package only as it was installed. The tests drive it through `window.game`.
import { LmcLoader, type Lightmaps, type TextureFormat } from 'lmc-three';
import * as three from 'three';

import { GpuMeter } from './gpu_meter.js';

export interface Setup {
  url: string;
  format?: TextureFormat;
  /** As OBJ has its UVs, and only in `uv`. Otherwise as glTF has them, in `uv1`, beside a `uv` that is wrong. */
  bottomUp?: boolean;
  material?: 'MeshBasicMaterial' | 'MeshLambertMaterial' | 'MeshStandardMaterial';
  udim?: boolean;
  mipmaps?: boolean;
  workers?: number;
  workerUrl?: string;
}

const renderer = new three.WebGLRenderer({ reversedDepthBuffer: location.search === '?reversed' });
const meter = new GpuMeter(renderer.getContext() as WebGL2RenderingContext);
const nextFrame = () => new Promise(requestAnimationFrame);
const canvasEvent = (name: string) =>
  new Promise((resolve) => renderer.domElement.addEventListener(name, () => setTimeout(resolve), { once: true }));
let scene = new three.Scene();
let lightmaps: Lightmaps;

/** A unit square at x = `index`. */
function wallGeometry(index: number, { bottomUp, udim }: Setup): three.BufferGeometry {
  const geometry = new three.PlaneGeometry().translate(index + 0.5, 0.5, 0);
  const tile = udim ? index : 0;
  const uvs = [0, 1, 1, 1, 0, 0, 1, 0].map((value, at) => (at % 2 === 0 || bottomUp ? value + tile : 1 - value - tile));
  return geometry.setAttribute(bottomUp ? 'uv' : 'uv1', new three.Float32BufferAttribute(uvs, 2));
}

const game = {
  three,
  meter,
  nextFrame,
  get lightmaps() {
    return lightmaps;
  },
  get scene() {
    return scene;
  },

  async load(setup: Setup) {
    const progress: number[] = [];
    const loader = new LmcLoader()
      .setRenderer(renderer)
      .setFlipY(setup.bottomUp ?? false)
      .setMipmaps(setup.mipmaps ?? false)
      .setWorkerLimit(setup.workers ?? 1);
    if (setup.format) loader.setFormat(setup.format);
    if (setup.workerUrl) loader.setWorkerUrl(setup.workerUrl);
    lightmaps = await loader.loadAsync(setup.url, ({ loaded, total }) => progress.push(loaded / total));

    const material = new three[setup.material ?? 'MeshBasicMaterial']();
    const walls = lightmaps.atlases.map(({ name }, index) =>
      Object.assign(new three.Mesh(wallGeometry(index, setup), material), {
        name: setup.udim ? '' : `wall_${name.replace('-', '_')}.001`,
      }),
    );
    const stray = Object.assign(new three.Mesh(wallGeometry(5, setup), material.clone()), { name: 'Lightmap-10' });
    scene = new three.Scene().add(...walls, stray);
    const unlit = lightmaps.apply(scene).map(({ name }) => name);
    return { format: lightmaps.format, state: lightmaps.state, times: lightmaps.atlases[0]?.times, progress, unlit };
  },

  reversesDepth: () => renderer.capabilities.reversedDepthBuffer,

  seek: (hours: number) => lightmaps.seek(hours),

  /** Frame by frame to that time, and on until the light has caught up. */
  async play(hours: number, frames: number) {
    const start = lightmaps.hours;
    for (let frame = 1; frame <= frames || lightmaps.state !== 'exact'; frame++) {
      lightmaps.hours = frame < frames ? start + ((hours - start) * frame) / frames : hours;
      lightmaps.update();
      await nextFrame();
    }
    lightmaps.update();
  },

  /** That atlas's wall, with a pixel for each square of `shrink` texels a side: RGB, in rows from the top. */
  render(index: number, shrink = 1): number[] {
    const { width = 0, height = 0 } = lightmaps.atlases[index] ?? {};
    return game.renderSquare(index, Math.floor(width / shrink), Math.floor(height / shrink));
  },

  /** The unit square at that x. */
  renderSquare(index: number, width: number, height: number): number[] {
    const target = new three.WebGLRenderTarget(width, height, { type: three.FloatType });
    const pixels = new Float32Array(4 * width * height);
    renderer.setRenderTarget(target);
    renderer.render(scene, new three.OrthographicCamera(index, index + 1, 1, 0, -1, 1));
    renderer.readRenderTargetPixels(target, 0, 0, width, height, pixels);
    renderer.setRenderTarget(null);
    target.dispose();
    const rows = Array.from({ length: height }, (_, y) => [...pixels.subarray(4 * width * y, 4 * width * (y + 1))]);
    return rows
      .reverse()
      .flat()
      .filter((_, value) => value % 4 < 3);
  },

  /** With a step under way. */
  async loseContext() {
    lightmaps.hours += 9;
    lightmaps.update();
    const lost = canvasEvent('webglcontextlost');
    renderer.forceContextLoss();
    await lost;
    lightmaps.update();
    const restored = canvasEvent('webglcontextrestored');
    renderer.forceContextRestore();
    await restored;
    return lightmaps.state;
  },

  /** As a browser without BC6H. */
  hideBptc() {
    const has = renderer.extensions.has.bind(renderer.extensions);
    renderer.extensions.has = (name) => !name.includes('bptc') && has(name);
  },

  /** As a browser whose ASTC has the HDR profile. */
  claimHdrAstc() {
    Object.assign(renderer.extensions.get('WEBGL_compressed_texture_astc') as object, {
      getSupportedProfiles: () => ['ldr', 'hdr'],
    });
  },

  /** Gives the bytes of video memory that this has freed. */
  dispose() {
    const before = meter.bytes;
    lightmaps.dispose();
    return before - meter.bytes;
  },

  /** Whether update() leaves the game's render target bound. */
  updateInTarget() {
    const target = new three.WebGLRenderTarget(1, 1);
    renderer.setRenderTarget(target);
    lightmaps.update();
    const kept = renderer.getRenderTarget() === target;
    renderer.setRenderTarget(null);
    target.dispose();
    return kept;
  },

  /** The milliseconds of each update() while the clock runs. */
  async timeUpdates(hoursPerSecond: number, frames: number) {
    const [firstHours, firstTime] = [lightmaps.hours, performance.now()];
    const milliseconds: number[] = [];
    const pixel = new Uint8Array(4);
    const gl = renderer.getContext();
    for (let frame = 0; frame < frames; frame++) {
      lightmaps.hours = firstHours + (hoursPerSecond * (performance.now() - firstTime)) / 1000;
      await new Promise<void>((resolve) =>
        requestAnimationFrame(function timedUpdate() {
          const start = performance.now();
          lightmaps.update();
          milliseconds.push(performance.now() - start);
          setTimeout(resolve);
        }),
      );
      // As a shown frame does, this keeps the page from running ahead of a slow GPU.
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    }
    return milliseconds;
  },
};

declare global {
  interface Window {
    game: typeof game;
  }
}
window.game = game;
