// The page's address keeps the view, so that a link shows somebody else the same.
import type { Vector3Tuple } from 'three';

import { clockText, type Controls } from './controls.js';
import type { FlyCamera } from './fly_camera.js';

const significantDigits = 5;

export function addressOf(controls: Controls, camera: FlyCamera): string {
  const text = (numbers: number[]) => numbers.map((value) => Number(value.toPrecision(significantDigits))).join();
  const exposure = controls.autoExposure ? '' : `&exposure=${text([controls.stops])}`;
  return `#time=${clockText(controls.hours)}&from=${text(camera.position.toArray())}&to=${text(camera.target().toArray())}${exposure}`;
}

/** What it lacks stays as it is. */
export function followAddress(address: string, controls: Controls, camera: FlyCamera): void {
  const fields = new URLSearchParams(address.slice(1));
  const numbers = (name: string, count: number) => {
    const values = fields.get(name)?.split(/[,:]/).map(Number);
    return values?.length === count && values.every(Number.isFinite) ? values : [];
  };
  const [hours, minutes = 0] = numbers('time', 2);
  const [stops] = numbers('exposure', 1);
  const [from, to] = [numbers('from', 3), numbers('to', 3)];
  if (hours !== undefined) controls.setHours(Math.min(Math.max(hours + minutes / 60, 0), 24));
  if (stops !== undefined) controls.fixExposure(stops);
  if (from.length > 0 && to.length > 0) camera.place(from as Vector3Tuple, to as Vector3Tuple);
}
