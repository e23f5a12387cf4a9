import type { CanvasKit } from '../../assets/fonts/rasterize.js';
import { type Color, formatColor, mixColors, WHITE } from '../../base/values/color.js';
import type { Rect } from '../../base/values/geometry.js';
import type { QuadBuffer } from '../quads/QuadBuffer.js';
import {
  ADDITIVE,
  ALPHA,
  CLIP,
  COLOR,
  CORNERS,
  EMPTY,
  EXTENT,
  FAR,
  FIRST_SLOT,
  GRAYSCALE,
  GROUP,
  HOLLOW,
  KIND,
  LINEAR,
  MODE,
  MOST_QUADS,
  NEAREST,
  QUAD_WORDS,
  RADIUS,
  SHAPE,
  SOLID,
  SWAPPED,
  SWEEP,
  TEXELS,
} from '../quads/quad-format.js';
import type { Texture } from '../textures/TextureKit.js';
import { closeSeams } from './close-seams.js';
import { type Ink, Stamps, shaded, type TextureImage } from './Stamps.js';

type Context = CanvasRenderingContext2D;
type Four = [number, number, number, number];

/** A canvas mixes colours before their alpha is applied, and the shaders after. So many steps hide the difference. */
const RAMP_STEPS = 8;

/** Draws quads on a 2D canvas, in a browser or in Node, as the shaders do. */
export class CanvasPainter {
  private readonly stamps: Stamps;
  private context!: Context;
  private ink: Ink = { tint: WHITE, grayscale: 0 };

  constructor(
    private readonly quads: QuadBuffer,
    kit: CanvasKit,
    private readonly imageOf: (texture: Texture) => TextureImage | undefined,
  ) {
    this.stamps = new Stamps(kit);
  }

  /** Under the context's transform, alpha and blend mode. */
  paint(context: Context, tint = WHITE): void {
    const { words, batches, count } = this.quads;
    const blending = context.globalCompositeOperation;
    let group = -1;
    this.context = context;
    context.save();
    for (const [index, { start, textures, multiplies }] of batches.entries()) {
      const end = Math.min(batches[index + 1]?.start ?? count, MOST_QUADS);
      for (let at = start * QUAD_WORDS; at < end * QUAD_WORDS; at += QUAD_WORDS) {
        const mode = words[at + MODE] as number;
        if (mode === EMPTY) continue;
        if (words[at + GROUP] !== group) {
          group = words[at + GROUP] as number;
          context.restore();
          context.save();
          this.ink = { tint, grayscale: 1 - this.enter(group) };
        }
        context.globalCompositeOperation = multiplies ? 'multiply' : mode & ADDITIVE ? 'lighter' : blending;
        this.drawQuad(at, mode, textures);
      }
    }
    context.restore();
  }

  private four(at: number): Four {
    return [...this.quads.floats.subarray(at, at + 4)] as Four;
  }

  private rectAt(at: number): Rect {
    const [x, y, right, bottom] = this.four(at);
    return { x, y, width: right - x, height: bottom - y };
  }

  /** Applies a group and those around it, and tells how much colour they leave. */
  private enter(group: number): number {
    if (group === 0) return 1;
    const { context } = this;
    const { floats, words } = this.quads;
    const at = (group - 1) * QUAD_WORDS;
    const saturation = this.enter(words[at + GROUP] as number);
    const clip = this.rectAt(at + CLIP);
    const sweep = floats[at + SWEEP] as number;
    if (clip.x > -FAR) {
      const [x, y] = [clip.x + clip.width / 2, clip.y + clip.height / 2];
      context.beginPath();
      if (sweep) context.moveTo(x, y);
      if (sweep) context.arc(x, y, clip.width + clip.height, -Math.PI / 2, (2 * sweep - 0.5) * Math.PI, sweep < 0);
      else context.roundRect(clip.x, clip.y, clip.width, clip.height, floats[at + RADIUS]);
      context.clip();
    }
    context.transform(...this.four(at), floats[at + 4] as number, floats[at + 5] as number);
    context.globalAlpha *= floats[at + ALPHA] as number;
    return saturation * (1 - (floats[at + GRAYSCALE] as number));
  }

  private drawQuad(at: number, mode: number, textures: readonly Texture[]): void {
    const { context } = this;
    const kind = mode & KIND;
    const box = this.rectAt(at);
    const color = this.quads.words[at + COLOR] as Color;
    if (kind === SOLID) {
      context.fillStyle = formatColor(shaded(color, this.ink));
      context.fillRect(box.x, box.y, box.width, box.height);
      return;
    }
    const texels = this.rectAt(at + TEXELS);
    context.save();
    if (kind >= FIRST_SLOT)
      this.drawTexels(at, closeSeams(context, box, mode), texels, mode, color, textures[kind - FIRST_SLOT] as Texture);
    else if (kind === SHAPE) this.drawShape(at, box, texels, mode, color);
    else if (kind === CORNERS) this.drawCorners(at, closeSeams(context, box, mode), texels);
    else this.drawRamp(at, box, texels, kind === LINEAR);
    context.restore();
  }

  /** From here on, coordinates are the quad's texels. */
  private enterTexels(box: Rect, texels: Rect): void {
    const [scaleX, scaleY] = [box.width / texels.width, box.height / texels.height];
    this.context.transform(scaleX, 0, 0, scaleY, box.x - texels.x * scaleX, box.y - texels.y * scaleY);
  }

