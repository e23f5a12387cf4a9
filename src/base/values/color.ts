import { clamp } from './geometry.js';
/** A colour as the number `0xRRGGBBAA`. */
export type Color = number;

export const WHITE: Color = 0xffffffff;

/** `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`. */
export function parseColor(text: string): Color | undefined {
  const digits = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(text.trim())?.[1];
  if (!digits) return undefined;
  const long = digits.length > 4 ? digits : digits.replace(/./g, '$&$&');
  return Number.parseInt(long.padEnd(8, 'f'), 16);
}

/** From 0 to 1: `#a`, `#aa`, or the alpha of a whole colour. */
export function parseAlpha(text: string): number | undefined {
  const digits = /^#([\da-f]{1,2})$/i.exec(text.trim())?.[1];
  const color = digits ? Number.parseInt(digits.padEnd(2, digits), 16) : parseColor(text);
  return color === undefined ? undefined : alphaOf(color);
}

export function alphaOf(color: Color): number {
  return (color & 0xff) / 255;
}

export function fadeColor(color: Color, alpha: number): Color {
  if (alpha >= 1) return color;
  return ((color & 0xffffff00) | Math.round((color & 0xff) * Math.max(0, alpha))) >>> 0;
}

export function mixColors(from: Color, to: Color, share: number): Color {
  const clamped = clamp(share, 0, 1);
  let mixed = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    const channel = (from >>> shift) & 0xff;
    mixed |= Math.round(channel + (((to >>> shift) & 0xff) - channel) * clamped) << shift;
  }
  return mixed >>> 0;
}

export function formatColor(color: Color): string {
  return `#${color.toString(16).padStart(8, '0')}`;
}
