import type { Rect } from '../../base/values/geometry.js';
import { type Sides, type Size, toPixels } from '../../base/values/size.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { ownPadding } from '../../tree/layout/boxes.js';

function inPixels([top, right, bottom, left]: Sides<Size>, { width, height }: Rect): Sides<number> {
  return [toPixels(top, height), toPixels(right, width), toPixels(bottom, height), toPixels(left, width)];
}

export function inset({ x, y, width, height }: Rect, [top, right, bottom, left]: Sides<number>, sign = 1): Rect {
  return {
    x: x + sign * left,
    y: y + sign * top,
    width: width - sign * (left + right),
    height: height - sign * (top + bottom),
  };
}

export function paddingOf(node: UiNode): Sides<number> {
  return node.frame?.padding ?? ownPadding(node, node.width, node.height);
}

/** Percentages are of the parent's inner box, in `center` of its outer one, and in flex and grid all of its width. */
export function marginOf({ parent, properties }: UiNode): Sides<number> {
  if (!parent) return [0, 0, 0, 0];
  const isCentred = parent.properties.childLayout === 'center';
  const range = isCentred ? parent : inset(parent, paddingOf(parent));
  return inPixels(properties.margin, parent.layout ? { ...range, height: range.width } : range);
}
