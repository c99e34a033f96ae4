/** The page's shortcuts. Keys are named by their place on the keyboard, whatever its layout. */
export class Keyboard {
  readonly held = new Set<string>();
  shift = false;
  private readonly actions = new Map<string, (() => void) | undefined>();
  /** Whether the focus came by the keyboard. A control that was only clicked does not get the keys. */
  private tabbed = true;

  constructor(private readonly picture: HTMLElement) {
    addEventListener('pointerdown', () => (this.tabbed = false));
    addEventListener('keydown', (event) => this.press(event));
    addEventListener('keyup', (event) => {
      this.shift = event.shiftKey;
      this.held.delete(event.code);
    });
    addEventListener('blur', () => this.held.clear());
  }

  /** Without an action, the key only shows in `held`. */
  bind(code: string, action?: () => void): void {
    this.actions.set(code, action);
  }

  private press(event: KeyboardEvent): void {
    this.shift = event.shiftKey;
    this.tabbed ||= event.code === 'Tab';
    if (!this.actions.has(event.code) || event.ctrlKey || event.metaKey || event.altKey) return;
    if (this.tabbed && usesKey(event.target, event.code)) return;
    event.preventDefault();
    if (!this.tabbed || event.target === document.body) this.picture.focus();
    this.held.add(event.code);
    if (!event.repeat || event.code !== 'Space') this.actions.get(event.code)?.();
  }
}

function usesKey(control: EventTarget | null, code: string): boolean {
  if (!(control instanceof HTMLElement)) return false;
  if (code === 'Space') return control.matches('button, select, summary, input:not([type=range])');
  return code.startsWith('Arrow') && control.matches('select, input[type=range]');
}
