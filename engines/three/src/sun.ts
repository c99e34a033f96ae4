import { Color, Vector3, type Light, type Object3D } from 'three';

import type { AtlasInfo } from './messages.js';

export interface Sun {
  /** Towards the sun, in the mesh's axes, with a length of 1. */
  readonly direction: Vector3;
  /** What a white matte surface that faces it reflects. It is black at night, and in a state. */
  readonly color: Color;
  /** Its angular diameter. */
  readonly degrees: number;
  /** Whether its light is in the lightmaps already. */
  readonly traced: boolean;
}

const floatsInRow = 7;

export class SunTrack {
  readonly sun: Sun & { degrees: number };
  private readonly minutes: Float32Array;

  constructor({ minutes, traced }: NonNullable<AtlasInfo['sun']>) {
    this.minutes = minutes;
    this.sun = { direction: new Vector3(0, 1, 0), color: new Color(0), degrees: 0, traced };
  }

  /** To the mix of some times from 0 to 24. Shares that are short of 1 dim it. Returns whether it has changed. */
  move(times: readonly { hours: number; share: number }[]): boolean {
    const { sun, minutes } = this;
    const row = new Array<number>(floatsInRow).fill(0);
    for (const { hours, share } of times) {
      const minute = Math.min(Math.floor(60 * hours), minutes.length / floatsInRow - 2);
      const fraction = 60 * hours - minute;
      for (const [index, sum] of row.entries()) {
        const at = floatsInRow * minute + index;
        row[index] = sum + share * ((minutes[at] ?? 0) * (1 - fraction) + (minutes[at + floatsInRow] ?? 0) * fraction);
      }
    }
    const direction = new Vector3().fromArray(row).normalize();
    const color = new Color().fromArray(row, 3);
    const shone = Math.max(sun.color.r, sun.color.g, sun.color.b) > 0;
    const changed = !color.equals(sun.color) || (shone && !direction.equals(sun.direction));
    sun.color.copy(color);
    if (direction.lengthSq() > 0) {
      sun.direction.copy(direction);
      sun.degrees = (row[6] ?? 0) / times.reduce((sum, { share }) => sum + share, 0);
    }
    return changed;
  }

  /** A DirectionalLight keeps its target and its distance from it, on which its shadow camera depends. */
  drive(light: Light & { target?: Object3D }): void {
    const { color, direction, traced } = this.sun;
    const target = light.target?.position ?? new Vector3();
    const distance = light.position.distanceTo(target) || 1;
    light.position.copy(target).addScaledVector(direction, distance);
    const brightest = Math.max(color.r, color.g, color.b);
    if (brightest > 0) light.color.copy(color).multiplyScalar(1 / brightest);
    // three.js lights every surface with it, so a traced sun would shine twice on the lightmapped ones.
    light.intensity = traced ? 0 : Math.PI * brightest;
  }
}