  private drawTexels(at: number, box: Rect, given: Rect, mode: number, color: Color, texture: Texture): void {
    const { context } = this;
    const image = texture.destroyed ? undefined : this.imageOf(texture);
    if (!image) return;
    const [left, top, right, bottom] = this.four(at + EXTENT).map(Math.floor) as Four;
    const area = { x: left, y: top, width: right + 1 - left, height: bottom + 1 - top };
    if (area.width <= 0 || area.height <= 0) return;
    this.enterTexels(box, given);
    if (mode & SWAPPED) context.transform(0, 1, 1, 0, 0, 0);
    const { x, y, width, height } =
      mode & SWAPPED ? { x: given.y + given.height, y: given.x, width: -given.height, height: given.width } : given;
    context.globalAlpha *= (color & 255) / 255;
    context.imageSmoothingEnabled = !(mode & NEAREST || image.isPixelated);
    context.imageSmoothingQuality = Math.abs(given.width) > 2 * box.width ? 'medium' : 'low';
    const stamp = this.stamps.cut(texture, image, area, color, this.ink);
    context.drawImage(stamp, x - left, y - top, width, height, x, y, width, height);
  }

  private drawShape(at: number, box: Rect, texels: Rect, mode: number, color: Color): void {
    const { context } = this;
    const [halfWidth, halfHeight, radius, border] = this.four(at + EXTENT);
    const shape = { x: -halfWidth, y: -halfHeight, width: 2 * halfWidth, height: 2 * halfHeight, radius };
    // Clipping is slow, and only what is cut, or drawn in strips, needs it.
    if (texels.width < shape.width + 1 || texels.height < shape.height + 1 || border < 0) {
      const { x, y, width, height } = closeSeams(context, box, mode);
      context.beginPath();
      context.rect(x, y, width, height);
      context.clip();
    }
    this.enterTexels(box, texels);
    context.beginPath();
    context.roundRect(shape.x, shape.y, shape.width, shape.height, radius);
    if (border < 0) {
      context.rect(
        texels.x - shape.width,
        texels.y - shape.height,
        texels.width + 2 * shape.width,
        texels.height + 2 * shape.height,
      );
      if (mode & HOLLOW) context.clip('evenodd');
      // Left out of the stamp, so that one serves a whole fade.
      context.globalAlpha *= (color & 255) / 255;
      const stamp = this.stamps.shadow(shape, -border, (shaded(color, this.ink) | 255) >>> 0);
      context.drawImage(stamp, shape.x + border, shape.y + border, shape.width - 2 * border, shape.height - 2 * border);
      return;
    }
    if (border > 0 && Math.min(halfWidth, halfHeight) > border)
      context.roundRect(
        shape.x + border,
        shape.y + border,
        shape.width - 2 * border,
        shape.height - 2 * border,
        Math.max(0, radius - border),
      );
    context.fillStyle = formatColor(shaded(color, this.ink));
    context.fill('evenodd');
  }

  private drawCorners(at: number, box: Rect, { x, y, width, height }: Rect): void {
    const colors = [...this.quads.words.subarray(at + EXTENT, at + EXTENT + 4)].map((color) => shaded(color, this.ink));
    const stamp = this.stamps.corners(colors as Four);
    const source = [x, y, width, height].map((share) => share * stamp.width) as Four;
    this.context.drawImage(stamp, ...source, box.x, box.y, box.width, box.height);
  }

  private drawRamp(at: number, box: Rect, texels: Rect, isLinear: boolean): void {
    const { context } = this;
    const { floats, words } = this.quads;
    const [first, count] = this.four(at + EXTENT);
    const stops = Array.from({ length: count }, (_, index) => (first + index) * QUAD_WORDS).map((stop) => ({
      place: floats[stop] as number,
      color: shaded(words[stop + COLOR] as Color, this.ink),
    }));
    const [from, to] = [isLinear ? Math.min(0, stops[0]?.place ?? 0) : 0, Math.max(1, stops.at(-1)?.place ?? 1)];
    // The way in which the place grows, and how far it takes to grow by 1.
    const [perX, perY] = [texels.width / box.width, texels.height / box.height];
    const pointAt = (place: number): [number, number] => {
      const along = (place - texels.x - texels.y) / (perX ** 2 + perY ** 2);
      return [box.x + perX * along, box.y + perY * along];
    };
    if (!isLinear) this.enterTexels(box, texels);
    const ramp = isLinear
      ? context.createLinearGradient(...pointAt(from), ...pointAt(to))
      : context.createRadialGradient(0, 0, 0, 0, 0, to);
    for (const [index, end] of stops.slice(1).entries()) {
      const start = stops[index] ?? end;
      for (let step = 0; step <= RAMP_STEPS; step++) {
        const share = step / RAMP_STEPS;
        const [before, after] = [(start.color & 255) * (1 - share), (end.color & 255) * share];
        const hue = mixColors(start.color, end.color, before + after > 0 ? after / (before + after) : 1 - share);
        const place = (start.place + (end.place - start.place) * share - from) / (to - from);
        ramp.addColorStop(
          Math.min(1, Math.max(0, place)),
          formatColor(((hue & ~255) | Math.round(before + after)) >>> 0),
        );
      }
    }
    const { x, y, width, height } = isLinear ? box : texels;
    context.fillStyle = ramp;
    context.fillRect(x, y, width, height);
  }
}
