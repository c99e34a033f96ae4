import type { Decoder } from './decoder.js';
import type { Light } from './light.js';
import type { Step } from './messages.js';

export interface LevelStep extends Step {
  light: Light;
  /** When it was asked for. */
  start: number;
}

/**
 * A level's workers. All decode the same light, and their textures are handed over together. One step is under way at
 * a time, so texels never pile up in a hidden or slow page.
 */
export class DecoderPool {
  /** Settles when the step that is under way has come back. It never rejects. */
  arrival: Promise<void> | undefined;
  /** Why the workers have ended. */
  failure: Error | undefined;
  private arrived: LevelStep | undefined;
  private lost = false;

  constructor(private readonly decoders: readonly Decoder[]) {}

  get isIdle(): boolean {
    return !this.arrival && !this.arrived;
  }

  /** Does nothing while a step is under way or waits to be taken. */
  request(light: Light): void {
    if (!this.isIdle || this.failure) return;
    const reset = this.lost;
    const start = performance.now();
    this.lost = false;
    this.arrival = Promise.all(this.decoders.map((decoder) => decoder.step({ light, reset }))).then(
      (steps) => {
        this.arrival = undefined;
        const textures = steps.flatMap((step) => step.textures);
        if (!this.lost) this.arrived = { light, start, textures, complete: steps.every((step) => step.complete) };
      },
      (error: unknown) => {
        this.arrival = undefined;
        this.failure = error as Error;
      },
    );
  }

  take(): LevelStep | undefined {
    const { arrived } = this;
    this.arrived = undefined;
    return arrived;
  }

  /** After a lost context. A step that is under way is for the old textures, and is dropped. */
  forget(): void {
    this.lost = true;
    this.arrived = undefined;
  }

  end(reason: string): void {
    for (const decoder of this.decoders) decoder.end(reason);
    this.failure = new Error(reason);
    this.forget();
  }
}
