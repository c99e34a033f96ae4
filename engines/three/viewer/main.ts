// The page that `lmc export-web` writes.
import { Box3, Color, LinearToneMapping, Scene, WebGLRenderer, type Group } from 'three';

import { LmcLoader, type Lightmaps } from '../src/index.js';
import { addressOf, followAddress } from './address.js';
import { Controls, element, showStatus, showTitle } from './controls.js';
import { FlyCamera } from './fly_camera.js';
import { meshesOf, readAtlases, readLevel, type Level } from './level.js';
import { LightMeter } from './light_meter.js';

const meterMilliseconds = 200;
/** Browsers limit how often a page may change its address. */
const addressMilliseconds = 500;
const adaptationSeconds = 0.3;
/** Nearer than this, the exposure has arrived. */
const leastStops = 0.02;
/** A pause in a hidden tab is no flight. */
const longestFrameSeconds = 0.25;
/** Shorter waits for the decoder pass without a word. */
const patienceSeconds = 0.3;

class Viewer {
  private readonly scene = new Scene();
  private readonly meshes: Group;
  private readonly camera: FlyCamera;
  private readonly controls: Controls;
  private readonly meter: LightMeter;
  private metered = 0;
  private needsMetering = true;
  private needsDrawing = true;
  private lastFrame = performance.now();
  private secondsBehind = 0;
  private damage = '';

  constructor(
    private readonly renderer: WebGLRenderer,
    private readonly level: Level,
    private readonly lightmaps: Lightmaps,
  ) {
    this.meshes = meshesOf(level, lightmaps.atlases);
    this.scene.add(this.meshes).background = new Color('#181818');
    this.camera = new FlyCamera(renderer.domElement, new Box3().setFromObject(this.meshes));
    this.controls = new Controls(level.viewpoints, (viewpoint) => this.visit(viewpoint));
    this.meter = new LightMeter(renderer);
    lightmaps.onError = (error) => (this.damage = error.message);
  }

  async start(): Promise<void> {
    const { renderer, camera, controls } = this;
    // The first reading is of the whole level at noon, so that every link is exposed alike.
    this.frameLevel();
    await this.measure();
    if (this.level.viewpoints[0]) this.visit(this.level.viewpoints[0]);
    followAddress(location.hash, controls, camera);
    await this.lightmaps.seek(controls.hours);
    await this.measure();
    if (controls.autoExposure) controls.setStops(this.metered);

    addEventListener('hashchange', () => followAddress(location.hash, controls, camera));
    addEventListener('keydown', (event) => {
      if (event.code === 'KeyF' && !event.ctrlKey && !event.metaKey) this.frameLevel();
    });
    new ResizeObserver(() => this.resize()).observe(renderer.domElement);
    setInterval(() => {
      const address = addressOf(controls, camera);
      if (address !== location.hash) history.replaceState(null, '', address);
    }, addressMilliseconds);
    void this.keepMeasuring();
    renderer.setAnimationLoop(() => this.drawFrame());
  }

  private frameLevel(): void {
    this.camera.frame(this.level.parts.length > 0 ? [0.6, 0.7, 1] : [0, 0, 1]);
  }

  private visit({ position, target, hours }: Level['viewpoints'][number]): void {
    this.camera.place(position, target);
    this.controls.setHours(hours);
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
    this.metered = (await this.meter.exposure(this.meshes, this.camera).catch(() => undefined)) ?? this.metered;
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

    controls.advance(seconds);
    const clockMoved = lightmaps.hours !== controls.hours;
    lightmaps.hours = controls.hours;
    const relit = lightmaps.update();
    if (this.camera.fly(seconds) || relit) this.needsDrawing = this.needsMetering = true;
    const stopsToGo = this.metered - controls.stops;
    if (controls.autoExposure && Math.abs(stopsToGo) > leastStops)
      controls.setStops(controls.stops + stopsToGo * (1 - Math.exp(-seconds / adaptationSeconds)));

    if (this.needsDrawing || renderer.toneMappingExposure !== 2 ** controls.stops) {
      renderer.toneMappingExposure = 2 ** controls.stops;
      renderer.render(this.scene, this.camera);
      this.needsDrawing = false;
    }
    const busy = clockMoved || lightmaps.state !== 'exact';
    this.secondsBehind = busy && !clockMoved ? this.secondsBehind + seconds : 0;
    renderer.domElement.ariaBusy = String(busy);
    showStatus(this.damage || (this.secondsBehind > patienceSeconds ? 'Decoding…' : ''), false);
  }
}

async function main(): Promise<void> {
  const level = await readLevel();
  showTitle(level);
  const renderer = new WebGLRenderer({ canvas: element('view', HTMLCanvasElement), antialias: true });
  renderer.toneMapping = LinearToneMapping;
  const files = await readAtlases(level, (done) => showStatus(`Loading ${done + 1} of ${level.atlases.length}…`, true));
  showStatus('Decoding…', true);
  await new Viewer(renderer, level, await new LmcLoader().setRenderer(renderer).parseAsync(files)).start();
}

main().catch((error: unknown) => {
  showStatus(`The level cannot be shown. ${error instanceof Error ? error.message : String(error)}`, true);
});
