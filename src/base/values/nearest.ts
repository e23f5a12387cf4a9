import type { Direction } from '../host/keys.js';
import type { Rect } from './geometry.js';

/** Straying sideways counts this many times as much as going ahead. */
const SIDEWAYS_WEIGHT = 4;

/** A box seen from a direction: `near` and `far` grow along it, `low` and `high` lie across it. */
function project(
  { x, y, width, height }: Rect,
  direction: Direction,
): [near: number, far: number, low: number, high: number] {
  if (direction === 'right') return [x, x + width, y, y + height];
  if (direction === 'left') return [-x - width, -x, y, y + height];
  return direction === 'down' ? [y, y + height, x, x + width] : [-y - height, -y, x, x + width];
}

/** The box that a move in a direction should reach. Boxes in line come first, but any that lies ahead can be reached. */
export function nearestInDirection<T extends Rect>(
  from: Rect,
  boxes: readonly T[],
  direction: Direction,
): T | undefined {
  const [fromNear, fromFar, fromLow, fromHigh] = project(from, direction);
  let best: T | undefined;
  let bestCost = Number.POSITIVE_INFINITY;
  for (const box of boxes) {
    const [near, far, low, high] = project(box, direction);
    if (near <= fromNear || far <= fromFar) continue;
    const sideways = Math.max(0, low - fromHigh + 1, fromLow - high + 1);
    const drift = Math.abs(low + high - fromLow - fromHigh) / 2;
    const isBeside = sideways > 0 || drift > (near + far - fromNear - fromFar) / 2;
    // A box beside this one that only juts out a little further is not ahead of it.
    if (isBeside && near < (fromNear + fromFar) / 2) continue;
    const gap = near - fromFar;
    // Of boxes that overlap this one, as in a hand of cards, the next overlaps most.
    const cost = (gap > 0 ? gap : gap / 10) + SIDEWAYS_WEIGHT * sideways + drift / 100;
    if (cost < bestCost) [best, bestCost] = [box, cost];
  }
  return best;
}
