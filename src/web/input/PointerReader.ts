import type { Point } from '../../base/values/geometry.js';
import type { PointerButton } from '../../markup/schema/handler-names.js';
import { targetOf } from './event-target.js';
import { type InputRouter, MOUSE_TRIGGERS, type PointerState } from './InputRouter.js';
import type { InputTarget } from './InputTarget.js';

/** In the order of the bits of `buttons`. */
const BUTTONS: readonly PointerButton[] = ['primary', 'secondary', 'tertiary'];
/** Pixels for each of the wheel's delta modes: pixel, line and page. */
const WHEEL_UNITS = [1, 33, 600];
/** The browser sends these after a pointer event, for the same thing that the player did. */
const AFTER_PRESS = ['mousedown', 'mouseup', 'click', 'auxclick', 'dblclick', 'touchstart', 'touchend', 'touchcancel'];
const AFTER_MOVE = ['mousemove', 'touchmove'];

type Taker = InputTarget | undefined;

interface Gesture {
  /** The buttons that are down, and who took each. */
  readonly buttons: Map<PointerButton, Taker>;
  /** Who took the first. The browser sends one `pointerdown` and one `pointerup` for them all. */
  owner: Taker;
}

/**
 * Reads the pointer over a canvas from the DOM, since Pixi delivers no `pointercancel`, and knows whose each event is.
 * A gesture is that of whoever took its press, from the press to the click.
 */
export class PointerReader {
  /** By pointer. */
  private readonly gestures = new Map<number, Gesture>();
  private readonly takers = new WeakMap<Event, Taker>();
  /** Handlers are running for an event whose taker is not known yet. */
  isReading = false;
  private lastPress: Taker;
  private lastMove: Taker;

  constructor(
    private readonly canvas: HTMLElement,
    private readonly router: InputRouter,
    private readonly toCanvas: (clientX: number, clientY: number) => Point,
    private readonly changed: () => void,
    signal: AbortSignal,
  ) {
    const options = { capture: true, signal };
    for (const type of ['pointerdown', 'pointermove', 'pointerup'] as const)
      window.addEventListener(type, (event) => this.onPointer(event), options);
    for (const type of [...AFTER_PRESS, ...AFTER_MOVE])
      window.addEventListener(type, (event) => this.takers.set(event, this.takerOf(event)), {
        ...options,
        passive: true,
      });
    window.addEventListener('pointercancel', (event) => this.onCancel(event), options);
    window.addEventListener('blur', () => this.forgetGestures(), { signal });
    canvas.addEventListener('pointerleave', ({ pointerType }) => pointerType === 'touch' || router.leave(), options);
    canvas.addEventListener('wheel', (event) => this.onWheel(event), { ...options, passive: false });
    canvas.addEventListener('contextmenu', (event) => this.onContextMenu(event), options);
    // The middle button would start the browser's own scrolling.
    canvas.addEventListener(
      'mousedown',
      (event) => event.button === 1 && this.keepFromBrowser(event, 'tertiary'),
      options,
    );
  }

  /** The UIs whose presses are under way. */
  get holders(): InputTarget[] {
    return [...this.gestures.values()].flatMap(({ owner }) => owner ?? []);
  }

  /** The UI that took an event. Pixi and the game may hear of one first, and are then told who is going to take it. */
  takerOf(event: Event): Taker {
    if (this.takers.has(event)) return this.takers.get(event);
    const { type, pointerId, clientX, clientY, ctrlKey } = event as PointerEvent;
    const gesture = type.startsWith('pointer') ? this.gestures.get(pointerId) : undefined;
    if (gesture) return gesture.owner;
    if (!this.isOnCanvas(event) && !isMadeUp(event)) return undefined;
    if (AFTER_PRESS.includes(type)) return this.lastPress;
    if (AFTER_MOVE.includes(type)) return this.lastMove;
    if (clientX === undefined || type === 'pointerup' || (type === 'wheel' && ctrlKey)) return undefined;
    return (type === 'contextmenu' && this.lastPress) || this.router.coverAt(this.toCanvas(clientX, clientY));
  }

