import type { PlayingAtlas } from './atlas.js';
import type { Decoder } from './decoder.js';
import type { Step } from './messages.js';

/** A worker and its atlases. One step is under way at a time, so texels never pile up in a hidden or slow page. */
export class Lane {
  readonly atlases: PlayingAtlas[] = [];
  /** The time of day that the atlases' views are for. */
  hours = NaN;
  /** Settles when the step that is under way has come back. It never rejects. */
  arrival: Promise<void> | undefined;
  /** Why the worker has ended. */
  failure: Error | undefined;
  private arrived: { hours: number; steps: Step[] } | undefined;
  private lost = false;

  constructor(readonly decoder: Decoder) {}

  isExactAt(hours: number): boolean {
    return this.hours === hours && this.atlases.every((atlas) => atlas.state === 'exact');
  }

  /** Does nothing while a step is under way or waits to be taken, or if there is no work. */
  request(hours: number, milliseconds: number, bytes: number): void {
    if (this.arrival || this.arrived || this.failure) return;
    if (this.hours === hours && this.atlases.every((atlas) => atlas.idle)) return;
    const reset = this.lost;
    this.lost = false;
    this.arrival = this.decoder.step({ hours, milliseconds, bytes, reset }).then(
      (steps) => {
        this.arrival = undefined;
        if (!this.lost) this.arrived = { hours, steps };
      },
      (error: unknown) => {
        this.arrival = undefined;
        this.failure = error as Error;
      },
    );
  }

  /** Uploads what has come back. Returns the error of a damaged page. */
  take(): Error | undefined {
    const { arrived } = this;
    if (!arrived) return undefined;
    this.arrived = undefined;
    this.hours = arrived.hours;
    let damage: Error | undefined;
    for (const [index, step] of arrived.steps.entries()) {
      const playing = this.atlases[index];
      playing?.take(step);
      if (playing && step.error !== undefined) damage = new Error(`${playing.atlas.name}: ${step.error}`);
    }
    return damage;
  }

  /** After a lost context. A step that is under way is for the old textures, and is dropped. */
  forget(): void {
    this.lost = true;
    this.arrived = undefined;
    for (const atlas of this.atlases) atlas.forget();
  }
}
