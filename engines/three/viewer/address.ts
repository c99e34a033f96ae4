import type { Vector3, Vector3Tuple } from 'three';

import { clockText, type Controls } from './controls.js';
import type { FlyCamera } from './fly_camera.js';
import type { LightPanel } from './light_panel.js';

/** Browsers limit how often a page may change its address. */
const writeMilliseconds = 500;
/** Places are written to this many digits of the level's radius. */
const placeDigits = 5;
/** In radians. In a steeper view, the rounding of its two points would turn the picture. */
const steepPitch = 1.4;

/** The page's address keeps the view, so that a link shows somebody else the same. */
export class Address {
  /** The address as this page last read or wrote it. */
  private known = '';
  /** What was last written after the time. */
  private view = '';

  constructor(
    private readonly controls: Controls,
    private readonly camera: FlyCamera,
    private readonly panel: LightPanel,
  ) {}

  start(): void {
    this.follow();
    // Unlike hashchange, this also comes for a link that is the same as the address.
    addEventListener('popstate', () => this.follow());
    setInterval(() => this.write(), writeMilliseconds);
  }

  private write(): void {
    // A link has arrived, and its event has not yet.
    if (location.hash !== this.known) this.follow();
    const view = this.viewFields().join('&');
    // Writing cancels a link that is being opened, so the running clock alone is no reason to write.
    if (this.controls.playing && view === this.view) return;
    const address = `#time=${clockText(this.controls.hours)}&${view}`;
    if (address !== location.hash) history.replaceState(null, '', address);
    this.known = location.hash;
    this.view = view;
  }

  private viewFields(): string[] {
    const { controls, camera } = this;
    const rounded = (value: number, decimals: number) => Number(value.toFixed(decimals));
    const decimals = Math.min(Math.max(placeDigits - Math.floor(Math.log10(camera.bounds.radius)), 0), 20);
    const place = (point: Vector3) => point.toArray().map((value) => rounded(value, decimals));
    const fields = [`from=${place(camera.position).join()}`, `to=${place(camera.target()).join()}`];
    if (Math.abs(camera.rotation.x) > steepPitch) fields.push(`heading=${rounded(camera.heading, 2)}`);
    if (!controls.autoExposure) fields.push(`exposure=${rounded(controls.stops, 2)}`);
    return [...fields, ...this.panel.addressFields()];
  }

  /** A time or a camera that the address lacks stays as it is. */
  private follow(): void {
    const { controls, camera } = this;
    this.known = location.hash;
    const fields = new URLSearchParams(location.hash.slice(1));
    const numbers = (name: string, count: number) => {
      const values = fields.get(name)?.split(/[,:]/).map(parseFloat);
      return values?.length === count && values.every(Number.isFinite) ? values : [];
    };
    const [hours, minutes = 0] = numbers('time', 2);
    const [from, to] = [numbers('from', 3), numbers('to', 3)];
    if (hours !== undefined) {
      controls.setPlaying(false);
      controls.setHours(Math.min(Math.max(hours + minutes / 60, 0), 24));
    }
    this.panel.follow(fields);
    controls.setExposure(numbers('exposure', 1)[0]);
    if (from.length > 0 && to.length > 0)
      camera.place(from as Vector3Tuple, to as Vector3Tuple, numbers('heading', 1)[0]);
  }
}
