import type { TextureSource } from 'pixi.js';
import type { Color } from '../../../base/values/color.js';
import type { Sides } from '../../../base/values/size.js';
import type { Pen } from '../../../tree/paint/Pen.js';
import type { QuadBuffer } from './QuadBuffer.js';
import { ADDITIVE, COLORS, EMPTY, EXTENT, FREE, MODE, TEXELS } from './quad-format.js';
import { cutPolygon, turnPolygon, type Vertex } from './turn-polygon.js';

/**
 * Cuts quads to the clip and writes them. Cutting here, not with masks, keeps everything in one batch.
 * The fields describe the next quad; setting them, rather than passing an object, keeps drawing free of allocation.
 */
export class QuadWriter {
  texture: TextureSource | undefined;
  /** Flags and, without a texture, the kind. */
  mode = 0;
  private readonly extent = new Float32Array(4);

  constructor(private readonly buffer: QuadBuffer) {}

  setExtent(a: number, b: number, c: number, d: number): void {
    setFour(this.extent, 0, a, b, c, d);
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
    if (clip && (x0 < clip.x || y0 < clip.y || x1 > clip.x + clip.width || y1 > clip.y + clip.height)) {
      const perX = (u1 - u0) / (x1 - x0);
      const perY = (v1 - v0) / (y1 - y0);
      u0 += Math.max(0, clip.x - x0) * perX;
      v0 += Math.max(0, clip.y - y0) * perY;
      u1 -= Math.max(0, x1 - clip.x - clip.width) * perX;
      v1 -= Math.max(0, y1 - clip.y - clip.height) * perY;
      x0 = Math.max(x0, clip.x);
      y0 = Math.max(y0, clip.y);
      x1 = Math.min(x1, clip.x + clip.width);
      y1 = Math.min(y1, clip.y + clip.height);
    }
    const at = x1 > x0 && y1 > y0 ? this.open(this.modeFor(pen), color, color) : -1;
    if (at < 0) return;
    setFour(this.buffer.floats, at, x0, y0, x1, y1);
    setFour(this.buffer.floats, at + TEXELS, u0, v0, u1, v1);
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
    const corner = (index: number): Vertex => polygon[Math.min(index, polygon.length - 1)] as Vertex;
    // A fan: each quad is two of its triangles.
    for (let first = 1; first + 1 < polygon.length; first += 2) {
      this.writeDiagonal(this.modeFor(pen) | FREE, corner(0), corner(first + 1));
      this.writeDiagonal(EMPTY, corner(first), corner(first + 2));
    }
  }

  private writeDiagonal(mode: number, from: Vertex, to: Vertex): void {
    const at = this.open(mode, from.color, to.color);
    if (at >= 0) this.buffer.floats.set([from.x, from.y, to.x, to.y, from.u, from.v, to.u, to.v], at);
  }

  private modeFor({ blendMode }: Pen): number {
    return this.buffer.place(this.texture, blendMode === 'multiply') | this.mode | (blendMode === 'add' ? ADDITIVE : 0);
  }

  /** Takes the next quad, and writes all but its corners and texels. */
  private open(mode: number, firstColor: Color, secondColor: Color): number {
    const at = this.buffer.next();
    if (at < 0) return at;
    const { floats, words } = this.buffer;
    for (let index = 0; index < 4; index++) floats[at + EXTENT + index] = this.extent[index] as number;
    words[at + COLORS] = firstColor;
    words[at + COLORS + 1] = secondColor;
    words[at + MODE] = mode;
    return at;
  }
}

function setFour(floats: Float32Array, at: number, a: number, b: number, c: number, d: number): void {
  floats[at] = a;
  floats[at + 1] = b;
  floats[at + 2] = c;
  floats[at + 3] = d;
}
