import { Color, type Light as SceneLight, type Mesh, type Object3D, type WebGLRenderer } from 'three';

import { PlayingAtlas, type Atlas, type AtlasName } from './atlas.js';
import type { Decoder } from './decoder.js';
import { DecoderPool } from './decoder_pool.js';
import { isSupported, type TextureFormat } from './formats.js';
import { LevelTextures } from './level_textures.js';
import { Day, shareOf, type Fade, type Light } from './light.js';
import { lightMeshes, type ChooseAtlas } from './light_meshes.js';
import type { AtlasInfo } from './messages.js';
import { Probes } from './probes.js';
import { SunTrack, type Sun } from './sun.js';

/** `behind`: decoding has not caught up with the light, and the last that it had is shown. */
export type State = 'empty' | 'behind' | 'exact';

export interface Lamp {
  readonly name: string;
  /** It tints the lamp's bake. */
  readonly color: Color;
  /** 1 is as bright as it was baked. Lamps start at 0. */
  intensity: number;
}

/** As Day.distance counts. Beyond this, a texture that is half replaced would show a seam. */
const leastVisibleStep = 1 / 32;
/** Steps that take less than this, which is two frames, look smooth as they are. */
const leastBlendMilliseconds = 35;
/** A step that took longer was held up, as in a hidden tab. */
const mostBlendMilliseconds = 2000;
/** Once the light has stood still for this long, it is made exact, however near the last step was. */
const restMilliseconds = 250;

/** The light of a level through the day. LmcLoader makes it. */
export class Lightmaps {
  /** The time of day, from 0 to 24. A looping day repeats beyond that, and any other holds its ends. */
  hours = 12;
  /** False suits glTF, whose UVs start at the top left. True suits OBJ, FBX and three's own geometries. */
  flipY = false;
  /** What one update() may upload, for all atlases. More follows a jump sooner, and takes more of the main thread. */
  bytesPerUpdate = 256 << 10;
  /** The most steps from one bake to the next. Fewer leave the workers idle for longer. */
  stepsPerBake = 256;
  /** The video memory for smoothing a clock that is faster than decoding. A level that needs more shows the steps. */
  smoothingBytes = 64 << 20;
  /** A DirectionalLight or a SunLight, which update() turns and colours as the sun. */
  sunLight: SceneLight | undefined;
  /** Told of damage that shows only during playback. The page is then black, and the rest plays on. */
  onError: (error: Error) => void = console.error;

  /** In the manifest's order. */
  readonly atlases: readonly Atlas[];
  /** The names of the bakes that stand off the clock. */
  readonly states: readonly string[];
  readonly lamps: readonly Lamp[];
  /** Undefined if the level has none. */
  readonly probes: Probes | undefined;

  /** The hours of each bake, by its name. A state has none. */
  private readonly bakes = new Map<string, number | undefined>();
  private readonly day: Day;
  private readonly track: SunTrack | undefined;
  private readonly workers: DecoderPool;
  private readonly textures: LevelTextures;
  private currentFade: Fade = { from: null, to: null, fraction: 0 };
  /** Of a fade that runs by itself. */
  private fadeTimes: { start: number; milliseconds: number } | undefined;
  /** Of the last step that was whole. */
  private shown: Light | undefined;
  /** Of a step that has come only in part. */
  private unfinished: Light | undefined;
  /** Whether the light moved visibly while the last step was decoded. */
  private isFast = false;
  private lastChange: { light: Light; time: number } | undefined;
  private changed = false;
  private ended = false;

  /** @internal */
  constructor(
    private readonly renderer: WebGLRenderer,
    /** Of the textures that are decoded into. */
    readonly format: TextureFormat,
    files: readonly (AtlasName & AtlasInfo)[],
    decoders: readonly Decoder[],
  ) {
    const playing = files.map((file) => new PlayingAtlas(renderer, format, file, file));
    this.atlases = playing.map(({ atlas }) => atlas);
    for (const { bakes, times } of files) for (const [bake, name] of bakes.entries()) this.bakes.set(name, times[bake]);
    this.states = [...this.bakes.keys()].filter((name) => this.bakes.get(name) === undefined);
    const lampNames = new Set(files.flatMap(({ lamps }) => lamps));
    this.lamps = [...lampNames].map((name) => ({ name, color: new Color(), intensity: 0 }));
    const times = [...new Set(files.flatMap((file) => file.times))].sort((a, b) => a - b);
    this.day = new Day(
      times,
      files.some(({ loops }) => loops),
    );
    const sun = files.find((file) => file.sun)?.sun;
    this.track = sun && new SunTrack(sun);
    this.probes = files.some(({ probes }) => probes) ? new Probes(files.map(({ probes }) => probes)) : undefined;
    this.workers = new DecoderPool(decoders);
    this.textures = new LevelTextures(renderer, playing, this.probes);
    renderer.domElement.addEventListener('webglcontextlost', this.release);
    renderer.domElement.addEventListener('webglcontextrestored', this.restart);
  }

