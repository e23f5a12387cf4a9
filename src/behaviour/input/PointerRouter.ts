import type { Clock } from '../../base/Clock.js';
import type { Point } from '../../base/values/geometry.js';
import type { PointerButton } from '../../markup/schema/handler-names.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { Glides } from './Glides.js';
import { Hover } from './Hover.js';
import { hitTest } from './hit-test.js';
import { inLayoutOf, scrollAround, TouchScroll } from './TouchScroll.js';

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
  /** How often it has repeated so far. */
  readonly repeats: number;
}

/** What pointer input means, once it has found its element. */
export interface PointerListener {
  /** The layers and popups that can be hit now, back to front. */
  targets(): readonly UiNode[];
  /** Whether input is swallowed everywhere else, as it is around a popup. */
  isModal(): boolean;
  /** Whether start or end effects hold input back. */
  isBlocked(): boolean;
  used(input: PointerInput): void;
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
  readonly start: PointerInput;
  repeatAt: number;
  repeats: number;
  /** A touch that may yet turn into scrolling has not been delivered. */
  isDeferred: boolean;
  /** It can only scroll: its element is disabled, or has become another's since. */
  isSpent: boolean;
  /** The slider or the like that gets it, if it goes that one's way. */
  readonly rail?: UiNode;
  /** It is dragged and never scrolls, and waits only to see whether it is a long press. */
  readonly onlyDrags: boolean;
  /** What has a tooltip, for as long as this may be a long press on it. */
  asksAbout?: UiNode;
  scroll?: TouchScroll;
}

const MULTI_CLICK_TIME = 500;
const REPEAT_TIME = 100;
/** How far a finger may wander and still tap. */
const TAP_SLOP = 8;
/** A finger that has rested on a slider for this many repeats is not on its way to a swipe. */
const HOLDING_REPEATS = 3;
const LONG_PRESS_REPEATS = 5;
const NOTCH_PIXELS = 100;

function isLong({ asksAbout, repeats }: HeldPress): boolean {
  return asksAbout !== undefined && repeats >= LONG_PRESS_REPEATS;
}

/** Sends pointer input to elements. Each input method tells whether the UI took it, so that the game can stay out. */
export class PointerRouter {
  readonly hover: Hover;
  readonly glides = new Glides();
  /** Undefined while no mouse is over the display. */
  position: Point | undefined;
  private presses: HeldPress[] = [];

  private lastClick: (Press & { readonly time: number }) | undefined;

  constructor(
    private readonly listener: PointerListener,
    private readonly clock: Clock,
  ) {
    this.hover = new Hover((node, isOver) => listener.hover(node, isOver));
  }

  /** What has a tooltip, and a finger resting on it. */
  get longPressed(): UiNode | undefined {
    return this.presses.find(isLong)?.asksAbout;
  }

  /** Whether a press at a point would be the UI's. A disabled control does nothing, but still is not the game's. */
  covers({ x, y }: Point): boolean {
    return this.listener.isModal() || this.find(x, y, () => true) !== undefined;
  }

  move(input: PointerInput): boolean {
    const held = this.heldBy(input);
    this.listener.used(input);
    if (!input.isTouch) {
      this.position = input;
      const target = this.refreshHover();
      if (target?.isEnabled) this.listener.over(target, input);
    }
    for (const press of held) this.drag(press, input);
    return held.length > 0 || this.covers(input);
  }

  down(button: PointerButton, input: PointerInput): boolean {
    // A release that the host never saw must not leave the old press stuck.
    this.cancelWhere((press) => press.button === button && press.input.id === input.id);
    this.listener.used(input);
    const taken = this.covers(input);
    if (!taken) this.listener.pressedOutside();
    const hit = this.targetAt(input);
    // A disabled element keeps a press from what lies beneath it, but may be scrolled with what is around it.
    const node = hit?.closest(({ isEnabled }) => isEnabled);
    if (!node || this.presses.some((press) => press.node === node && press.button === button)) return taken;

    const { now } = this.clock;
    const last = this.lastClick;
    const isRepeat = last?.node === node && last.button === button && now - last.time <= MULTI_CLICK_TIME;
    const drags = input.isTouch || (input.isPen && button === 'primary');
    const owner = drags ? node.closest(({ control }) => control?.ownsDrags || control?.scrollBy) : undefined;
    const yields = owner?.control?.dragAxis || owner?.control?.yieldsToScrolling;
    const rail = yields && owner?.parent?.closest(({ control }) => control?.scrollBy) ? owner : undefined;
    const caught = this.glides.stop((gliding) => node.isWithin(gliding));
    const press: HeldPress = {
      node,
      button,
      input,
      clicks: isRepeat ? last.clicks + 1 : 1,
      start: input,
      repeatAt: now + REPEAT_TIME,
      repeats: 0,
      isDeferred: true,
      isSpent: node !== hit,
      rail,
      onlyDrags: !rail && (owner?.control?.ownsDrags ?? false),
      asksAbout: input.isTouch ? hit?.closest(({ tooltip }) => tooltip) : undefined,
      // A touch that catches a gliding list holds it, and is no tap.
      scroll: drags && caught ? new TouchScroll(caught, input, now) : undefined,
    };
    const mayScroll = owner !== undefined && (press.isSpent || rail !== undefined || !owner.control?.ownsDrags);
    const waits = mayScroll || press.asksAbout;
    if (press.isSpent && !waits) return true;
    this.lastClick = { ...press, time: now };
    this.presses.push(press);
    if (!waits) this.deliver(press);
    return true;
  }

