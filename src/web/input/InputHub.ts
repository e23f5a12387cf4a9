import type { KeyInput } from '../../base/host/keys.js';
import type { Point } from '../../base/values/geometry.js';
import type { PointerInput, PointerRouter } from '../../behaviour/input/PointerRouter.js';
import type { PointerButton } from '../../markup/schema/handler-names.js';
import type { Engine } from '../../runtime/Engine.js';
import type { DomMirror } from '../accessibility/DomMirror.js';
import { GamepadSearch } from './GamepadSearch.js';

/** A UI that is drawn on the canvas. */
export interface InputTarget {
  readonly engine: Engine;
  readonly takesKeys: boolean;
  readonly mirror: DomMirror;
  /** From the canvas's logical pixels to its own. */
  toLocal(point: Point): Point;
}

/** Gets the input that no UI took. */
export interface GameInput {
  /** A key by its DOM code, a mouse button, a gamepad button or a stick direction, from 0 to 1. */
  change(trigger: string, value: number): void;
  /** A key has gone down. */
  key(event: KeyboardEvent): void;
  mouseAt(point: Point): void;
  /** Without a point, the finger has lifted. */
  touch(id: number, point: Point | undefined, isNew: boolean): void;
  releaseAll(): void;
}

/** In the order of the bits of `buttons`. */
const BUTTONS: readonly [PointerButton, string][] = [
  ['primary', 'MouseLeft'],
  ['secondary', 'MouseRight'],
  ['tertiary', 'MouseMiddle'],
];
/** Pixels for each of the wheel's delta modes: pixel, line and page. */
const WHEEL_UNITS = [1, 33, 600];
/** The only keys that the game gets while the player types. */
const NOT_TYPING = /^(Escape|F\d+)$/;
/** Safari marks the Enter that ends a composition by this key code alone. */
const INPUT_METHOD_KEY = 229;

/**
 * The one listener to a canvas. It offers each event to the UIs there, topmost first, and then to the game. It listens
 * to the DOM, not to Pixi, which delivers no `pointercancel`; and it captures, so it has decided before a game's
 * own listeners run.
 */
export class InputHub {
  readonly games = new Set<GameInput>();
  readonly taken = new WeakSet<Event>();
  private readonly gamepads: GamepadSearch;
  private readonly typedKeys = new Set<string>();
  private readonly buttonsDown = new Map<number, number>();

  constructor(
    private readonly canvas: HTMLElement,
    /** The UIs that are on show, topmost first. */
    private readonly targets: () => readonly InputTarget[],
    private readonly toCanvas: (clientX: number, clientY: number) => Point,
    signal: AbortSignal,
  ) {
    const options = { capture: true, signal };
    for (const type of ['pointerdown', 'pointermove', 'pointerup'] as const) {
      window.addEventListener(type, (event) => this.onPointer(event), options);
    }
    window.addEventListener('pointercancel', ({ pointerId }) => this.cancel(pointerId), options);
    window.addEventListener('keydown', (event) => this.onKeyDown(event), options);
    window.addEventListener('keyup', (event) => this.onKeyUp(event), options);
    window.addEventListener('blur', () => this.cancel(), { signal });
    canvas.addEventListener('pointerleave', () => this.offer((router) => void router.leave()), options);
    canvas.addEventListener('wheel', (event) => this.onWheel(event), { ...options, passive: false });
    canvas.addEventListener('contextmenu', (event) => this.onContextMenu(event), options);
    this.gamepads = new GamepadSearch(
      {
        press: (key, repeat) => this.offerKey({ key, repeat }),
        change: (trigger, value) => this.tellGames((game) => game.change(trigger, value)),
      },
      signal,
    );
  }

  update(milliseconds: number): void {
    this.gamepads.poll(milliseconds);
  }

