import type { Typeface } from './Host.js';

/** What measuring needs of a 2D canvas, in a browser or in Node. */
export interface TextMeasurer {
  font: string;
  measureText(text: string): { width: number; fontBoundingBoxAscent: number; fontBoundingBoxDescent: number };
}

/** Emoji come first, because system text fonts have colourless glyphs for some of them. */
const FALLBACKS = '"Apple Color Emoji", "Segoe UI Emoji", "Noto Color Emoji", system-ui, sans-serif';

/** At this size hinting and rounding no longer show, so every platform measures alike. */
const MEASURING_SIZE = 2048;

/** `context` must serve this typeface alone: setting a canvas's font is slow. */
export function measuredTypeface(context: TextMeasurer, names: string): Typeface {
  const family = `${names}, ${FALLBACKS}`;
  const widthAt = (size: number): number => {
    context.font = `${size}px ${family}`;
    return context.measureText('MMMMMMMMMM').width;
  };
  // Firefox caps a font's size at 2000 and says nothing, which shows in a comparison with half the size.
  const [half, whole] = [widthAt(MEASURING_SIZE / 2), widthAt(MEASURING_SIZE)];
  const growth = whole / half;
  const size = growth < 1.99 ? Math.round((growth * MEASURING_SIZE) / 2) : MEASURING_SIZE;
  const { fontBoundingBoxAscent, fontBoundingBoxDescent } = context.measureText('x');
  return {
    names,
    family,
    ascent: Math.round(fontBoundingBoxAscent) / size,
    descent: Math.round(fontBoundingBoxDescent) / size,
    measure: (text) => context.measureText(text).width / size,
  };
}
