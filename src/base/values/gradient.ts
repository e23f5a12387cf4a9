import { type Color, parseColor } from './color.js';

export interface GradientStop {
  /** From 0 to 1 along the gradient, or beyond. */
  readonly at: number;
  readonly color: Color;
}

/** As in CSS, a linear one reaches from corner to corner, and a radial one is the ellipse through the corners. */
export interface Gradient {
  /** Degrees, clockwise from upward. Undefined for a radial one. */
  readonly angle: number | undefined;
  readonly stops: readonly GradientStop[];
}

export const MOST_STOPS = 16;
const DOWNWARD = 180;

/** `linear(90, #f00, #00f 80%)` or `radial(#fff, #0000)`. */
export function parseGradient(text: string): Gradient | undefined {
  const [, isLinear, angle, list = ''] =
    /^\s*(?:(linear)\((?:\s*(-?\d*\.?\d+)(?:deg)?\s*,)?|radial\()(.*)\)\s*$/is.exec(text) ?? [];
  const written = list.split(',').map((stop) => /^\s*(#\w+)(?:\s+(-?\d*\.?\d+)%)?\s*$/.exec(stop) ?? []);
  const colors = written.flatMap(([, color = '']) => parseColor(color) ?? []);
  if (colors.length < written.length || colors.length < 2 || colors.length > MOST_STOPS) return undefined;
  const places = written.map(([, , percent]) => (percent === undefined ? undefined : Number(percent) / 100));
  places[places.length - 1] ??= 1;
  let at = places[0] ?? 0;
  const stops = colors.map((color, index) => {
    // Those without a place are spread evenly, and none lies before the one before.
    const next = places.findIndex((place, other) => other >= index && place !== undefined);
    if (index > 0) at += Math.max(0, (places[next] as number) - at) / (next - index + 1);
    return { at, color };
  });
  return { angle: isLinear ? Number(angle ?? DOWNWARD) : undefined, stops };
}
