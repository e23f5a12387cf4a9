import type { TextureSource } from 'pixi.js';
import type { Pen } from '../../paint/Pen.js';
import type { Color } from '../../values/color.js';
import type { Sides } from '../../values/size.js';
import { type QuadBuffer, VERTEX_WORDS } from './QuadBuffer.js';
import { ADDITIVE } from './shader.js';
import { cutPolygon, turnPolygon, type Vertex } from './turn-polygon.js';

/**
 * Cuts quads to the clip and writes their vertices. Cutting here, not with masks, keeps everything in one batch.
 * The fields describe the next quad; setting them, rather than passing an object, keeps drawing free of allocation.
 */
export class QuadWriter {
  texture: TextureSource | undefined;
  /** Flags and, for a shape, the first byte. */
  mode = 0;
  private readonly extent = new Float32Array(4);

  constructor(private readonly buffer: QuadBuffer) {}

  setExtent(a: number, b: number, c: number, d: number): void {
    const { extent } = this;
    extent[0] = a;
    extent[1] = b;
    extent[2] = c;
    extent[3] = d;
  }

  /** `u` and `v` run from their first to their second value across the quad. */
  write(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    u0: number,
    v0: number,
    u1: number,
    v1: number,
    color: Color,
    pen: Pen,
  ): void {
    const { clip } = pen;
    if (pen.turn) {
      this.writeCorners(x0, y0, x1, y1, [u0, v0, u1, v1], [color, color, color, color], pen);
      return;
    }
    const left = clip ? Math.max(x0, clip.x) : x0;
    const top = clip ? Math.max(y0, clip.y) : y0;
    const right = clip ? Math.min(x1, clip.x + clip.width) : x1;
    const bottom = clip ? Math.min(y1, clip.y + clip.height) : y1;
    if (right <= left || bottom <= top) return;
    const mode = this.modeFor(pen);
    const at = this.buffer.next();
    if (at < 0) return;
    const perX = (u1 - u0) / (x1 - x0);
    const perY = (v1 - v0) / (y1 - y0);
    const uLeft = u0 + (left - x0) * perX;
    const uRight = u0 + (right - x0) * perX;
    const vTop = v0 + (top - y0) * perY;
    const vBottom = v0 + (bottom - y0) * perY;
    this.put(at, left, top, uLeft, vTop, color, mode);
    this.put(at + VERTEX_WORDS, right, top, uRight, vTop, color, mode);
    this.put(at + 2 * VERTEX_WORDS, right, bottom, uRight, vBottom, color, mode);
    this.put(at + 3 * VERTEX_WORDS, left, bottom, uLeft, vBottom, color, mode);
  }

  /** The general case: a colour for each corner, and any rotation. */
  writeCorners(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    [u0, v0, u1, v1]: Sides<number>,
    colors: Sides<Color>,
    pen: Pen,
  ): void {
    const corners: Vertex[] = [
      { x: x0, y: y0, u: u0, v: v0, color: colors[0] },
      { x: x1, y: y0, u: u1, v: v0, color: colors[1] },
      { x: x1, y: y1, u: u1, v: v1, color: colors[2] },
      { x: x0, y: y1, u: u0, v: v1, color: colors[3] },
    ];
    const polygon = turnPolygon(cutPolygon(corners, pen.clip), pen.turn);
    // A fan: each quad is two of its triangles.
    for (let first = 1; first + 1 < polygon.length; first += 2) {
      const mode = this.modeFor(pen);
      const at = this.buffer.next();
      for (let corner = 0; corner < 4 && at >= 0; corner++) {
        const { x, y, u, v, color } = polygon[corner && Math.min(first + corner - 1, polygon.length - 1)] as Vertex;
        this.put(at + corner * VERTEX_WORDS, x, y, u, v, color, mode);
      }
    }
  }

  private modeFor({ blendMode }: Pen): number {
    return (
      this.buffer.slotFor(this.texture, blendMode === 'multiply') | this.mode | (blendMode === 'add' ? ADDITIVE : 0)
    );
  }

  private put(at: number, x: number, y: number, u: number, v: number, color: Color, mode: number): void {
    const { floats, words } = this.buffer;
    const { extent } = this;
    floats[at] = x;
    floats[at + 1] = y;
    floats[at + 2] = u;
    floats[at + 3] = v;
    floats[at + 4] = extent[0] as number;
    floats[at + 5] = extent[1] as number;
    floats[at + 6] = extent[2] as number;
    floats[at + 7] = extent[3] as number;
    words[at + 8] = color;
    words[at + 9] = mode;
  }
}