  /** `exact` once every atlas shows the light of `hours`, the fade and the lamps. */
  get state(): State {
    if (this.textures.isEmpty) return 'empty';
    const moves = this.fadeTimes !== undefined || this.textures.isBlending || this.isBusy;
    return !moves && this.distanceTo(this.light()) === 0 ? 'exact' : 'behind';
  }

  /** As of the last update() or seek(). Undefined if the level has no sun track. */
  get sun(): Sun | undefined {
    return this.track?.sun;
  }

  get fade(): Fade {
    return this.currentFade;
  }

  /** Shows that fraction of the way between two bakes. Each is a state, a name such as "06:30", or null for the day. */
  setFade(from: string | null, to: string | null, fraction: number): void {
    for (const name of [from, to])
      if (name !== null && !this.bakes.has(name)) throw unknownName('bake', name, [...this.bakes.keys()]);
    if (!(fraction >= 0 && fraction <= 1)) throw new RangeError(`the fraction is ${fraction}, but must be from 0 to 1`);
    this.currentFade = { from, to, fraction };
    this.fadeTimes = undefined;
  }

  /** Lets update() fade to a bake, or with null to the day. A running fade turns back, or gives way at its nearer end. */
  fadeTo(name: string | null, seconds = 1): void {
    const { from, to, fraction } = this.fade;
    const nearer = fraction < 0.5 ? from : to;
    const start = name === to ? from : name === from ? to : nearer;
    const done = seconds > 0 ? shareOf(name, this.fade) : 1;
    this.setFade(start, name, Math.min(done, 1));
    if (done < 1) this.fadeTimes = { start: performance.now() - 1000 * seconds * done, milliseconds: 1000 * seconds };
  }

  /** Throws if there is none of that name. */
  lamp(name: string): Lamp {
    const lamp = this.lamps.find((candidate) => candidate.name === name);
    if (!lamp)
      throw unknownName(
        'lamp',
        name,
        this.lamps.map((other) => other.name),
      );
    return lamp;
  }

  /**
   * Sets `lightMap` on the materials of the meshes at and below `root`. Returns the meshes that it could not light, and
   * warns of them unless `choose` decided so.
   */
  apply(root: Object3D, choose?: ChooseAtlas): Mesh[] {
    return lightMeshes(root, this.atlases, this.flipY, choose);
  }

  /** Call it once a frame, before rendering. It never waits. Returns whether the light has changed. */
  update(): boolean {
    if (this.ended || this.renderer.getContext().isContextLost()) return false;
    this.advanceFade();
    const light = this.checkedLight();
    if (this.textures.advanceBlend()) this.changed = true;
    const error = this.takeStep(this.bytesPerUpdate, this.smoothingBytes) ?? this.workers.failure;
    this.ended = this.workers.failure !== undefined;
    const next = this.unfinished ?? (this.isStepDue(light) ? light : undefined);
    if (next && !this.textures.isUploading) this.workers.request(next);
    this.moveSunAndProbes();
    if (error) this.onError(error);
    const { changed } = this;
    this.changed = false;
    return changed;
  }

  /**
   * Goes to a time of day, with the fade and the lamps as they are, and resolves when that light is whole: for a cut, a
   * loading screen or a still. It also resolves if `hours` is changed before that.
   */
  async seek(hours: number): Promise<void> {
    const light = this.checkedLight(hours);
    this.hours = hours;
    for (;;) {
      await this.workers.arrival;
      const error = this.workers.failure ?? this.takeStep(Infinity, 0);
      if (error) throw error;
      if (this.hours !== hours || (!this.unfinished && this.distanceTo(light) === 0)) break;
      this.workers.request(light);
    }
    this.textures.endBlend();
    this.moveSunAndProbes();
  }

