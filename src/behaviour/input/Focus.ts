import type { Clock } from '../../base/Clock.js';
import type { Direction } from '../../base/host/keys.js';
import { intersect, type Rect } from '../../base/values/geometry.js';
import { nearestInDirection } from '../../base/values/nearest.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { areTwins, heirOf, tabOrder } from './tab-order.js';

const OVERRIDES = { up: 'focusUp', down: 'focusDown', left: 'focusLeft', right: 'focusRight' } as const;

/** Milliseconds in which a second confirm is still meant for the element that the first took away. */
const DOUBLE_PRESS_TIME = 500;

/** How an element is brought into view: not at all, by scrolling, or also by raising the window that it is in. */
type Showing = 'as it is' | 'scrolled' | 'raised';

interface FocusHost {
  /** The layers, or the popup, that focus is kept within. */
  roots(): readonly UiNode[];
  layOut(root: UiNode): void;
  drawnBoxOf(node: UiNode): Rect & { readonly isInView: boolean };
  changed(lost: UiNode | undefined, gained: UiNode | undefined): void;
}

/** Which element has the keyboard and the gamepad, and where focus goes next. */
export class Focus {
  node: UiNode | undefined;
  /** The player has clicked or confirmed it since it got the focus. */
  wasUsed = false;
  /** Bringing it into view waits for the next layout. */
  private showing: Showing = 'as it is';
  private guardedUntil = 0;
  private confirmedAt = Number.NEGATIVE_INFINITY;
  /** What was hidden as the player used it. It gets the focus back when it shows, unless the player has gone on. */
  private owed: UiNode | undefined;
  /** The parent that the focus has just left, for want of a child to take it. */
  private vacated: { readonly parent: UiNode; readonly time: number } | undefined;

  constructor(
    private readonly host: FocusHost,
    private readonly clock: Clock,
  ) {}

  /** Whether a confirm is still meant for something that has gone. A field takes it as typing. */
  get isGuarded(): boolean {
    return this.clock.now < this.guardedUntil && !this.node?.control?.entry;
  }

  noteConfirm(): void {
    this.confirmedAt = this.clock.now;
  }

  /** For when what the player has just confirmed goes away, and something else takes its place. */
  guardAfterConfirm(): void {
    if (this.clock.now - this.confirmedAt < DOUBLE_PRESS_TIME) this.guard();
  }

  canFocus(node: UiNode): boolean {
    return node.isEnabled && this.canRestOn(node);
  }

  /** An element that cannot have the focus leaves it where it is. */
  set(node: UiNode | undefined, showing: Showing = 'scrolled'): void {
    if (!node || (node.isFocusStop && this.canRestOn(node))) this.put(node, showing);
  }

  /** The preferred element, or the first that can be focused inside it, or else the first of all. */
  start(preferred?: UiNode): void {
    this.set(this.entryOf(preferred) ?? this.first());
  }

  /** After a popup. What it has disabled still gets the focus back, so that the player keeps their place. */
  giveBack(node: UiNode): void {
    if (!node.control?.entry && this.canRestOn(node)) this.put(node, 'scrolled');
    else this.start(node);
    // The game may only now act on the popup's answer.
    this.wasUsed = this.node === node;
  }

  /** Moves on from a subtree that is about to be hidden or removed. */
  leave(subtree: UiNode): void {
    const { node: lost, wasUsed } = this;
    if (!lost?.isWithin(subtree)) return;
    const heir = heirOf(subtree, this.host.roots());
    this.set(heir);
    if (wasUsed && heir && areTwins(heir, lost)) this.guard();
    else if (wasUsed) this.guardAfterConfirm();
    if (wasUsed) this.owed = subtree;
    const { parent } = subtree;
    if (parent && !heir?.isWithin(parent)) this.vacated = { parent, time: this.clock.now };
  }

  /** The same for one that has been disabled. Where the next confirm would then do what was not meant, the focus stays. */
  leaveDisabled(subtree: UiNode): void {
    const { node } = this;
    if (!node?.isWithin(subtree)) return;
    const heir = heirOf(subtree, this.host.roots());
    if (node.control?.entry || !(this.wasUsed || (heir && areTwins(heir, node)))) this.set(heir);
  }

  /** For a subtree that is shown again. */
  comeBack(subtree: UiNode): void {
    const entry = this.owed === subtree && !this.wasUsed && this.entryOf(subtree);
    if (entry) this.set(entry);
  }

  /** What code adds in place of what it has just removed takes the focus over. */
  arrive(added: UiNode): void {
    const { vacated } = this;
    if (vacated?.time !== this.clock.now || added.parent !== vacated.parent || added.host) return;
    const entry = added.find((node) => node.properties.autoFocus && this.canFocus(node));
    if (entry) this.set(entry);
  }

