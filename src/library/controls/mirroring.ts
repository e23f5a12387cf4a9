import type { Action, Element, Rect } from '../../api/index.js';
import { reflected } from '../../base/values/geometry.js';

/** An action as it would be in a layout from left to right. */
export function unmirrored(action: Action, { internals }: Element): Action {
  if (!internals.isMirrored) return action;
  return action === 'left' ? 'right' : action === 'right' ? 'left' : action;
}

/** Puts an element of an absolute layout at a place on the screen. In a mirrored one, its width counts too. */
export function placeAt(element: Element, { x, y, width }: Omit<Rect, 'height'>): void {
  const { innerBox, isMirrored } = (element.getParent() ?? element).internals;
  const left = isMirrored ? reflected(x, width, innerBox) : x;
  element.setPosition(Math.round(left - innerBox.x), Math.round(y - innerBox.y));
}
