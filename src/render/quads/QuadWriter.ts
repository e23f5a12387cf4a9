import type { Color } from '../../base/values/color.js';
import type { Point } from '../../base/values/geometry.js';
import type { GradientStop } from '../../base/values/gradient.js';
import type { Sides } from '../../base/values/size.js';
import type { Group } from '../../tree/paint/Group.js';
import type { Pen } from '../../tree/paint/Pen.js';
import type { Texture } from '../textures/TextureKit.js';
import type { QuadBuffer } from './QuadBuffer.js';
import {
  ADDITIVE,
  ALPHA,
  CLIP,
  COLOR,
  EMPTY,
  EXTENT,
  FAR,
  GRAYSCALE,
  GROUP,
  MODE,
  RADIUS,
  SEAMS,
  SWEEP,
  TEXELS,
} from './quad-format.js';

/**
 * Cuts quads to the clip and writes them. Cutting, rather than Pixi's masks, keeps everything in one batch.
 * The fields describe the next quad; setting them, rather than passing an object, keeps drawing free of allocation.
 */
export class QuadWriter {
  texture: Texture | undefined;
  /** Flags and, without a texture, the kind. */
  mode = 0;
  private readonly extentWords = new Uint32Array(4);
  private readonly extent = new Float32Array(this.extentWords.buffer);

  constructor(private readonly buffer: QuadBuffer) {}

  setExtent(a: number, b: number, c: number, d: number): void {
    setFour(this.extent, 0, a, b, c, d);
  }

  setCornerColors(colors: Sides<Color>): void {
    this.extentWords.set(colors);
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
    { clip, blendMode, group }: Pen,
  ): void {
    let { mode } = this;
    if (clip && (x0 < clip.x || y0 < clip.y || x1 > clip.x + clip.width || y1 > clip.y + clip.height)) {
      const perX = (u1 - u0) / (x1 - x0);
      const perY = (v1 - v0) / (y1 - y0);
      u0 += Math.max(0, clip.x - x0) * perX;
      v0 += Math.max(0, clip.y - y0) * perY;
      u1 -= Math.max(0, x1 - clip.x - clip.width) * perX;
      v1 -= Math.max(0, y1 - clip.y - clip.height) * perY;
      // An edge that is cut is no longer a seam.
      mode &= ~(
        (+(x0 < clip.x) |
          (+(y0 < clip.y) << 1) |
          (+(x1 > clip.x + clip.width) << 2) |
          (+(y1 > clip.y + clip.height) << 3)) <<
        SEAMS
      );
      x0 = Math.max(x0, clip.x);
      y0 = Math.max(y0, clip.y);
      x1 = Math.min(x1, clip.x + clip.width);
      y1 = Math.min(y1, clip.y + clip.height);
    }
    if (!(x1 > x0 && y1 > y0)) return;
    const kind = this.buffer.place(this.texture, blendMode === 'multiply');
    const at = this.buffer.next();
    if (at < 0) return;
    const { floats, words } = this.buffer;
    setFour(floats, at, x0, y0, x1, y1);
    setFour(floats, at + TEXELS, u0, v0, u1, v1);
    for (let index = 0; index < 4; index++) words[at + EXTENT + index] = this.extentWords[index] as number;
    words[at + COLOR] = color;
    words[at + MODE] = kind | mode | (blendMode === 'add' ? ADDITIVE : 0);
    words[at + GROUP] = group ? group.slot + 1 : 0;
  }

  /** `origin` is where the origin of its space lies in the outer one. */
  writeGroup(group: Group, origin: Point): void {
    const { scaleX, scaleY, angle, clip, outer } = group;
    group.slot = this.buffer.position;
    const at = this.buffer.next();
    if (at < 0) return;
    const { floats, words } = this.buffer;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    setFour(floats, at, cos * scaleX, sin * scaleX, -sin * scaleY, cos * scaleY);
    floats[at + 4] = origin.x;
    floats[at + 5] = origin.y;
    floats[at + ALPHA] = group.alpha;
    floats[at + GRAYSCALE] = group.grayscale;
    if (clip) setFour(floats, at + CLIP, clip.x, clip.y, clip.x + clip.width, clip.y + clip.height);
    else setFour(floats, at + CLIP, -FAR, -FAR, FAR, FAR);
    floats[at + RADIUS] = clip?.radius ?? 0;
    floats[at + SWEEP] = clip?.sweep ?? 0;
    words[at + MODE] = EMPTY;
    words[at + GROUP] = outer ? outer.slot + 1 : 0;
  }

  writeStop({ at: place, color }: GradientStop): void {
    const at = this.buffer.next();
    if (at < 0) return;
    this.buffer.floats[at] = place;
    this.buffer.words[at + COLOR] = color;
    this.buffer.words[at + MODE] = EMPTY;
  }
}

function setFour(floats: Float32Array, at: number, a: number, b: number, c: number, d: number): void {
  floats[at] = a;
  floats[at + 1] = b;
  floats[at + 2] = c;
  floats[at + 3] = d;
}
