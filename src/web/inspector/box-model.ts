import type { Rect } from '../../base/values/geometry.js';
import { type Sides, type Size, toPixels } from '../../base/values/size.js';
import type { UiNode } from '../../tree/elements/UiNode.js';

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
  return inPixels(node.properties.padding, node);
}

/** Percentages are of the parent's inner box or, in a `center` layout, of its outer one. */
export function marginOf({ parent, properties }: UiNode): Sides<number> {
  if (!parent) return [0, 0, 0, 0];
  const isCentred = parent.properties.childLayout === 'center';
  return inPixels(properties.margin, isCentred ? parent : inset(parent, paddingOf(parent)));
}
