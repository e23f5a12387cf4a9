import { FULL_TURN, lengthOf, mix, polar, type Vector } from '../simulation/geometry.js';
import type { Random } from '../simulation/Random.js';

export type Outline = readonly Vector[];

/** Corners at uneven angles on an ellipse: irregular, yet convex as the solver demands. */
export function randomOutline(random: Random, corners: number, radius: number): Outline {
  const squash = random.between(0.7, 0.95);
  return Array.from({ length: corners }, (_, index) => {
    const { x, y } = polar(((index + random.spread(0.3)) / corners) * FULL_TURN, radius);
    return { x, y: y * squash };
  });
}

export function middleOf(outline: Outline): Vector {
  return {
    x: outline.reduce((sum, { x }) => sum + x, 0) / outline.length,
    y: outline.reduce((sum, { y }) => sum + y, 0) / outline.length,
  };
}

/** The radius of a circle of the same area. */
export function radiusOf(outline: Outline): number {
  const doubleArea = outline.reduce((sum, corner, index) => {
    const next = outline[(index + 1) % outline.length] ?? corner;
    return sum + corner.x * next.y - next.x * corner.y;
  }, 0);
  return Math.sqrt(Math.abs(doubleArea) / FULL_TURN);
}

/** The direction of the corner farthest from the origin. */
export function longAxisOf(outline: Outline): number {
  const { x, y } = outline.reduce((a, b) => (lengthOf(a.x, a.y) >= lengthOf(b.x, b.y) ? a : b));
  return Math.atan2(y, x);
}

/** What lies clockwise of a line through the origin, at `angle`. The opposite angle gives the rest. */
export function halfOf(outline: Outline, angle: number): Outline {
  const along = polar(angle, 1);
  const side = ({ x, y }: Vector): number => along.x * y - along.y * x;
  return outline.flatMap((corner, index) => {
    const next = outline[(index + 1) % outline.length] ?? corner;
    const kept = side(corner) > 0 ? [corner] : [];
    if (side(corner) > 0 === side(next) > 0) return kept;
    const cut = side(corner) / (side(corner) - side(next));
    return [...kept, { x: mix(corner.x, next.x, cut), y: mix(corner.y, next.y, cut) }];
  });
}
