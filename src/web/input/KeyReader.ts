import type { KeyInput } from '../../base/host/keys.js';
import { editingKeys } from './editing-keys.js';
import type { InputRouter } from './InputRouter.js';
import type { InputTarget } from './InputTarget.js';
import { hasTabStopsBeside } from './tab-stops.js';

/** The only keys that the game gets while the player types. */
const NOT_TYPING = /^(Escape|F\d+)$/;
/** Safari marks the Enter that ends a composition by this key code alone. */
const INPUT_METHOD_KEY = 229;
const MODIFIER = /^(Shift|Control|Alt|Meta)/;

/** Reads the keyboard from the DOM, for the UIs on a canvas and then for the game. */
export class KeyReader {
  private readonly taken = new WeakSet<Event>();
  /** By DOM code, the keys that are down, and whether a UI took each. */
  private readonly held = new Map<string, boolean>();

  constructor(
    private readonly canvas: HTMLElement,
    private readonly router: InputRouter,
    signal: AbortSignal,
  ) {
    window.addEventListener('keydown', (event) => this.onKeyDown(event), { capture: true, signal });
    window.addEventListener('keyup', (event) => this.onKeyUp(event), { capture: true, signal });
    window.addEventListener('blur', () => this.held.clear(), { signal });
  }

  took(event: KeyboardEvent): boolean {
    return this.taken.has(event) || (event.type === 'keyup' && this.held.get(event.code) === true);
  }

  private onKeyDown(event: KeyboardEvent): void {
    const { key, code, repeat } = event;
    const [target] = event.composedPath();
    const owner = this.router.scene.onShow().find(({ mirror }) => mirror.holds(target));
    // Keys meant for the page's own fields, links and buttons are not ours.
    if (!owner && target instanceof HTMLElement && !target.contains(this.canvas)) return;
    const input = {
      key: key === ' ' ? 'Space' : key,
      shift: event.shiftKey,
      ctrl: event.ctrlKey || event.metaKey,
      alt: event.altKey,
      repeat,
    };
    const isTaken =
      key === 'Tab'
        ? this.tab(event, input, owner)
        : owner?.engine.focus.node?.control?.entry
          ? this.type(event, input, owner)
          : this.offer(event, input);
    const isNew = !repeat || !this.held.has(code);
    if (isNew) this.held.set(code, isTaken);
    if (isTaken) this.taken.add(event);
    if (isTaken) return;
    // A mapped key is the game's, so Space does not scroll the page nor F5 reload it.
    if (!input.ctrl && this.router.isMapped(code)) event.preventDefault();
    if (isNew) this.router.change(code, 1);
  }

  private offer(event: KeyboardEvent, input: KeyInput, targets?: readonly InputTarget[]): boolean {
    const isTaken = this.router.key(input, targets) !== undefined;
    if (isTaken) event.preventDefault();
    return isTaken;
  }

  /** From the last control, or back from the first, Tab goes on to the rest of the page if there is any. */
  private tab(event: KeyboardEvent, input: KeyInput, owner: InputTarget | undefined): boolean {
    const targets = this.router.scene.onShow();
    const mayLeave = hasTabStopsBeside(this.canvas, (element) => targets.some(({ mirror }) => mirror.holds(element)));
    let hasLeft = false;
    const leaveUi = mayLeave ? (): boolean => (hasLeft = true) : undefined;
    const taker = this.router.key(
      { ...input, leaveUi },
      owner?.takesKeys ? [owner, ...targets.filter((other) => other !== owner)] : targets,
    );
    if (hasLeft) taker?.mirror.leave(event.shiftKey);
    else if (taker) event.preventDefault();
    return taker !== undefined;
  }

  /** The focused control gets the key, and may leave it to the DOM field that has the focus for it. */
  private type(event: KeyboardEvent, input: KeyInput, { engine }: InputTarget): boolean {
    if (event.isComposing || event.keyCode === INPUT_METHOD_KEY) return true;
    let isNative = false;
    engine.settle();
    const answers = editingKeys(event, input).map((key) =>
      engine.keyboard.press({ ...key, leaveToHost: () => (isNative = true) }),
    );
    if (answers.includes(true) && !isNative) event.preventDefault();
    return answers.includes(true) || !NOT_TYPING.test(event.key);
  }

  private onKeyUp(event: KeyboardEvent): void {
    if (this.took(event)) this.taken.add(event);
    // macOS sends no keyup for a key that is let go while Command is down. One that is still held repeats, and so returns.
    const others = event.key === 'Meta' ? [...this.held.keys()].filter((code) => !MODIFIER.test(code)) : [];
    for (const code of [event.code, ...others]) {
      this.held.delete(code);
      this.router.change(code, 0);
    }
  }
}
