import type { Point } from '../../base/values/geometry.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { isTargetAt } from './hit-test.js';

/** The elements under the pointer. Every enter is matched by one leave, however the element goes. */
export class Hover {
  /** The outermost first. */
  nodes: readonly UiNode[] = [];

  constructor(private readonly changed: (node: UiNode, isOver: boolean) => void) {}

  has(node: UiNode): boolean {
    return this.nodes.includes(node);
  }

  /** The topmost element is hovered, and so are the ancestors that the pointer is also over. */
  moveTo(target: UiNode | undefined, point: Point | undefined): void {
    const nodes: UiNode[] = [];
    for (let node = target; node && point; node = node.parent) {
      if (isTargetAt(node, point.x, point.y)) nodes.unshift(node);
    }
    this.replace(nodes);
  }

  forget(subtree: UiNode): void {
    this.replace(this.nodes.filter((node) => !node.isWithin(subtree)));
  }

  private replace(nodes: readonly UiNode[]): void {
    const left = this.nodes.filter((node) => !nodes.includes(node)).reverse();
    const entering = nodes.filter((node) => !this.has(node));
    // One at a time, because an effect that starts here may hide or remove the next.
    for (const node of left) {
      if (!this.has(node)) continue;
      this.nodes = this.nodes.filter((other) => other !== node);
      node.beforeHover = undefined;
      this.changed(node, false);
    }
    for (const node of entering) {
      if (node.isDisposed || !node.isShown || this.has(node)) continue;
      this.nodes = [...this.nodes, node];
      if (node.pen && node.scopes.some(({ readsHover }) => readsHover))
        node.beforeHover = { pen: node.pen, art: node.art };
      this.changed(node, true);
    }
  }
}
