import type { FontMetrics } from '../../../base/text/FontMetrics.js';
import { type Characters, type Span, sharedEnds, skip, spanAround } from './characters.js';

/** How far from an index the characters fit into a width. At least one does, unless the line ends. */
export function fit(characters: Characters, from: number, by: number, font: FontMetrics, width: number): number {
  let used = 0;
  return skip(characters, from, by, (character) => {
    const isFirst = used === 0;
    used += font.layOut(character);
    return character !== '\n' && (isFirst || used <= width);
  });
}

interface Wrapping {
  readonly font: FontMetrics;
  readonly width: number;
  breaksIn(paragraph: string): ReadonlySet<number> | undefined;
}

/** Breaks after spaces, or as its script has it. Unlike a wrapped label it drops no space, since the caret must reach each. */
function wrapParagraph(characters: Characters, [first, last]: Span, { font, width, breaksIn }: Wrapping): Span[] {
  const own = characters.slice(first, last);
  const offsets = breaksIn(own.join(''));
  const breaks = new Set<number>();
  let offset = 0;
  for (const [index, { length }] of offsets ? own.entries() : []) {
    if (offsets?.has(offset)) breaks.add(first + index);
    offset += length;
  }
  const rows: Span[] = [];
  for (let start = first; start <= last; ) {
    const most = fit(characters, start, 1, font, width);
    let end = most;
    while (end > start && end < last && characters[end] !== ' ' && !breaks.has(end)) end--;
    if (end === start) end = most;
    rows.push([start, end]);
    // The space or the line break that ends a row belongs to no row.
    start = end === last || characters[end] === ' ' ? end + 1 : end;
  }
  return rows;
}

/** The rows of a text. Given those of an earlier version, only the paragraphs that differ are wrapped again. */
export function rewrapRows(
  characters: Characters,
  earlier: { readonly characters: Characters; readonly rows: readonly Span[] } | undefined,
  wrapping: Wrapping,
): Span[] {
  const [head, tail] = earlier ? sharedEnds(earlier.characters, characters, 0) : [0, 0];
  const [from] = spanAround(characters, head, 'paragraph');
  const [, to] = spanAround(characters, characters.length - tail, 'paragraph');
  const growth = characters.length - (earlier?.characters.length ?? 0);
  const rows = earlier?.rows.filter(([start]) => start < from) ?? [];
  for (let start = from; start <= to; ) {
    const end = skip(characters, start, 1, (character) => character !== '\n');
    for (const row of wrapParagraph(characters, [start, end], wrapping)) rows.push(row);
    start = end + 1;
  }
  for (const [start, end] of earlier?.rows ?? []) if (start + growth > to) rows.push([start + growth, end + growth]);
  return rows;
}

export function rowOf(rows: readonly Span[], index: number): number {
  return Math.max(
    0,
    rows.findLastIndex(([start]) => start <= index),
  );
}
