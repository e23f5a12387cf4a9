import type { Clock } from '../../base/Clock.js';
import type { Point } from '../../base/values/geometry.js';
import type { PointerButton } from '../../markup/schema/handler-names.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { Hover } from './Hover.js';
import { hitTest } from './hit-test.js';
import { scrollAround, TouchScroll } from './TouchScroll.js';

/** A pointer as the host reports it, in the pixels of the display. Each finger has an id of its own. */
export interface PointerInput extends Point {
  readonly id?: number;
  readonly isTouch?: boolean;
  /** A pen hovers as a mouse does, and scrolls by dragging as a finger does. */
  readonly isPen?: boolean;
  readonly shift?: boolean;
  readonly ctrl?: boolean;
}

export type PressPhase = 'press' | 'repeat' | 'drag' | 'release' | 'cancel';

/** A button held down on an element. */
export interface Press {
  readonly node: UiNode;
  readonly button: PointerButton;
  input: PointerInput;
  /** 2 for the second press of a double click, and so on. */
  readonly clicks: number;
}

/** What pointer input means, once it has found its element. */
export interface PointerListener {
  /** The layers and popups that can be hit now, back to front. */
  targets(): readonly UiNode[];
  /** Whether input is swallowed everywhere else, as it is around a popup. */
  isModal(): boolean;
  /** Whether start or end effects hold input back. */
  isBlocked(): boolean;
  hover(node: UiNode, isOver: boolean): void;
  /** The pointer's place changed, or what is under it did. */
  pointAt(point: Point | undefined): void;
  over(node: UiNode, input: PointerInput): void;
  pressed(phase: PressPhase, press: Press): void;
  /** A press that is the game's. */
  pressedOutside(): void;
  /** Whether a handler took it. */
  wheel(node: UiNode, notches: number): boolean;
}

interface HeldPress extends Press {
  readonly start: Point;
  repeatAt: number;
  /** A touch that may yet turn into scrolling has not been delivered. */
  isDeferred: boolean;
  scroll?: TouchScroll;
}

const MULTI_CLICK_TIME = 500;
const REPEAT_TIME = 100;
/** How far a finger may wander and still tap. */
const TAP_SLOP = 8;
const NOTCH_PIXELS = 100;

/** Sends pointer input to elements. Each input method tells whether the UI took it, so that the game can stay out. */
export class PointerRouter {
  readonly hover: Hover;
  /** Undefined while no mouse is over the display. */
  position: Point | undefined;
  private presses: HeldPress[] = [];
  private gliding: TouchScroll | undefined;
  private lastClick: (Press & { readonly time: number }) | undefined;

  constructor(
    private readonly listener: PointerListener,
    private readonly clock: Clock,
  ) {
    this.hover = new Hover((node, isOver) => listener.hover(node, isOver));
  }

  /** Whether a press at a point would be the UI's. A disabled control does nothing, but still is not the game's. */
  covers({ x, y }: Point): boolean {
    return this.listener.isModal() || this.find(x, y, () => true) !== undefined;
  }

  move(input: PointerInput): boolean {
    const held = this.heldBy(input);
    if (!input.isTouch) {
      this.position = input;
      const target = this.refreshHover();
      if (target) this.listener.over(target, input);
    }
    for (const press of held) this.drag(press, input);
    return held.length > 0 || this.covers(input);
  }

  down(button: PointerButton, input: PointerInput): boolean {
    // A release that the host never saw must not leave the old press stuck.
    this.cancelWhere((press) => press.button === button && press.input.id === input.id);
    const stoppedGlide = this.gliding !== undefined;
    this.gliding = undefined;
    const taken = this.covers(input);
    if (!taken) this.listener.pressedOutside();
    const node = this.targetAt(input);
    if (!node || this.presses.some((press) => press.node === node && press.button === button)) return taken;

    const { now } = this.clock;
    const last = this.lastClick;
    const isRepeat = last?.node === node && last.button === button && now - last.time <= MULTI_CLICK_TIME;
    const drags = input.isTouch || (input.isPen && button === 'primary');
    const owner = drags ? node.closest(({ control }) => control?.ownsDrags || control?.scrollBy) : undefined;
    const isDeferred = owner !== undefined && !owner.control?.ownsDrags;
    const press: HeldPress = {
      node,
      button,
      input,
      clicks: isRepeat ? last.clicks + 1 : 1,
      start: input,
      repeatAt: now + REPEAT_TIME,
      isDeferred,
    };
    // A touch that catches a gliding list holds it, and is no tap.
    if (isDeferred && stoppedGlide) press.scroll = new TouchScroll(owner, input, now);
    this.lastClick = { ...press, time: now };
    this.presses.push(press);
    if (!isDeferred) this.listener.pressed('press', press);
    return true;
  }

