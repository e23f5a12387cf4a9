import type { UiNode } from '../../tree/elements/UiNode.js';
import { findAmongChildren } from '../../tree/paint/reach.js';

/** An element that its own hover has moved still counts where it was, or it would flicker in and out. */
export function isTargetAt(node: UiNode, x: number, y: number): boolean {
  if (!node.takesPointer || !node.pen) return false;
  if (node.pen.hits(node, x, y)) return node.covers?.(node.pen.toLayout(x, y)) ?? true;
  const { beforeHover } = node;
  if (beforeHover && beforeHover.art !== node.art && beforeHover.pen.hits(node, x, y)) return true;
  return (node.runningEffects?.some(({ isHover }) => isHover) && node.parent?.childPen?.hits(node, x, y)) ?? false;
}

/** The topmost element under a point that takes the pointer and passes a test, as things were last drawn. */
export function hitTest(node: UiNode, x: number, y: number, accepts: (node: UiNode) => boolean): UiNode | undefined {
  if (!node.visible || !node.pen) return undefined;
  const { childPen } = node;
  if (childPen && node.children.length > 0 && (!node.properties.childClip || childPen.shows(x, y))) {
    const hit = findAmongChildren(node, childPen.toLayout(x, y), (child) => hitTest(child, x, y, accepts));
    if (hit) return hit;
  }
  return isTargetAt(node, x, y) && accepts(node) ? node : undefined;
}
