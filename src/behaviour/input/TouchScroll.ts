import type { Point } from '../../base/values/geometry.js';
import type { UiNode } from '../../tree/elements/UiNode.js';

/** A fling loses 63% of its speed in this many milliseconds. */
const GLIDE_TIME = 325;
/** Pixels per millisecond. */
const RESTING_SPEED = 0.02;
/** Only the last moments of a drag count toward its speed. */
const SPEED_WINDOW = 100;

/** Scrolls the innermost control around an element that can move that way, and returns it. */
export function scrollAround(node: UiNode | undefined, x: number, y: number, isWheel = false): UiNode | undefined {
  return node?.closest(({ control }) => control?.scrollBy?.(x, y, isWheel));
}

/** A way across the display, in the layout of an element that may be drawn scaled or turned. */
export function inLayoutOf({ pen }: UiNode, x: number, y: number): Point {
  if (!pen) return { x, y };
  const [from, to] = [pen.toLayout(0, 0), pen.toLayout(x, y)];
  return { x: to.x - from.x, y: to.y - from.y };
}

/** A finger dragging one scrollable control, and the glide after it lets go. */
export class TouchScroll {
  private samples: (Point & { readonly time: number })[] = [];
  private speed: Point | undefined;

  constructor(
    readonly owner: UiNode,
    start: Point,
    now: number,
  ) {
    this.samples.push({ ...start, time: now });
  }

  dragTo(point: Point, now: number, share: number): void {
    const last = this.samples.at(-1) as Point;
    this.scroll((last.x - point.x) * share, (last.y - point.y) * share);
    this.samples = [...this.samples.filter(({ time }) => now - time <= SPEED_WINDOW), { ...point, time: now }];
  }

  letGo(now: number): void {
    const first = this.samples.find(({ time }) => now - time <= SPEED_WINDOW);
    const last = this.samples.at(-1) as Point;
    const duration = first ? now - first.time : 0;
    if (first && duration > 0) this.speed = { x: (first.x - last.x) / duration, y: (first.y - last.y) / duration };
  }

  /** False once it has come to rest. */
  glide(milliseconds: number): boolean {
    const { speed } = this;
    if (!speed || Math.hypot(speed.x, speed.y) < RESTING_SPEED) return false;
    if (milliseconds === 0) return true;
    const kept = Math.exp(-milliseconds / GLIDE_TIME);
    this.speed = { x: speed.x * kept, y: speed.y * kept };
    return this.scroll(speed.x * GLIDE_TIME * (1 - kept), speed.y * GLIDE_TIME * (1 - kept));
  }

  private scroll(x: number, y: number): boolean {
    const way = inLayoutOf(this.owner, x, y);
    return this.owner.control?.scrollBy?.(way.x, way.y) ?? false;
  }
}