  up(button: PointerButton, input: PointerInput): boolean {
    const press = this.heldBy(input).find((held) => held.button === button);
    if (!press) return false;
    press.input = input;
    if (press.isDeferred && !press.scroll && Math.hypot(input.x - press.start.x, input.y - press.start.y) <= TAP_SLOP) {
      press.isDeferred = false;
      this.listener.pressed('press', press);
    }
    if (!this.drop(press)) return true;
    press.scroll?.letGo(this.clock.now);
    this.gliding = this.presses.some(({ scroll }) => scroll && scroll.owner === press.scroll?.owner)
      ? undefined
      : press.scroll;
    if (!press.isDeferred) this.listener.pressed('release', press);
    return true;
  }

  /** `x` and `y` are in pixels, right and down being positive. */
  wheel(x: number, y: number, at: Point): boolean {
    this.gliding = undefined;
    const node = this.targetAt(at);
    if (node && !this.listener.wheel(node, y / NOTCH_PIXELS)) scrollAround(node, x, y);
    return this.covers(at);
  }

  /** Ends the presses of one pointer, or of all, without a click. */
  cancel(id?: number): void {
    this.cancelWhere((press) => id === undefined || press.input.id === id);
  }

  /** The mouse has left the display. */
  leave(): void {
    this.position = undefined;
    this.refreshHover();
  }

  /** Lets go of elements that are being hidden, disabled or removed. */
  forget(subtree: UiNode): void {
    this.hover.forget(subtree);
    this.cancelWhere(({ node }) => node.isWithin(subtree));
    if (this.gliding?.owner.isWithin(subtree)) this.gliding = undefined;
    if (this.lastClick?.node.isWithin(subtree)) this.lastClick = undefined;
  }

  refreshHover(): UiNode | undefined {
    const { position } = this;
    const target = position && this.targetAt(position);
    this.hover.moveTo(target, position);
    this.listener.pointAt(this.listener.isBlocked() ? undefined : position);
    return target;
  }

  isHolding(input: PointerInput): boolean {
    return this.heldBy(input).length > 0;
  }

  get isGliding(): boolean {
    return this.gliding !== undefined;
  }

  update(milliseconds: number): void {
    if (this.gliding && !this.gliding.glide(milliseconds)) this.gliding = undefined;
    if (this.presses.length === 0) return;
    for (const press of this.presses) {
      if (press.isDeferred || this.clock.now < press.repeatAt || !this.presses.includes(press)) continue;
      press.repeatAt = Math.max(press.repeatAt + REPEAT_TIME, this.clock.now + 1);
      if (!this.listener.isBlocked()) this.listener.pressed('repeat', press);
    }
  }

  private drag(press: HeldPress, input: PointerInput): void {
    press.input = input;
    const [x, y] = [press.start.x - input.x, press.start.y - input.y];
    if (!press.isDeferred) {
      this.listener.pressed('drag', press);
    } else if (press.scroll) {
      // Several fingers move it as far as they move on average.
      const { owner } = press.scroll;
      press.scroll.dragTo(
        input,
        this.clock.now,
        1 / this.presses.filter(({ scroll }) => scroll?.owner === owner).length,
      );
    } else if (Math.hypot(x, y) > TAP_SLOP) {
      const joined = this.presses.find(({ scroll }) => scroll && press.node.isWithin(scroll.owner))?.scroll?.owner;
      const owner =
        joined ?? (Math.abs(x) > Math.abs(y) ? scrollAround(press.node, x, 0) : scrollAround(press.node, 0, y));
      if (owner) press.scroll = new TouchScroll(owner, input, this.clock.now);
    }
  }

  private cancelWhere(test: (press: HeldPress) => boolean): void {
    for (const press of this.presses.filter(test)) {
      if (this.drop(press) && !press.isDeferred) this.listener.pressed('cancel', press);
    }
  }

  /** False if a handler has ended the press in the meantime. */
  private drop(press: HeldPress): boolean {
    const wasHeld = this.presses.includes(press);
    this.presses = this.presses.filter((other) => other !== press);
    return wasHeld;
  }

  private heldBy({ id }: PointerInput): HeldPress[] {
    return this.presses.filter(({ input }) => input.id === id);
  }

  private targetAt({ x, y }: Point): UiNode | undefined {
    return this.listener.isBlocked() ? undefined : this.find(x, y, (node) => node.isUsable);
  }

  private find(x: number, y: number, accepts: (node: UiNode) => boolean): UiNode | undefined {
    for (const root of this.listener.targets().toReversed()) {
      const hit = hitTest(root, x, y, accepts);
      if (hit) return hit;
    }
    return undefined;
  }
}