  /** Takes the focus off an element within these, and gives that element. */
  takeFrom(subtrees: readonly UiNode[]): UiNode | undefined {
    const { node } = this;
    if (!subtrees.some((subtree) => node?.isWithin(subtree))) return undefined;
    this.set(undefined);
    return node;
  }

  /** Gives the focus that a removed row had to the first of some rows that can take it, in the same place if it can. */
  passToRows(lost: UiNode, rows: readonly (readonly UiNode[])[], isReplacement: boolean): void {
    const parent = rows[0]?.[0]?.parent;
    if (this.node || !parent) return;
    for (const [index, row] of rows.entries()) {
      const find = (test: (node: UiNode) => boolean): UiNode | undefined =>
        row.map((root) => root.find((node) => test(node) && this.canFocus(node))).find(Boolean);
      const heir = find((node) => areTwins(node, lost)) ?? find(({ properties }) => properties.autoFocus);
      if (!heir) continue;
      this.set(heir);
      if (!isReplacement || index > 0 || !areTwins(heir, lost)) this.guard();
      return;
    }
    if (this.host.roots().some((root) => parent.isWithin(root))) this.set(heirOf(parent, this.host.roots()));
    this.guard();
  }

  /** Takes the focus off a text field, which gives the game its keys back. False if none had it. */
  stopTyping(): boolean {
    if (!this.node?.control?.entry) return false;
    this.set(undefined);
    return true;
  }

  /** Past either end it goes round, or else gives the focus up and calls `leave`. */
  step(by: 1 | -1, leave?: () => void): boolean {
    const order = tabOrder(this.host.roots(), this.node, true);
    const index = this.node ? order.indexOf(this.node) : -1;
    if (leave && index >= 0 && !order[index + by]) {
      this.set(undefined);
      leave();
      return true;
    }
    return this.jumpTo(order.at(index < 0 ? Math.min(by, 0) : (index + by) % order.length));
  }

  move(direction: Direction): boolean {
    const { node } = this;
    if (!node) return this.jumpTo(this.first());
    const id = node.attribute(OVERRIDES[direction])?.trim();
    const named = this.entryOf(id ? node.root.findById(id) : undefined);
    if (named) return this.jumpTo(named);
    const others = tabOrder(this.host.roots(), undefined, true).flatMap((other) =>
      other === node ? [] : { ...this.host.drawnBoxOf(other), node: other },
    );
    // Inside something that scrolls, what is scrolled out of view comes before what is outside.
    const scroller = node.parent?.closest(({ control }) => control?.scrollIntoView);
    const inside = scroller ? others.filter((other) => other.node.isWithin(scroller)) : [];
    const from = this.host.drawnBoxOf(node);
    return this.jumpTo(
      (nearestInDirection(from, inside, direction) ?? nearestInDirection(from, others, direction))?.node,
    );
  }

  /** For before a layout that may move it. What the player has scrolled away from stays away. */
  keepInView(): void {
    const { node } = this;
    if (this.showing === 'as it is' && node?.pen && this.host.drawnBoxOf(node).isInView) this.showing = 'scrolled';
  }

  /** For after each layout. */
  showNewFocus(): void {
    const { node, showing } = this;
    this.showing = 'as it is';
    if (node && showing !== 'as it is') this.reveal(node, showing);
  }

  /** Scrolls every control around an element so that it shows. */
  reveal(node: UiNode, showing: Showing = 'raised'): void {
    const views: Rect[] = [];
    for (let outer = node.parent; outer; outer = outer.parent) {
      const { control } = outer;
      if (!control?.scrollIntoView || (showing !== 'raised' && !control.scrollBy)) continue;
      this.host.layOut(node.root);
      control.scrollIntoView(views.reduce(intersect, node));
      views.push(outer);
    }
    if (views.length > 0) this.host.layOut(node.root);
  }

  private put(node: UiNode | undefined, showing: Showing): void {
    const lost = this.node;
    if (showing !== 'as it is' || node !== lost) this.showing = showing;
    if (node === lost) return;
    this.node = node;
    this.wasUsed = false;
    this.guardedUntil = 0;
    this.vacated = this.owed = undefined;
    this.host.changed(lost, node);
  }

  private guard(): void {
    this.guardedUntil = this.clock.now + DOUBLE_PRESS_TIME;
  }

  private canRestOn(node: UiNode): boolean {
    return (
      node.properties.focusable &&
      node.isStaying &&
      !node.isDisposed &&
      this.host.roots().some((root) => node.isWithin(root))
    );
  }

  /** The element itself, or the first inside it that focus may start on. */
  private entryOf(target: UiNode | undefined): UiNode | undefined {
    return target?.find((node) => (node === target || node.properties.autoFocus) && this.canFocus(node));
  }

  private first(): UiNode | undefined {
    return tabOrder(this.host.roots()).find(({ properties }) => properties.autoFocus);
  }

  private jumpTo(node: UiNode | undefined): boolean {
    if (!node) return false;
    this.set(node, 'raised');
    this.showNewFocus();
    return true;
  }
}
