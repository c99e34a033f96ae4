// The page's widgets.
import type { Level } from './level.js';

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
  private playing = false;
  private readonly time = element('time', HTMLInputElement);
  private readonly exposure = element('exposure', HTMLInputElement);
  private readonly auto = element('auto', HTMLInputElement);
  private readonly play = element('play', HTMLButtonElement);

  constructor(viewpoints: Level['viewpoints'], visit: (viewpoint: Level['viewpoints'][number]) => void) {
    this.time.oninput = () => this.setHours(this.time.valueAsNumber / 60);
    this.exposure.oninput = () => this.fixExposure(this.exposure.valueAsNumber);
    this.play.onclick = () => this.togglePlaying();
    addEventListener('keydown', (event) => this.press(event));

    const list = element('viewpoints', HTMLSelectElement);
    list.hidden = viewpoints.length === 0;
    list.append(...viewpoints.map(({ name }) => new Option(name)));
    list.onchange = () => {
      const viewpoint = viewpoints[list.selectedIndex - 1];
      if (viewpoint) visit(viewpoint);
      // Back to the heading, so that the same one can be chosen again, and so that flying keys choose none.
      list.selectedIndex = 0;
      list.blur();
    };
    element('controls', HTMLFieldSetElement).disabled = false;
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

  fixExposure(stops: number): void {
    this.auto.checked = false;
    this.setStops(stops);
  }

  advance(seconds: number): void {
    if (this.playing) this.setHours((this.hours + (24 * seconds) / secondsPerPlayedDay) % 24);
  }

  private togglePlaying(): void {
    this.playing = !this.playing;
    this.play.textContent = this.playing ? 'Pause' : 'Play';
  }

  /** A widget that has the focus keeps its own keys. */
  private press(event: KeyboardEvent): void {
    const onSlider = event.target === this.time || event.target === this.exposure;
    const onPicture = event.target === document.body || event.target instanceof HTMLCanvasElement;
    const arrow = event.code === 'ArrowRight' ? 1 : event.code === 'ArrowLeft' ? -1 : 0;
    if (event.code === 'Space' && (onPicture || onSlider)) this.togglePlaying();
    if (arrow !== 0 && onPicture && !event.altKey)
      this.setHours(((this.time.valueAsNumber + arrow * minutesPerArrow + minutesInDay) % minutesInDay) / 60);
  }
}
