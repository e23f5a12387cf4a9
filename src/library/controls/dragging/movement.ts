import { Control, type Element, type Nifty, type Point, type Rect } from '../../../api/index.js';
import type { Direction } from '../../../base/host/keys.js';
import { clamp } from '../../../base/values/geometry.js';
import { toPixels } from '../../../base/values/size.js';
import { placeAt } from '../mirroring.js';
import { closest } from '../traverse.js';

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

const moved = new WeakSet<Element>();

/** Moves an element for good, and leaves its siblings where they are. It comes back if the screen shrinks past it. */
export function moveBy(element: Element, offset: Point, nifty: Nifty): void {
  let screen = nifty.getScreenSize();
  shift(element, offset, screen);
  if (moved.has(element)) return;
  moved.add(element);
  element.internals.watchDrawnBox(() => {
    const before = screen;
    screen = nifty.getScreenSize();
    const scrolls = closest(element.getParent(), (outer) => outer.getNiftyControl(Control)?.scrollBy);
    if (scrolls || (screen.width === before.width && screen.height === before.height)) return;
    const { x, y, width, height } = element.getBox();
    const back = (start: number, size: number, room: number): number => clamp(start, 0, room - size) - start;
    shift(element, { x: back(x, width, screen.width), y: back(y, height, screen.height) }, screen);
  });
}

function shift(element: Element, offset: Point, screen: Pick<Rect, 'width' | 'height'>): void {
  const parent = element.getParent()?.internals;
  const { values } = element.internals;
  if (!parent) return;
  const box = element.getBox();

  // What is out of reach already, as in a scroll panel, may stay so.
  const within = (from: number, by: number, low: number, high: number): number =>
    clamp(Math.round(from + by), Math.min(from, low), Math.max(from, high));
  const x = within(box.x, offset.x, KEPT_IN_REACH - box.width, screen.width - KEPT_IN_REACH);
  const y = within(box.y, offset.y, 0, screen.height - KEPT_IN_REACH);
  if (x === box.x && y === box.y) return;
  const { childLayout } = parent.values;
  const inner = parent.innerBox;
  if (childLayout?.startsWith('absolute')) {
    placeAt(element, { x, y, width: box.width });
    return;
  }
  // A row or column has no `x` and `y`, but what one margin gains the opposite one can give up.
  const across = parent.isMirrored ? box.x - x : x - box.x;
  const shifts = { Top: y - box.y, Right: -across, Bottom: box.y - y, Left: across };
  for (const [index, [side, by]] of Object.entries(shifts).entries()) {
    const margin = values.margin[index];
    const isShiftedBy = childLayout !== 'center' || side === 'Top' || side === 'Left';
    if (margin && isShiftedBy)
      element.setAttribute(`margin${side}`, toPixels(margin, index % 2 ? inner.width : inner.height) + by);
  }
}

/** Draws an element above its siblings. Layout and the Tab order stay. */
export function bringToFront(element: Element): void {
  const siblings = element.getParent()?.getChildren() ?? [];
  const orders = siblings.map(({ internals }, index) => internals.values.renderOrder || index);
  const top = siblings[orders.lastIndexOf(Math.max(...orders))];
  if (top && top !== element)
    element.setAttribute('renderOrder', Math.max(top.internals.values.renderOrder + 1, siblings.length));
}
