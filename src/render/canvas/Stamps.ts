import type { CanvasKit } from '../../assets/fonts/rasterize.js';
import { type Color, fadeColor, mixColors, WHITE } from '../../base/values/color.js';
import { clamp, type Rect } from '../../base/values/geometry.js';
import type { Sides } from '../../base/values/size.js';
import { type Clip, distanceOutside } from '../../tree/paint/Group.js';
import type { Texture } from '../textures/TextureKit.js';

/** What is done to all colours. */
export interface Ink {
  readonly tint: Color;
  readonly grayscale: number;
}

export interface TextureImage {
  readonly source: CanvasImageSource;
  /** What is in it may change, so nothing made from it is kept. */
  readonly isLive: boolean;
  readonly isPixelated?: boolean;
}

/** Pixels that may be kept before all are let go. */
const MOST_PIXELS = 2 ** 24;
/** About what a canvas costs besides its pixels. */
const OVERHEAD = 2 ** 11;
const CORNERS_SIDE = 128;

function multiplied(color: Color, by: Color): Color {
  const channel = (shift: number): number =>
    Math.round((((color >>> shift) & 255) * ((by >>> shift) & 255)) / 255) << shift;
  return (channel(24) | channel(16) | channel(8) | (color & 255)) >>> 0;
}

export function shaded(color: Color, { tint, grayscale }: Ink): Color {
  if (grayscale === 0) return tint === WHITE ? color : multiplied(color, tint);
  const level = Math.round(0.2126 * (color >>> 24) + 0.7152 * ((color >>> 16) & 255) + 0.0722 * ((color >>> 8) & 255));
  return multiplied(mixColors(color, level * 0x01010100 + (color & 255), grayscale), tint);
}

/** Small canvases that hold what a shader works out for each pixel, and a canvas cannot. */
export class Stamps {
  private readonly kept = new Map<Texture | undefined, Map<string, HTMLCanvasElement>>();
  private pixels = 0;

  constructor(private readonly kit: CanvasKit) {}

  /** A part of a texture in a colour, without the neighbours that would bleed in. */
  cut(
    texture: Texture,
    { source, isLive }: TextureImage,
    { x, y, width, height }: Rect,
    color: Color,
    ink: Ink,
  ): HTMLCanvasElement {
    const hue = (color | 255) >>> 0;
    const make = (): HTMLCanvasElement => {
      const context = this.kit.createContext(width, height);
      context.drawImage(source, -x, -y);
      if (hue !== WHITE || ink.tint !== WHITE || ink.grayscale > 0)
        recolor(context, (_x, _y, texel) => shaded(multiplied(texel, hue), ink));
      return context.canvas;
    };
    return isLive
      ? make()
      : this.keep(texture, `${x} ${y} ${width} ${height} ${hue} ${ink.tint} ${ink.grayscale}`, make);
  }

  /** With the shaders' falloff, which a canvas's Gaussian shadow does not have. It reaches `blur` past the shape. */
  shadow(shape: Clip, blur: number, color: Color): HTMLCanvasElement {
    return this.keep(undefined, `${shape.width} ${shape.height} ${shape.radius} ${blur} ${color}`, () => {
      const [across, down] = [shape.width + 2 * blur, shape.height + 2 * blur];
      // A wide blur has no detail to lose.
      const step = Math.max(1, blur / 8, Math.max(across, down) / 2048);
      const context = this.kit.createContext(Math.ceil(across / step), Math.ceil(down / step));
      const { width, height } = context.canvas;
      return recolor(context, (x, y) => {
        const point = { x: shape.x - blur + (x * across) / width, y: shape.y - blur + (y * down) / height };
        const share = clamp((blur - distanceOutside(shape, point)) / (2 * blur), 0, 1);
        return fadeColor(color, share * share * (3 - 2 * share));
      });
    });
  }

  corners(colors: Sides<Color>): HTMLCanvasElement {
    const [topLeft, topRight, bottomRight, bottomLeft] = colors;
    return this.keep(undefined, colors.join(), () =>
      recolor(this.kit.createContext(CORNERS_SIDE, CORNERS_SIDE), (x, y) =>
        mixColors(
          mixColors(topLeft, topRight, x / CORNERS_SIDE),
          mixColors(bottomLeft, bottomRight, x / CORNERS_SIDE),
          y / CORNERS_SIDE,
        ),
      ),
    );
  }

  private keep(texture: Texture | undefined, key: string, make: () => HTMLCanvasElement): HTMLCanvasElement {
    const known = this.kept.get(texture)?.get(key);
    if (known) return known;
    if (this.pixels > MOST_PIXELS) {
      this.kept.clear();
      this.pixels = 0;
    }
    const stamp = make();
    this.pixels += stamp.width * stamp.height + OVERHEAD;
    this.kept.set(texture, (this.kept.get(texture) ?? new Map()).set(key, stamp));
    return stamp;
  }
}

/** `colorAt` gets the centre of each pixel, and the colour that it has. */
function recolor(
  context: CanvasRenderingContext2D,
  colorAt: (x: number, y: number, color: Color) => Color,
): HTMLCanvasElement {
  const { width, height } = context.canvas;
  const pixels = context.getImageData(0, 0, width, height);
  const words = new DataView(pixels.data.buffer, pixels.data.byteOffset);
  for (let y = 0, at = 0; y < height; y++)
    for (let x = 0; x < width; x++, at += 4) words.setUint32(at, colorAt(x + 0.5, y + 0.5, words.getUint32(at)));
  context.putImageData(pixels, 0, 0);
  return context.canvas;
}
