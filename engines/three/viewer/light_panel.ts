import type { Lamp, Lightmaps } from '../src/index.js';
import { element } from './controls.js';

const fadeSeconds = 1;
const white = '#ffffff';
/** Where the open panel leaves room for the picture. */
const roomyScreen = '(min-width: 700px) and (min-height: 500px)';

interface LampRow {
  lamp: Lamp;
  on: HTMLInputElement;
  color: HTMLInputElement;
}

/** The controls for the sun, the states and the lamps. Those that the level has no use for are hidden. */
export class LightPanel {
  private readonly state = element('state', HTMLSelectElement);
  private readonly sun = element('sun', HTMLInputElement);
  private readonly rows: LampRow[];

  constructor(
    private readonly lightmaps: Lightmaps,
    hasSun: boolean,
  ) {
    const { states, lamps } = lightmaps;
    const panel = element('light', HTMLElement);
    element('sun-row', HTMLElement).hidden = !hasSun;
    element('state-row', HTMLElement).hidden = states.length === 0;
    this.state.append(...states.map((name) => new Option(name)));
    this.rows = lamps.map((lamp) => {
      const row = element('lamp-row', HTMLTemplateElement).content.cloneNode(true) as DocumentFragment;
      const [on, color] = row.querySelectorAll('input') as unknown as [HTMLInputElement, HTMLInputElement];
      on.after(lamp.name);
      color.ariaLabel = `The colour of ${lamp.name}`;
      color.oninput = () => (on.checked = true);
      panel.append(row);
      return { lamp, on, color };
    });
    panel.oninput = () => this.apply(fadeSeconds);

    const button = element('show-light', HTMLButtonElement);
    const show = (shown: boolean) => {
      panel.hidden = !shown;
      button.ariaExpanded = String(shown);
    };
    button.hidden = !hasSun && states.length + lamps.length === 0;
    button.onclick = () => show(button.ariaExpanded !== 'true');
    show(!button.hidden && matchMedia(roomyScreen).matches);
  }

  get sunShines(): boolean {
    return this.sun.checked;
  }

  /** What differs from how the page opens. */
  addressFields(): string[] {
    const state = this.chosenState();
    const lit = this.rows.filter(({ on }) => on.checked);
    return [
      ...(state === null ? [] : [`state=${encodeURIComponent(state)}`]),
      ...(this.sunShines ? [] : ['sun=off']),
      ...lit.map(({ lamp, color }) => `lamp=${encodeURIComponent(lamp.name)}:${color.value.slice(1)}`),
    ];
  }

  follow(fields: URLSearchParams): void {
    this.state.selectedIndex = 1 + this.lightmaps.states.indexOf(fields.get('state') ?? '');
    this.sun.checked = fields.get('sun') !== 'off';
    const lit = fields.getAll('lamp').map((field) => /^(.*?)(?::([0-9a-f]{6}))?$/is.exec(field));
    for (const { lamp, on, color } of this.rows) {
      const named = lit.find((match) => match?.[1] === lamp.name);
      on.checked = named !== undefined;
      color.value = named?.[2] ? `#${named[2]}` : white;
    }
    this.apply(0);
  }

  private chosenState(): string | null {
    return this.lightmaps.states[this.state.selectedIndex - 1] ?? null;
  }

  private apply(seconds: number): void {
    this.lightmaps.fadeTo(this.chosenState(), seconds);
    for (const { lamp, on, color } of this.rows) {
      lamp.color.set(color.value);
      lamp.intensity = Number(on.checked);
    }
  }
}
