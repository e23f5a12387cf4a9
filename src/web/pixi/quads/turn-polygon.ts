import { type Color, mixColors } from '../../../base/values/color.js';
import { mix, type Rect } from '../../../base/values/geometry.js';
import { rotateAbout, type Turn } from '../../../tree/paint/Pen.js';

export interface Vertex {
  readonly x: number;
  readonly y: number;
  readonly u: number;
  readonly v: number;
  readonly color: Color;
}

/** Keeps the part of a convex polygon where `depth` is not negative. */
function cutAlong(polygon: readonly Vertex[], depth: (vertex: Vertex) => number): Vertex[] {
  return polygon.flatMap((to, index) => {
    const from = polygon.at(index - 1) as Vertex;
    const kept = depth(to) >= 0 ? [to] : [];
    if (depth(from) >= 0 === depth(to) >= 0) return kept;
    const share = depth(from) / (depth(from) - depth(to));
    const [x, y, u, v] = (['x', 'y', 'u', 'v'] as const).map((key) => mix(from[key], to[key], share)) as [
      number,
      number,
      number,
      number,
    ];
    return [{ x, y, u, v, color: mixColors(from.color, to.color, share) }, ...kept];
  });
}

export function cutPolygon(polygon: readonly Vertex[], clip: Rect | undefined): readonly Vertex[] {
  if (!clip) return polygon;
  const edges: ((vertex: Vertex) => number)[] = [
    ({ x }) => x - clip.x,
    ({ x }) => clip.x + clip.width - x,
    ({ y }) => y - clip.y,
    ({ y }) => clip.y + clip.height - y,
  ];
  return edges.reduce(cutAlong, polygon);
}

/** Applies each rotation, and the clip that lies outside it. */
export function turnPolygon(polygon: readonly Vertex[], turn: Turn | undefined): readonly Vertex[] {
  if (!turn) return polygon;
  const turned = polygon.map((vertex) => ({ ...vertex, ...rotateAbout(turn, turn.angle, vertex) }));
  return turnPolygon(cutPolygon(turned, turn.clip), turn.outer);
}
