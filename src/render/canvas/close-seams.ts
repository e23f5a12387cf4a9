import type { Rect } from '../../base/values/geometry.js';
import { SEAMS } from '../quads/quad-format.js';

/** In pixels. Less lets the background through opaque pieces, and more draws a line on see-through ones. */
const OVERLAP = 0.3;

/** A canvas smooths every edge, which leaves a line between two pieces. So they meet between pixels, or overlap. */
export function closeSeams(context: CanvasRenderingContext2D, box: Rect, mode: number): Rect {
  const seams = mode >> SEAMS;
  if (seams === 0) return box;
  const { a, b, c, d, e, f } = context.getTransform();
  const [x = 0, y = 0, right = 0, bottom = 0] = [box.x, box.y, box.x + box.width, box.y + box.height].map(
    (edge, side) => {
      if (!(seams & (1 << side))) return edge;
      if (b !== 0 || c !== 0) return edge + (side < 2 ? -OVERLAP : OVERLAP) / Math.hypot(a, b);
      const [scale, offset] = side % 2 ? [d, f] : [a, e];
      // The nudge has both neighbours round a half the same way.
      return (Math.round(edge * scale + offset + 1e-3) - offset) / scale;
    },
  );
  return { x, y, width: right - x, height: bottom - y };
}
