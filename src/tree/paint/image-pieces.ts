import { LIMITS } from '../../base/diagnostics/limits.js';
import type { Rect } from '../../base/values/geometry.js';
import type { ImageMode } from '../../base/values/image-mode.js';

export type PieceVisitor = (x: number, y: number, width: number, height: number, source: Rect) => void;

/** Cuts a box into the quads that an image mode fills it with. False if that would take too many. */
export function forEachPiece(mode: ImageMode, area: Rect, box: Rect, visit: PieceVisitor): boolean {
  if (mode.fit === 'repeat') return tile(area, box, visit);
  if (mode.slices) slice(mode.slices, area, box, visit);
  else if (mode.fit === 'direct') visit(box.x + area.x, box.y + area.y, area.width, area.height, area);
  else visit(box.x, box.y, box.width, box.height, area);
  return true;
}

function tile(area: Rect, box: Rect, visit: PieceVisitor): boolean {
  if (Math.ceil(box.width / area.width) * Math.ceil(box.height / area.height) > LIMITS.tiles) return false;
  for (let y = 0; y < box.height; y += area.height) {
    const height = Math.min(area.height, box.height - y);
    for (let x = 0; x < box.width; x += area.width) {
      const width = Math.min(area.width, box.width - x);
      visit(box.x + x, box.y + y, width, height, { x: area.x, y: area.y, width, height });
    }
  }
  return true;
}

function slice(slices: readonly number[], area: Rect, box: Rect, visit: PieceVisitor): void {
  const middleHeight = box.height - (slices[3] ?? 0) - (slices[11] ?? 0);
  let { y } = box;
  let sourceY = area.y;
  for (let row = 0; row < 3; row++) {
    const [left = 0, middle = 0, right = 0, sourceHeight = 0] = slices.slice(4 * row);
    const height = row === 1 ? middleHeight : sourceHeight;
    let { x } = box;
    let sourceX = area.x;
    for (const [column, sourceWidth] of [left, middle, right].entries()) {
      const width = column === 1 ? box.width - left - right : sourceWidth;
      visit(x, y, width, height, { x: sourceX, y: sourceY, width: sourceWidth, height: sourceHeight });
      x += width;
      sourceX += sourceWidth;
    }
    y += height;
    sourceY += sourceHeight;
  }
}
