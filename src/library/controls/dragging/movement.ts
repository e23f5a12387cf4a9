import type { Element } from '../../../api/Element.js';
import type { Direction } from '../../../base/host/keys.js';
import { clamp, type Point } from '../../../base/values/geometry.js';
import { toPixels } from '../../../base/values/size.js';
import { innerBox } from '../../../tree/layout/boxes.js';
import { LAST_ROUND } from '../../../tree/layout/LayoutBox.js';

const STEP = 16;
/** This much of what is moved stays on the screen, to be taken hold of again. */
const KEPT_IN_REACH = 40;

/** How far one key press moves something. */
export const STEPS: Readonly<Record<Direction, Point>> = {
  left: { x: -STEP, y: 0 },
  right: { x: STEP, y: 0 },
  up: { x: 0, y: -STEP },
  down: { x: 0, y: STEP },
};

/** Moves an element for good, and leaves its siblings where they are. */
export function moveBy(element: Element, offset: Point): void {
  const { parent, properties } = element.node;
  if (!parent) return;
  const box = element.getBox();
  const screen = element.engine.viewport;
  // What is out of reach already, as in a scroll panel, may stay so.
  const within = (from: number, by: number, low: number, high: number): number =>
    clamp(Math.round(from + by), Math.min(from, low), Math.max(from, high));
  const x = within(box.x, offset.x, KEPT_IN_REACH - box.width, screen.width - KEPT_IN_REACH);
  const y = within(box.y, offset.y, 0, screen.height - KEPT_IN_REACH);
  if (x === box.x && y === box.y) return;
  const { childLayout } = parent.properties;
  const inner = innerBox(parent, LAST_ROUND);
  if (childLayout?.startsWith('absolute')) {
    element.setPosition(x - inner.x, y - inner.y);
    return;
  }
  // A row or column has no `x` and `y`, but what one margin gains the opposite one can give up.
  const shifts = { Top: y - box.y, Right: box.x - x, Bottom: box.y - y, Left: x - box.x };
  for (const [index, [side, shift]] of Object.entries(shifts).entries()) {
    const margin = properties.margin[index];
    const isShiftedBy = childLayout !== 'center' || side === 'Top' || side === 'Left';
    if (margin && isShiftedBy)
      element.setAttribute(`margin${side}`, toPixels(margin, index % 2 ? inner.width : inner.height) + shift);
  }
}

/** Draws an element above its siblings. Layout and the Tab order stay. */
export function bringToFront(element: Element): void {
  const { parent } = element.node;
  const top = parent?.drawOrder.at(-1);
  if (parent && top && top !== element.node)
    element.setAttribute('renderOrder', Math.max(top.properties.renderOrder + 1, parent.children.length));
}