  up(button: PointerButton, input: PointerInput): boolean {
    const press = this.heldBy(input).find((held) => held.button === button);
    if (!press) return false;
    press.input = input;
    if (!isLong(press) && Math.hypot(input.x - press.start.x, input.y - press.start.y) <= TAP_SLOP) this.deliver(press);
    if (!this.drop(press)) return true;
    const { scroll } = press;
    scroll?.letGo(this.clock.now);
    if (scroll && !this.presses.some((other) => other.scroll?.owner === scroll.owner)) this.glides.start(scroll);
    if (!press.isDeferred) this.listener.pressed(this.listener.isBlocked() ? 'cancel' : 'release', press);
    if (!input.isTouch) this.refreshHover();
    return true;
  }

  /** `x` and `y` are in pixels, right and down being positive. */
  wheel(x: number, y: number, at: Point): boolean {
    // What is being dragged lies under the pointer, and the wheel is meant for what lies under that.
    const hit = this.targetAt(at, (node) => !node.closest(({ lift }) => lift));
    const node = hit?.closest(({ isEnabled }) => isEnabled);
    this.glides.stop((owner) => node?.isWithin(owner) ?? false);
    if (node && !this.listener.wheel(node, y / NOTCH_PIXELS)) scrollAround(node, x, y, true);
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
    this.glides.stop((owner) => owner.isWithin(subtree));
    if (this.lastClick?.node.isWithin(subtree)) this.lastClick = undefined;
  }

  /** For a row that now shows another item: what was aimed at the old one must not land on it. A swipe goes on. */
  spoil(row: UiNode): void {
    this.hover.forget(row);
    if (this.lastClick?.node.isWithin(row)) this.lastClick = undefined;
    for (const press of this.presses) press.isSpent ||= press.node.isWithin(row);
    this.cancelWhere(({ isSpent, isDeferred }) => isSpent && !isDeferred);
  }

  refreshHover(): UiNode | undefined {
    const { position } = this;
    const held = this.presses.find(({ input }) => !input.isTouch)?.node;
    const under = position && this.targetAt(position);
    // As in Nifty, nothing else is hovered while a button is held on an element.
    const target = held && !under?.isWithin(held) ? under?.closest((outer) => held.isWithin(outer)) : under;
    this.hover.moveTo(target, position);
    this.listener.pointAt(this.listener.isBlocked() || target !== under ? undefined : position);
    return target;
  }

  isHolding(input: PointerInput): boolean {
    return this.heldBy(input).length > 0;
  }

  update(milliseconds: number): void {
    this.glides.update(milliseconds);
    if (this.presses.length === 0) return;
    for (const press of this.presses) {
      if (this.clock.now < press.repeatAt || !this.presses.includes(press)) continue;
      press.repeatAt = Math.max(press.repeatAt + REPEAT_TIME, this.clock.now + 1);
      press.repeats++;
      if (!press.isDeferred && !this.listener.isBlocked()) this.listener.pressed('repeat', press);
      else if (press.rail && !press.asksAbout && press.repeats >= HOLDING_REPEATS) this.deliver(press);
    }
  }

  /** Hands a press to its element, unless it has turned out to be none. */
  private deliver(press: HeldPress): void {
    if (!press.isDeferred || press.isSpent || press.scroll || this.listener.isBlocked()) return;
    press.isDeferred = false;
    this.listener.pressed('press', { ...press, input: press.rail || press.onlyDrags ? press.start : press.input });
  }

  private drag(press: HeldPress, input: PointerInput): void {
    press.input = input;
    if (this.listener.isBlocked()) return;
    const [across, down] = [press.start.x - input.x, press.start.y - input.y];
    const taker = press.node.closest(({ control }) => control?.ownsDrags || control?.scrollBy);
    const { x, y } = inLayoutOf(taker ?? press.node, across, down);
    const axis = Math.abs(x) > Math.abs(y) ? 'horizontal' : 'vertical';
    const hasMoved = Math.hypot(across, down) > TAP_SLOP;
    const { rail } = press;
    if (hasMoved) press.asksAbout = undefined;
    if (
      hasMoved &&
      (press.onlyDrags || (rail && (rail.control?.dragAxis?.() === axis || press.repeats >= HOLDING_REPEATS)))
    )
      this.deliver(press);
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
    } else if (hasMoved) {
      const from = rail?.parent ?? press.node;
      const joined = this.presses.find(({ scroll }) => scroll && press.node.isWithin(scroll.owner))?.scroll?.owner;
      const owner = joined ?? (axis === 'horizontal' ? scrollAround(from, x, 0) : scrollAround(from, 0, y));
      if (owner) press.scroll = new TouchScroll(owner, input, this.clock.now);
      else if (rail?.control?.yieldsToScrolling) this.deliver(press);
      // Even if nothing can scroll that way, it is no tap any more.
      if (press.isDeferred) press.isSpent = true;
      else this.listener.pressed('drag', press);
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

  /** What is on its way out lets input through; what is disabled does not. */
  private targetAt({ x, y }: Point, accepts: (node: UiNode) => boolean = () => true): UiNode | undefined {
    return this.listener.isBlocked() ? undefined : this.find(x, y, (node) => node.isStaying && accepts(node));
  }

  private find(x: number, y: number, accepts: (node: UiNode) => boolean): UiNode | undefined {
    for (const root of this.listener.targets().toReversed()) {
      const hit = hitTest(root, x, y, accepts);
      if (hit) return hit;
    }
    return undefined;
  }
}
