import type { Direction } from '../../base/host/keys.js';
import { nearestInDirection } from '../../base/values/nearest.js';
import type { UiNode } from '../../tree/elements/UiNode.js';

const OVERRIDES = { up: 'focusUp', down: 'focusDown', left: 'focusLeft', right: 'focusRight' } as const;

/** Which element has the keyboard and the gamepad, and where focus goes next. */
export class Focus {
  node: UiNode | undefined;

  constructor(
    /** The layers, or the popup, that focus is kept within. */
    private readonly roots: () => readonly UiNode[],
    private readonly changed: (lost: UiNode | undefined, gained: UiNode | undefined) => void,
  ) {}

  canFocus(node: UiNode): boolean {
    return (
      node.properties.focusable && node.isUsable && !node.isDisposed && this.roots().some((root) => node.isWithin(root))
    );
  }

  /** An element that cannot have the focus leaves it where it is. */
  set(node: UiNode | undefined): void {
    const lost = this.node;
    if (node === lost || (node && !this.canFocus(node))) return;
    this.node = node;
    this.changed(lost, node);
  }

  /** The preferred element, or the first that can be focused inside it, or else the first of all. */
  start(preferred?: UiNode): void {
    this.set(this.entryOf(preferred) ?? this.first());
  }

  /** Moves on from a subtree that is about to be hidden, disabled or removed. */
  leave(subtree: UiNode): void {
    if (!this.node?.isWithin(subtree)) return;
    let isPast = false;
    const after = new Set<UiNode>();
    subtree.root.walk((node) => {
      if (isPast) after.add(node);
      isPast ||= node === subtree;
    });
    const others = this.tabOrder().filter((node) => node.properties.autoFocus && !node.isWithin(subtree));
    this.set(others.find((node) => after.has(node)) ?? others.at(-1));
  }

  /** Takes the focus off a text field, which gives the game its keys back. False if none had it. */
  stopTyping(): boolean {
    if (!this.node?.control?.entry) return false;
    this.set(undefined);
    return true;
  }

  /** Past either end it goes round, or else gives the focus up and calls `leave`. */
  step(by: 1 | -1, leave?: () => void): boolean {
    const order = this.tabOrder();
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
    const others = this.tabOrder().filter((other) => other !== node);
    // Inside something that scrolls, what is scrolled out of view comes before what is outside.
    const scroller = node.parent?.closest(({ control }) => control?.scrollIntoView);
    const inside =
      scroller &&
      nearestInDirection(
        node,
        others.filter((other) => other.isWithin(scroller)),
        direction,
      );
    return this.jumpTo(inside ?? nearestInDirection(node, others, direction));
  }

  /** The element itself, or the first inside it that focus may start on. */
  private entryOf(target: UiNode | undefined): UiNode | undefined {
    return target?.find((node) => (node === target || node.properties.autoFocus) && this.canFocus(node));
  }

  private first(): UiNode | undefined {
    return this.tabOrder().find(({ properties }) => properties.autoFocus);
  }

  private jumpTo(node: UiNode | undefined): boolean {
    if (!node) return false;
    this.set(node);
    revealAround(node);
    return true;
  }

  private tabOrder(): UiNode[] {
    const order: UiNode[] = [];
    for (const root of this.roots()) {
      root.walk((node) => {
        if (node.allowsUse && node.properties.focusable) order.push(node);
        return node.allowsUse;
      });
    }
    for (const node of order.filter(({ attributes }) => attributes.focusableInsertBeforeElementId)) {
      const before = order.find(({ id }) => id === node.attribute('focusableInsertBeforeElementId')?.trim());
      if (!before || before === node) continue;
      order.splice(order.indexOf(node), 1);
      order.splice(order.indexOf(before), 0, node);
    }
    return order;
  }
}

/** Scrolls every control around an element so that it shows. */
export function revealAround(node: UiNode): void {
  let area = node;
  for (let outer = node.parent; outer; outer = outer.parent) {
    if (!outer.control?.scrollIntoView) continue;
    outer.control.scrollIntoView(area);
    area = outer;
  }
}
