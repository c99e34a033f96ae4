import type { Vector3Tuple } from 'three';

/** The light is `from` × (1 − fraction) + `to` × fraction. Each is the name of a bake, or null for the running day. */
export interface Fade {
  readonly from: string | null;
  readonly to: string | null;
  readonly fraction: number;
}

/** All that decides the texels of a level. */
export interface Light {
  hours: number;
  fade: Fade;
  lamps: { name: string; color: Vector3Tuple }[];
  flipY: boolean;
}

export function shareOf(bake: string | null, { from, to, fraction }: Fade): number {
  return (bake === from ? 1 - fraction : 0) + (bake === to ? fraction : 0);
}

/** The times of a day's bakes. */
export class Day {
  constructor(
    private readonly times: readonly number[],
    private readonly loops: boolean,
  ) {}

  /** From 0 to 24. */
  wrapped(hours: number): number {
    return this.loops ? hours - 24 * Math.floor(hours / 24) : Math.min(Math.max(hours, 0), 24);
  }

  /** How unlike two lights are, where 1 is the way from one bake to the next, a whole fade or a switched lamp. */
  distance(a: Light, b: Light): number {
    const bakes = Math.abs(this.bakesBefore(a.hours) - this.bakesBefore(b.hours));
    let most = this.loops ? Math.min(bakes, Math.abs(this.times.length - bakes)) : bakes;
    for (const bake of [a.fade.from, a.fade.to, b.fade.from, b.fade.to])
      most = Math.max(most, Math.abs(shareOf(bake, a.fade) - shareOf(bake, b.fade)));
    for (const [lamp, { color }] of a.lamps.entries()) {
      const other = b.lamps[lamp]?.color ?? color;
      const changes = color.map((value, channel) => Math.abs(value - (other[channel] ?? value)));
      most = Math.max(most, Math.max(...changes) / Math.max(1, ...color, ...other));
    }
    return a.flipY === b.flipY ? most : Math.max(most, 1);
  }

  /** With the fraction of the way to the next one. */
  private bakesBefore(anyHours: number): number {
    const { times } = this;
    const hours = this.wrapped(anyHours);
    const count = times.filter((time) => time <= hours).length;
    if (!this.loops && (count === 0 || count === times.length)) return Math.max(count, 1);
    const last = times[count - 1] ?? (times.at(-1) ?? 0) - 24;
    const next = times[count] ?? (times[0] ?? 0) + 24;
    return count + (hours - last) / (next - last);
  }
}
