import type { Color } from '../../base/values/color.js';

/** From the character at `start` on, text has this colour. */
export interface ColorChange {
  readonly start: number;
  readonly color: Color;
}

export interface Line {
  readonly text: string;
  readonly width: number;
  readonly colors?: readonly ColorChange[];
}

/** How many changes start at or before an index. It is asked for every glyph, so it halves rather than scans. */
function changesUpTo(colors: readonly ColorChange[], index: number): number {
  let low = 0;
  for (let high = colors.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((colors[middle] as ColorChange).start <= index) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function sliceColors(colors: readonly ColorChange[], start: number, end: number): ColorChange[] {
  return colors
    .slice(Math.max(0, changesUpTo(colors, start) - 1), changesUpTo(colors, end - 1))
    .map((change) => ({ start: Math.max(0, change.start - start), color: change.color }));
}

/** The colour that codes give the character at an index, if any. */
export function codedColorAt({ colors }: Line, index: number): Color | undefined {
  return colors?.[changesUpTo(colors, index) - 1]?.color;
}
