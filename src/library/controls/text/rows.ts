import type { FontMetrics } from '../../../base/text/FontMetrics.js';
import { type Characters, type Span, skip } from './characters.js';

/** How far from an index the characters fit into a width. At least one does, unless the line ends. */
export function fit(characters: Characters, from: number, by: number, font: FontMetrics, width: number): number {
  let used = 0;
  return skip(characters, from, by, (character) => {
    const isFirst = used === 0;
    used += font.layOut(character);
    return character !== '\n' && (isFirst || used <= width);
  });
}

/** Breaks after spaces where it can. Unlike a wrapped label it drops no space, since the caret must reach each. */
export function wrapRows(characters: Characters, font: FontMetrics, width: number): Span[] {
  const rows: Span[] = [];
  for (let start = 0; start <= characters.length; ) {
    let end = fit(characters, start, 1, font, width);
    if (!/^[ \n]/.test(characters[end] ?? ' ')) {
      const space = characters.slice(start, end).lastIndexOf(' ');
      if (space > 0) end = start + space;
    }
    rows.push([start, end]);
    // The space or the line break that ends a row belongs to no row.
    start = /^[ \n]$/.test(characters[end] ?? ' ') ? end + 1 : end;
  }
  return rows;
}

export function rowOf(rows: readonly Span[], index: number): number {
  return Math.max(
    0,
    rows.findLastIndex(([start]) => start <= index),
  );
}
