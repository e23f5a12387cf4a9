import type { UiNode } from '../elements/UiNode.js';
import { type RepeatContext, Repeater } from './Repeater.js';

/** The `<repeat>` tags of one UI. Those on show are polled. */
export class Repeats {
  private readonly repeaters = new WeakMap<UiNode, Repeater[]>();
  /** Outer ones come before those in their rows, because they are met first. */
  private readonly onShow = new Set<UiNode>();

  constructor(private readonly context: RepeatContext) {}

  /** Makes the first rows of an element that has just been built. */
  start(node: UiNode): void {
    const { tag, children } = node.innerScope.definition;
    if (tag === 'control' || !children.some((child) => child.tag === 'repeat')) return;
    const repeaters = children.flatMap((child, order) =>
      child.tag === 'repeat' ? [new Repeater(node, child, order, this.context)] : [],
    );
    this.repeaters.set(node, repeaters);
    for (const repeater of repeaters) repeater.sync();
  }

  follow(node: UiNode): void {
    if (this.repeaters.has(node)) this.onShow.add(node);
  }

  forget(node: UiNode): void {
    this.onShow.delete(node);
  }

  sync(subtree?: UiNode): void {
    if (this.onShow.size === 0) return;
    for (const node of this.onShow) {
      if (subtree && !node.isWithin(subtree)) continue;
      for (const repeater of this.repeaters.get(node) as Repeater[]) repeater.sync();
    }
  }
}
