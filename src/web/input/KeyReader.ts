import type { KeyInput } from '../../base/host/keys.js';
import { editingKeys } from './editing-keys.js';
import { targetOf } from './event-target.js';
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
    const target = targetOf(event, this.canvas) ?? undefined;
    const owner = this.router.scene.onShow().find(({ mirror }) => mirror.holds(target));
    // Keys meant for the page's own fields, links and buttons are not ours.
    if (!owner && target instanceof HTMLElement && !target.contains(this.canvas)) return;
    const input = {
      key: key === ' ' ? 'Space' : key,
      code,
      shift: event.shiftKey,
      ctrl: event.ctrlKey || event.metaKey,
      alt: event.altKey,
      repeat,
    };
    const typist = owner?.engine.focus.node?.control?.entry && owner;
    const isCovered = owner?.takesKeys && !this.router.keyTargets().includes(owner);
    if (owner?.takesKeys && (typist || !this.router.active)) this.router.active = owner;
    const isTaken =
      key === 'Tab'
        ? this.tab(event, input)
        : typist && !isCovered
          ? this.type(event, input, typist)
          : this.offer(event, input);
    if (typist && isCovered) event.preventDefault();
    const isNew = !repeat || !this.held.has(code);
    if (isNew) this.held.set(code, isTaken);
    if (isTaken) this.taken.add(event);
    if (isTaken) return;
    // A mapped key is the game's, so Space does not scroll the page nor F5 reload it.
    if (!input.ctrl && this.router.isMapped(code)) event.preventDefault();
    if (isNew) this.router.change(code, 1);
  }

  private offer(event: KeyboardEvent, input: KeyInput): boolean {
    const isTaken = this.router.key(input) !== undefined;
    if (isTaken) event.preventDefault();
    return isTaken;
  }

  /** From the last control, or back from the first, Tab goes on to the next UI, and then to the rest of the page. */
  private tab(event: KeyboardEvent, input: KeyInput): boolean {
    const { router } = this;
    const isOurs = (element: Element): boolean => router.scene.onShow().some(({ mirror }) => mirror.holds(element));
    const mayLeave = hasTabStopsBeside(this.canvas, isOurs);
    const targets = event.shiftKey ? router.keyTargets() : router.keyTargets().reverse();
    let hasLeft = false;
    const leaveUi = mayLeave || targets.length > 1 ? (): boolean => (hasLeft = true) : undefined;
    const taker = router.key({ ...input, leaveUi });
    if (!taker) return false;
    const index = targets.indexOf(taker) + 1;
    const onward = hasLeft ? [...targets.slice(index), ...(mayLeave ? [] : targets.slice(0, index))] : [];
    const next = onward.find(({ engine: { focus } }) => {
      focus.set(undefined);
      return focus.step(event.shiftKey ? -1 : 1);
    });
    router.active = next ?? taker;
    if (hasLeft && !next) taker.mirror.leave(event.shiftKey);
    else event.preventDefault();
    return true;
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
