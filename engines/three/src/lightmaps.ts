import type { Mesh, Object3D, WebGLRenderer } from 'three';

import type { Atlas, PlayingAtlas } from './atlas.js';
import { BlendPass } from './blend_pass.js';
import type { Lane } from './lane.js';
import { lightMeshes, type ChooseAtlas } from './light_meshes.js';
import type { State, TextureFormat } from './messages.js';

/** A worker decodes for this share of a frame, so that its pages are back before the next one. */
const shareOfFrame = 0.7;
/** The bounds of that time. A longer step would delay the answer to a jump. */
const leastStepMilliseconds = 2;
const mostStepMilliseconds = 50;
/** seek() has no frame to keep short. */
const seekStepBytes = 16 << 20;

/** The light of a level through the day. LmcLoader makes it. */
export class Lightmaps {
  /** The time of day, from 0 to 24. A looping day repeats beyond that, and any other holds its ends. */
  hours = 12;
  /** False suits glTF, whose UVs start at the top left. True suits OBJ, FBX and three's own geometries. */
  flipY = false;
  /** What one update() may upload. More follows a jump sooner, and takes more of the main thread. */
  bytesPerUpdate = 256 << 10;
  /** Told of damage that shows only during playback. The page is then black, and the rest plays on. */
  onError: (error: Error) => void = console.error;

  /** In the manifest's order. */
  readonly atlases: readonly Atlas[];
  private readonly pass: BlendPass;
  private lastUpdate = 0;
  private lastHours = NaN;
  private changed = false;
  private ended = false;

  /** @internal */
  constructor(
    private readonly renderer: WebGLRenderer,
    /** Of the textures that are decoded into. */
    readonly format: TextureFormat,
    private readonly playing: PlayingAtlas[],
    private readonly lanes: Lane[],
  ) {
    this.atlases = playing.map(({ atlas }) => atlas);
    this.pass = new BlendPass(renderer);
    renderer.domElement.addEventListener('webglcontextlost', this.release);
    renderer.domElement.addEventListener('webglcontextrestored', this.restart);
  }

  /** `exact` once every atlas shows the light of `hours`. */
  get state(): State {
    if (this.playing.some((atlas) => atlas.state === 'empty')) return 'empty';
    return this.lanes.every((lane) => lane.isExactAt(this.hours)) ? 'exact' : 'behind';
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
    const hours = checkedHours(this.hours);
    const now = performance.now();
    const milliseconds = Math.min(
      Math.max(shareOfFrame * (now - this.lastUpdate), leastStepMilliseconds),
      mostStepMilliseconds,
    );
    for (const lane of this.lanes) {
      const error = lane.take() ?? lane.failure;
      if (error) this.onError(error);
      this.ended ||= lane.failure !== undefined;
      lane.request(hours, milliseconds, Math.ceil(this.bytesPerUpdate / this.lanes.length));
    }
    this.draw(hours !== this.lastHours);
    this.lastUpdate = now;
    this.lastHours = hours;
    const { changed } = this;
    this.changed = false;
    return changed;
  }

  /**
   * Goes to a time of day, and resolves when its light is whole: for a cut, a loading screen or a still. It also
   * resolves if `hours` is changed before that.
   */
  async seek(hours: number): Promise<void> {
    this.hours = checkedHours(hours);
    const follow = async (lane: Lane) => {
      while (this.hours === hours && (lane.failure || !lane.isExactAt(hours))) {
        lane.request(hours, mostStepMilliseconds, seekStepBytes);
        await lane.arrival;
        const error = lane.failure ?? lane.take();
        if (error) throw error;
      }
    };
    await Promise.all(this.lanes.map(follow));
    this.draw(false);
  }

  /** Ends the workers and frees the textures. Materials must stop using them. */
  dispose(): void {
    this.ended = true;
    this.renderer.domElement.removeEventListener('webglcontextlost', this.release);
    this.renderer.domElement.removeEventListener('webglcontextrestored', this.restart);
    const reason = 'the lightmaps were disposed of';
    for (const lane of this.lanes) {
      lane.decoder.end(reason);
      lane.failure = new Error(reason);
    }
    this.release();
  }

  private draw(clockRuns: boolean): void {
    if (this.ended) return;
    for (const atlas of this.playing) this.changed = atlas.draw(this.pass, this.flipY, clockRuns) || this.changed;
  }

  /** Also for a lost context, whose objects three.js would otherwise try to delete from the next one. */
  private readonly release = () => {
    for (const atlas of this.playing) atlas.dispose();
    this.pass.dispose();
  };

  /** three.js makes the textures anew, but empty. */
  private readonly restart = () => {
    for (const lane of this.lanes) lane.forget();
  };
}

function checkedHours(hours: number): number {
  if (!Number.isFinite(hours))
    throw new RangeError(`the time of day is ${String(hours)}, but must be a number of hours`);
  return hours;
}