  /** Ends the workers and frees the textures. Materials must stop using them. */
  dispose(): void {
    this.ended = true;
    this.renderer.domElement.removeEventListener('webglcontextlost', this.release);
    this.renderer.domElement.removeEventListener('webglcontextrestored', this.restart);
    this.workers.end('the lightmaps were disposed of');
    this.release();
  }

  private get isBusy(): boolean {
    return !this.workers.isIdle || this.textures.isUploading || this.unfinished !== undefined;
  }

  private light(hours = this.hours): Light {
    const lamps = this.lamps.map(({ name, color: { r, g, b }, intensity }): Light['lamps'][number] => ({
      name,
      color: [r * intensity, g * intensity, b * intensity],
    }));
    return { hours, fade: this.fade, lamps, flipY: this.flipY };
  }

  private checkedLight(hours = this.hours): Light {
    if (!Number.isFinite(hours)) throw new RangeError(`the time of day is ${hours}, but must be a number of hours`);
    const light = this.light(hours);
    for (const { name, color } of light.lamps)
      if (!color.every((value) => value >= 0 && Number.isFinite(Math.fround(value))))
        throw new RangeError(`the lamp "${name}" has the light ${color.join(', ')}, but needs numbers of 0 or more`);
    return light;
  }

  private distanceTo(light: Light): number {
    return this.shown ? this.day.distance(this.shown, light) : Infinity;
  }

  private isStepDue(light: Light): boolean {
    const time = performance.now();
    if (!this.lastChange || this.day.distance(this.lastChange.light, light) > 0) this.lastChange = { light, time };
    return this.distanceTo(light) > (time - this.lastChange.time > restMilliseconds ? 0 : 1 / this.stepsPerBake);
  }

  /** Returns the error of a damaged page. */
  private takeStep(bytes: number, smoothingBytes: number): Error | undefined {
    const arrived = this.workers.take();
    if (arrived) this.textures.receive(arrived, this.distanceTo(arrived.light) > leastVisibleStep);
    const step = this.textures.upload(bytes);
    if (!step) return undefined;
    // The next step will take about as long as this one did, so a cross-fade of that length bridges the wait.
    const took = Math.min(performance.now() - step.start, mostBlendMilliseconds);
    const wasFast = this.isFast;
    this.isFast = this.day.distance(step.light, this.light()) > leastVisibleStep;
    const blends = (this.isFast || wasFast) && took > leastBlendMilliseconds && this.textures.canBlend(smoothingBytes);
    this.textures.show(blends ? took : 0);
    [this.shown, this.unfinished] = step.complete ? [step.light, undefined] : [this.shown, step.light];
    this.changed ||= step.textures.length > 0;
    const damaged = step.textures.find(({ damage }) => damage !== undefined);
    return damaged && new Error(`${this.atlases[damaged.atlas]?.name ?? ''}: ${damaged.damage ?? ''}`);
  }

  private advanceFade(): void {
    if (!this.fadeTimes) return;
    const fraction = Math.min((performance.now() - this.fadeTimes.start) / this.fadeTimes.milliseconds, 1);
    this.currentFade = { ...this.fade, fraction };
    if (fraction === 1) this.fadeTimes = undefined;
  }

  private moveSunAndProbes(): void {
    const { track, fade } = this;
    this.probes?.update();
    if (!track) return;
    const times = [...new Set([fade.from, fade.to])].flatMap((bake) => {
      const hours = bake === null ? this.day.wrapped(this.hours) : this.bakes.get(bake);
      return hours === undefined ? [] : { hours, share: shareOf(bake, fade) };
    });
    if (track.move(times) && !track.sun.traced) this.changed = true;
    if (this.sunLight) track.drive(this.sunLight);
  }

  /** Also for a lost context, whose objects would otherwise be deleted from the next one. */
  private readonly release = () => {
    this.textures.release();
    this.shown = this.unfinished = undefined;
  };

  private readonly restart = () => {
    isSupported(this.format, this.renderer);
    this.release();
    this.workers.forget();
  };
}

function unknownName(sort: string, name: string, known: readonly string[]): RangeError {
  return new RangeError(`the level has no ${sort} "${name}"; it has ${known.length > 0 ? known.join(', ') : 'none'}`);
}
