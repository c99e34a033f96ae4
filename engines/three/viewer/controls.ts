// The page's widgets.
import type { Keyboard } from './keyboard.js';
import type { Level, Viewpoint } from './level.js';

const minutesInDay = 24 * 60;
const minutesPerArrow = 10;
const secondsPerPlayedDay = 48;

export function element<Type extends HTMLElement>(id: string, type: new () => Type): Type {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`index.html lacks the element "${id}"`);
  return found;
}

export function clockText(hours: number): string {
  const minutes = Math.round(hours * 60);
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');
}

/** `alone` puts it in the middle, for when there is no picture. */
export function showStatus(text: string, alone: boolean): void {
  const status = element('status', HTMLElement);
  if (status.textContent !== text) status.textContent = text;
  status.classList.toggle('alone', alone);
}

export function showTitle({ title, notes }: Level): void {
  document.title = element('title', HTMLElement).textContent = title;
  element('notes', HTMLElement).append(
    ...notes.map((textContent) => Object.assign(document.createElement('li'), { textContent })),
  );
}

export class Controls {
  hours = 12;
  stops = 0;
  private isPlaying = false;
  private timeIsHeld = false;
  private readonly time = element('time', HTMLInputElement);
  private readonly exposure = element('exposure', HTMLInputElement);
  private readonly auto = element('auto', HTMLInputElement);
  private readonly play = element('play', HTMLButtonElement);
  private readonly viewpoints = element('viewpoints', HTMLSelectElement);

  constructor(
    keyboard: Keyboard,
    viewpoints: Viewpoint[],
    camera: { visit(viewpoint: Viewpoint): void; frame(): void },
  ) {
    this.time.oninput = () => this.setHours(this.time.valueAsNumber / 60);
    this.time.onpointerdown = () => (this.timeIsHeld = true);
    for (const end of ['pointerup', 'pointercancel', 'blur']) addEventListener(end, () => (this.timeIsHeld = false));
    this.exposure.oninput = () => this.setExposure(this.exposure.valueAsNumber);
    keyboard.bind('Space', (this.play.onclick = () => this.setPlaying(!this.playing)));
    keyboard.bind('KeyF', (element('overview', HTMLButtonElement).onclick = () => camera.frame()));
    keyboard.bind('ArrowLeft', () => this.step(-minutesPerArrow));
    keyboard.bind('ArrowRight', () => this.step(minutesPerArrow));

    this.viewpoints.hidden = viewpoints.length === 0;
    this.viewpoints.append(...viewpoints.map(({ name }) => new Option(name)));
    this.viewpoints.onchange = () => {
      const viewpoint = viewpoints[this.viewpoints.selectedIndex - 1];
      if (viewpoint) camera.visit(viewpoint);
    };
    element('controls', HTMLFieldSetElement).disabled = false;
  }

  get playing(): boolean {
    return this.isPlaying;
  }

  get autoExposure(): boolean {
    return this.auto.checked;
  }

  setHours(hours: number): void {
    this.hours = hours;
    this.time.valueAsNumber = Math.round(hours * 60);
    this.time.ariaValueText = element('clock', HTMLOutputElement).value = clockText(hours);
  }

  setStops(stops: number): void {
    this.exposure.valueAsNumber = this.stops = stops;
    element('stops', HTMLOutputElement).value = (stops > 0 ? '+' : '') + stops.toFixed(1);
  }

  /** Undefined is automatic. */
  setExposure(stops: number | undefined): void {
    this.auto.checked = stops === undefined;
    if (stops !== undefined) this.setStops(stops);
  }

  setPlaying(playing: boolean): void {
    this.isPlaying = playing;
    this.play.textContent = playing ? 'Pause' : 'Play';
  }

  /** The list goes back to its heading, so that the same viewpoint can be chosen again. */
  leaveViewpoint(): void {
    this.viewpoints.selectedIndex = 0;
  }

  advance(seconds: number): void {
    if (this.playing && !this.timeIsHeld) this.setHours((this.hours + (24 * seconds) / secondsPerPlayedDay) % 24);
  }

  private step(minutes: number): void {
    this.setHours(((this.time.valueAsNumber + minutes + minutesInDay) % minutesInDay) / 60);
  }
}
