import bidiFactory from 'bidi-js';
import { RIGHT_TO_LEFT } from '../../../base/text/scripts.js';

/** Unicode's bidirectional algorithm. */
export interface Bidi {
  /** The level of each UTF-16 unit of a paragraph, where an odd one runs from right to left. */
  levelsOf(paragraph: string, isRightToLeft: boolean): Uint8Array;
  /** What its first letter says; undefined if it has none. */
  isRightToLeft(paragraph: string): boolean | undefined;
  /** `(` for `)`, and so on. */
  mirrored(character: string): string;
}

const algorithm = bidiFactory();

/** The library reads UTF-16 units, so what lies beyond them is replaced by two that behave alike. */
function withinPlane(text: string): string {
  return text.replace(/[\u{10000}-\u{10ffff}]/gu, (character) =>
    RIGHT_TO_LEFT.test(character) ? 'אא' : /\p{L}/u.test(character) ? 'aa' : '\ufffc\ufffc',
  );
}

export const bidi: Bidi = {
  levelsOf: (paragraph, isRightToLeft) =>
    algorithm.getEmbeddingLevels(withinPlane(paragraph), isRightToLeft ? 'rtl' : 'ltr').levels,
  isRightToLeft(paragraph) {
    if (!/[\p{L}\u200e\u200f\u061c]/u.test(paragraph)) return undefined;
    return algorithm.getEmbeddingLevels(withinPlane(paragraph)).paragraphs[0]?.level === 1;
  },
  mirrored: (character) => algorithm.getMirroredCharacter(character) ?? character,
};