  /** A second button pressed during a press arrives as a move, so presses are read from the change in `buttons`. */
  private onPointer(event: PointerEvent): void {
    const { type, pointerId } = event;
    const gesture = this.gestures.get(pointerId) ?? { buttons: new Map<PointerButton, Taker>(), owner: undefined };
    const held = gesture.buttons;
    const isNew = held.size === 0;
    if (isMadeUp(event) || (held.size === 0 && !this.isOnCanvas(event))) return;
    const pointer = this.stateOf(event);
    this.isReading = true;
    // A drag that began elsewhere on the page is no press.
    const buttons =
      type === 'pointerdown' ? event.buttons || 1 : type === 'pointermove' && held.size > 0 ? event.buttons : 0;
    let taker = held.size > 0 || type === 'pointerup' ? this.takerOf(event) : undefined;
    if (type === 'pointermove' || (!pointer.isTouch && held.size === 0)) {
      const hovered = this.router.move(pointer);
      if (held.size === 0 && type === 'pointermove') taker = hovered;
    }
    for (const [bit, button] of BUTTONS.entries()) {
      const isDown = (buttons & (1 << bit)) !== 0;
      if (isDown === held.has(button)) continue;
      taker = isDown ? this.router.press(button, pointer) : held.get(button);
      this.lastPress = taker;
      if (isDown) held.set(button, taker);
      else if (held.delete(button)) this.router.release(button, pointer, taker);
    }
    this.isReading = false;
    if (isNew) gesture.owner = taker;
    if (held.size > 0) this.gestures.set(pointerId, gesture);
    else this.gestures.delete(pointerId);
    this.lastMove = gesture.owner;
    this.takers.set(event, gesture.owner);
    if (!isNew || held.size > 0) this.changed();
  }

  private onCancel(event: PointerEvent): void {
    if (!this.gestures.has(event.pointerId)) return;
    this.lastPress = this.takerOf(event);
    this.takers.set(event, this.lastPress);
    this.gestures.delete(event.pointerId);
    this.router.cancel(this.stateOf(event));
    this.changed();
  }

  private forgetGestures(): void {
    this.gestures.clear();
    this.changed();
  }

  private onWheel(event: WheelEvent): void {
    const unit = WHEEL_UNITS[event.deltaMode] ?? 1;
    const [x, y] = event.shiftKey && !event.deltaX ? [event.deltaY, 0] : [event.deltaX, event.deltaY];
    const expected = this.takerOf(event);
    // With Control, the wheel zooms the page.
    const taker = event.ctrlKey
      ? undefined
      : (this.router.wheel(x * unit, y * unit, this.toCanvas(event.clientX, event.clientY)) ?? expected);
    this.takers.set(event, taker);
    if (taker) event.preventDefault();
  }

  private onContextMenu(event: MouseEvent): void {
    this.takers.set(event, this.takerOf(event));
    this.keepFromBrowser(event, 'secondary');
  }

  private keepFromBrowser(event: MouseEvent, button: PointerButton): void {
    if (this.takerOf(event) || this.router.isMapped(MOUSE_TRIGGERS[button])) event.preventDefault();
  }

  private isOnCanvas(event: Event): boolean {
    return targetOf(event, this.canvas) === this.canvas;
  }

  private stateOf({
    clientX,
    clientY,
    pointerId,
    pointerType,
    shiftKey,
    ctrlKey,
    metaKey,
  }: PointerEvent): PointerState {
    return {
      ...this.toCanvas(clientX, clientY),
      id: pointerId,
      isTouch: pointerType === 'touch',
      isPen: pointerType === 'pen',
      shift: shiftKey,
      ctrl: ctrlKey || metaKey,
    };
  }
}

/** While any object has `eventMode: 'dynamic'`, Pixi sends the document a move with no buttons every few frames. */
function isMadeUp({ type, target, isTrusted }: Event): boolean {
  return type === 'pointermove' && target === document && !isTrusted;
}