  /** A second button pressed during a press arrives as a move, so presses are read from the change in `buttons`. */
  private onPointer(event: PointerEvent): void {
    const { pointerId: id, buttons, shiftKey: shift } = event;
    const before = this.buttonsDown.get(id) ?? 0;
    if (!before && !event.composedPath().includes(this.canvas)) return;
    // A drag that began elsewhere on the page is no press.
    const now =
      event.type === 'pointerup'
        ? 0
        : before || event.type === 'pointerdown'
          ? buttons || Number(event.type === 'pointerdown')
          : 0;
    if (now) this.buttonsDown.set(id, now);
    else this.buttonsDown.delete(id);
    const isTouch = event.pointerType === 'touch';
    const point = this.toCanvas(event.clientX, event.clientY);
    const inputFor = (target: InputTarget): PointerInput => ({
      ...target.toLocal(point),
      id,
      isTouch,
      shift,
      ctrl: event.ctrlKey || event.metaKey,
    });

    let isTaken = (event.type === 'pointermove' || (!isTouch && !before)) && this.move(inputFor);
    if (now !== before) isTaken = false;
    if (!isTouch) this.tellGames((game) => game.mouseAt(point));
    for (const [bit, [button, trigger]] of BUTTONS.entries()) {
      if (!((now ^ before) & (1 << bit))) continue;
      const isDown = (now & (1 << bit)) !== 0;
      isTaken = this.offer((router, target) => router[isDown ? 'down' : 'up'](button, inputFor(target)));
      if (!isTouch && !(isDown && isTaken)) this.tellGames((game) => game.change(trigger, Number(isDown)));
    }
    if (isTouch) this.tellGames((game) => game.touch(id, now ? point : undefined, !before && !isTaken));
    if (isTaken) this.taken.add(event);
  }

  /** UIs beneath the one that takes the move lose the pointer. */
  private move(inputFor: (target: InputTarget) => PointerInput): boolean {
    let isTaken = false;
    this.offer((router, target) => {
      const input = inputFor(target);
      if (isTaken && !router.isHolding(input)) router.leave();
      else isTaken = router.move(input) || isTaken;
      return false;
    });
    return isTaken;
  }

  private onWheel(event: WheelEvent): void {
    const unit = WHEEL_UNITS[event.deltaMode] ?? 1;
    const [x, y] = event.shiftKey && !event.deltaX ? [event.deltaY, 0] : [event.deltaX, event.deltaY];
    const point = this.toCanvas(event.clientX, event.clientY);
    // With Control, the wheel zooms the page.
    if (!event.ctrlKey && this.offer((router, target) => router.wheel(x * unit, y * unit, target.toLocal(point))))
      this.take(event);
  }

  private onContextMenu(event: MouseEvent): void {
    const point = this.toCanvas(event.clientX, event.clientY);
    if (this.offer((router, target) => router.covers(target.toLocal(point)))) this.take(event);
  }

  private onKeyDown(event: KeyboardEvent): void {
    const { key, repeat } = event;
    const [target] = event.composedPath();
    const owner = this.targets().find(({ mirror }) => mirror.holds(target));
    // Keys meant for the page's own fields, links and buttons are not ours.
    if (!owner && target instanceof HTMLElement && !target.contains(this.canvas)) return;
    const input = {
      key: key === ' ' ? 'Space' : key,
      shift: event.shiftKey,
      ctrl: event.ctrlKey || event.metaKey,
      alt: event.altKey,
      repeat,
    };
    if (owner?.engine.focus.node?.control?.entry) this.type(event, input, owner.engine);
    else if (this.offerKey(input)) this.take(event);
    if (!this.taken.has(event)) this.tellGames((game) => game.key(event));
  }

  /** The focused control gets the key, and may leave it to the DOM field that has the focus for it. */
  private type(event: KeyboardEvent, input: KeyInput, engine: Engine): void {
    let isNative = event.isComposing || event.keyCode === INPUT_METHOD_KEY;
    engine.settle();
    const isTaken = isNative || engine.keyboard.press({ ...input, leaveToHost: () => (isNative = true) });
    if (isTaken && !isNative) event.preventDefault();
    if (!isTaken && NOT_TYPING.test(event.key)) return;
    this.taken.add(event);
    if (!event.repeat) this.typedKeys.add(event.code);
  }

  private onKeyUp(event: KeyboardEvent): void {
    if (this.typedKeys.delete(event.code)) this.taken.add(event);
    this.tellGames((game) => game.change(event.code, 0));
  }

  private offerKey(key: KeyInput): boolean {
    return this.offer((_, { engine, takesKeys }) => takesKeys && engine.keyboard.press(key));
  }

  private cancel(id?: number): void {
    if (id === undefined) this.buttonsDown.clear();
    else this.buttonsDown.delete(id);
    this.offer((router) => void router.cancel(id));
    this.tellGames((game) => (id === undefined ? game.releaseAll() : game.touch(id, undefined, false)));
  }

  private offer(handle: (router: PointerRouter, target: InputTarget) => boolean | undefined): boolean {
    return this.targets().some((target) => {
      target.engine.settle();
      return handle(target.engine.pointer, target);
    });
  }

  private take(event: Event): void {
    this.taken.add(event);
    event.preventDefault();
  }

  private tellGames(tell: (game: GameInput) => void): void {
    for (const game of this.games) tell(game);
  }
}
