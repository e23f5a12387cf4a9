import { Control, type Element, type Point } from '../../../api/index.js';
import { clamp } from '../../../base/values/geometry.js';
import { closest } from '../traverse.js';

/** Wide enough to reach past a scrollbar. */
const EDGE = 48;
/** Pixels in a frame, at the very edge. */
const TOP_SPEED = 12;

function speedAt(at: number, start: number, size: number): number {
  const edge = Math.min(EDGE, size / 3);
  const depth = (distance: number): number => clamp(1 - distance / edge, 0, 1);
  return Math.round(TOP_SPEED * (depth(start + size - at) - depth(at - start)));
}

/** One frame's scrolling of the innermost control around an element whose drawn edge a point is near. */
export function scrollAtEdge(beneath: Element | undefined, { x, y }: Point): void {
  closest(beneath, (outer) => {
    const control = outer.getNiftyControl(Control);
    if (!control?.scrollBy || control.ownsDrags) return false;
    const box = outer.internals.drawnBox;
    const [across, down] = [speedAt(x, box.x, box.width), speedAt(y, box.y, box.height)];
    return (across !== 0 || down !== 0) && control.scrollBy(across, down);
  });
}
