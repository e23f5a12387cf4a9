import type { FontMetrics } from './FontMetrics.js';
import { graphemes } from './graphemes.js';

/** From and to, as indexes into a line. */
export type Range = readonly [start: number, end: number];

/**
 * Breaks one line as Nifty does: words are measured singly, each with its leading space,
 * and added while the total stays below the width.
 */
export function wrapLine(line: string, font: FontMetrics, width: number): Range[] {
  if (font.width(line) <= width) return [[0, line.length]];
  const ranges: Range[] = [];
  let start = 0;
  let used = 0;
  let wordStart = 0;
  for (const word of line.split(' ')) {
    const extended = used + font.width(` ${word}`);
    if (used > 0 && extended < width) {
      used = extended;
    } else {
      if (used > 0) ranges.push([start, wordStart - 1]);
      start = wordStart;
      used = font.width(word);
      if (used >= width) {
        cutWord(word, wordStart, font, width, ranges);
        used = 0;
      }
    }
    wordStart += word.length + 1;
  }
  if (used > 0 || ranges.length === 0) ranges.push([start, line.length]);
  return ranges;
}

/** Every piece gets at least one character, so a glyph wider than the box cannot stall the wrapping. */
function cutWord(word: string, offset: number, font: FontMetrics, width: number, ranges: Range[]): void {
  let start = 0;
  let end = 0;
  let used = 0;
  let previous = '';
  for (const character of graphemes(word)) {
    used += font.layOut(previous + character) - font.layOut(previous);
    if (end > start && Math.round(used) >= width) {
      ranges.push([offset + start, offset + end]);
      start = end;
      used = font.layOut(character);
    }
    end += character.length;
    previous = character;
  }
  ranges.push([offset + start, offset + end]);
}
