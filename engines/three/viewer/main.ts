// The page that `lmc export-web` writes.
import { Box3, Color, LinearToneMapping, Scene, WebGLRenderer } from 'three';

import { LmcLoader, type Lightmaps } from '../src/index.js';
import { Address } from './address.js';
import { Controls, element, showStatus, showTitle } from './controls.js';
import { FlyCamera } from './fly_camera.js';
import { Keyboard } from './keyboard.js';
import { meshesOf, readAtlases, readLevel, type Level, type Viewpoint } from './level.js';
import { LightMeter } from './light_meter.js';
import { LightPanel } from './light_panel.js';
import { LiveSun } from './live_sun.js';

const meterMilliseconds = 200;
/** More than a game would give, since the page has nothing else to do. */
const budgets: Partial<Lightmaps> = { bytesPerUpdate: 4 << 20, smoothingBytes: 256 << 20 };
const adaptationSeconds = 0.3;
/** Nearer than this, the exposure has arrived. */
const leastStops = 0.02;
/** A pause in a hidden tab is no flight. */
const longestFrameSeconds = 0.25;
/** Shorter waits for the decoder pass without a word. */
const patienceSeconds = 0.3;
const lostContextText =
  'The browser has taken the graphics card away from this page. If the picture does not come back, reload the page.';

class Viewer {
  private readonly scene = new Scene();
  private readonly camera: FlyCamera;
  private readonly controls: Controls;
  private readonly panel: LightPanel;
  private readonly sun: LiveSun | undefined;
  private readonly meter: LightMeter;
  private metered = 0;
  private needsMetering = true;
  private needsDrawing = true;
  private lastFrame = performance.now();
  private secondsBehind = 0;
  private damage = '';
  private wentToViewpoint = false;

  constructor(
    private readonly renderer: WebGLRenderer,
    private readonly level: Level,
    private readonly lightmaps: Lightmaps,
  ) {
    const hasSun = level.parts.length > 0 && lightmaps.sun?.traced === false;
    const meshes = meshesOf(level, lightmaps.atlases, hasSun);
    this.scene.add(meshes).background = new Color('#181818');
    const keyboard = new Keyboard(renderer.domElement);
    this.camera = new FlyCamera(renderer.domElement, keyboard, new Box3().setFromObject(meshes));
    this.controls = new Controls(keyboard, level.viewpoints, this);
    this.sun = hasSun ? new LiveSun(renderer, this.scene, this.camera.bounds, lightmaps) : undefined;
    this.panel = new LightPanel(lightmaps, hasSun);
    Object.assign(lightmaps, budgets);
    this.meter = new LightMeter(renderer);
    lightmaps.onError = (error) => (this.damage = error.message);
  }

  async start(): Promise<void> {
    const { renderer, camera, controls } = this;
    // The first reading is of the whole level at noon, so that every link is exposed alike.
    this.frame();
    await this.seek();
    if (this.level.viewpoints[0]) this.visit(this.level.viewpoints[0]);
    new Address(controls, camera, this.panel).start();
    await this.seek();
    if (controls.autoExposure) controls.setStops(this.metered);

    new ResizeObserver(() => this.resize()).observe(renderer.domElement);
    void this.keepMeasuring();
    renderer.setAnimationLoop(() => this.drawFrame());
  }

  frame(): void {
    this.camera.frame(this.level.parts.length > 0 ? [0.6, 0.7, 1] : [0, 0, 1]);
  }

  visit({ position, target, hours }: Viewpoint): void {
    this.wentToViewpoint = true;
    this.camera.place(position, target);
    this.controls.setHours(hours);
  }

  private async seek(): Promise<void> {
    await this.lightmaps.seek(this.controls.hours);
    this.sun?.update(this.panel.sunShines);
    await this.measure();
  }

  private resize(): void {
    const { clientWidth, clientHeight } = this.renderer.domElement;
    this.renderer.setDrawingBufferSize(clientWidth, clientHeight, devicePixelRatio);
    this.camera.aspect = clientWidth / clientHeight;
    this.camera.updateProjectionMatrix();
    this.renderer.render(this.scene, this.camera);
  }

  private async measure(): Promise<void> {
    this.needsMetering = false;
    // A reading fails while the context is lost, and the last one stands.
    this.metered = (await this.meter.exposure(this.scene, this.camera).catch(() => undefined)) ?? this.metered;
  }

  private async keepMeasuring(): Promise<void> {
    for (;;) {
      await new Promise((resolve) => setTimeout(resolve, meterMilliseconds));
      if (this.needsMetering && this.controls.autoExposure) await this.measure();
    }
  }

  private drawFrame(): void {
    const { renderer, controls, lightmaps } = this;
    const now = performance.now();
    const seconds = Math.min((now - this.lastFrame) / 1000, longestFrameSeconds);
    this.lastFrame = now;
    if (renderer.getContext().isContextLost()) {
      showStatus(lostContextText, true);
      renderer.domElement.ariaBusy = 'true';
      this.needsDrawing = true;
      this.sun?.forget();
      return;
    }

    controls.advance(seconds);
    const clockMoved = lightmaps.hours !== controls.hours;
    lightmaps.hours = controls.hours;
    const relit = lightmaps.update();
    const sunMoved = this.sun?.update(this.panel.sunShines) ?? false;
    const flown = this.camera.fly(seconds);
    if (flown && !this.wentToViewpoint) controls.leaveViewpoint();
    this.wentToViewpoint = false;
    if (flown || relit || sunMoved) this.needsDrawing = this.needsMetering = true;
    const stopsToGo = this.metered - controls.stops;
    if (controls.autoExposure && Math.abs(stopsToGo) > leastStops)
      controls.setStops(controls.stops + stopsToGo * (1 - Math.exp(-seconds / adaptationSeconds)));

    if (this.needsDrawing || renderer.toneMappingExposure !== 2 ** controls.stops) {
      renderer.toneMappingExposure = 2 ** controls.stops;
      renderer.render(this.scene, this.camera);
      this.needsDrawing = false;
    }
    const busy = clockMoved || lightmaps.state !== 'exact';
    this.secondsBehind = busy && !clockMoved && !relit ? this.secondsBehind + seconds : 0;
    renderer.domElement.ariaBusy = String(busy);
    showStatus(this.damage || (this.secondsBehind > patienceSeconds ? 'Decoding…' : ''), false);
  }
}

function makeRenderer(): WebGLRenderer {
  const canvas = element('view', HTMLCanvasElement);
  const context = canvas.getContext('webgl2', { antialias: true, alpha: false });
  if (!context)
    throw new Error(
      "It needs WebGL 2, which this browser lacks or has switched off. Turn on graphics acceleration in the browser's settings, or try another browser.",
    );
  return new WebGLRenderer({ canvas, context });
}

async function main(): Promise<void> {
  const level = await readLevel();
  showTitle(level);
  const renderer = makeRenderer();
  renderer.toneMapping = LinearToneMapping;
  const files = await readAtlases(level, (done) => showStatus(`Loading ${done + 1} of ${level.atlases.length}…`, true));
  showStatus('Decoding…', true);
  await new Viewer(renderer, level, await new LmcLoader().setRenderer(renderer).parseAsync(files)).start();
}

// index.html explains it if this script did not run.
Object.assign(window, { lmcViewerRuns: true });
main().catch((error: unknown) => {
  showStatus(`The level cannot be shown. ${error instanceof Error ? error.message : String(error)}`, true);
});
