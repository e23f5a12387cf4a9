import type { Font } from '../../../assets/fonts/Font.js';
import type { Range } from '../../../base/text/wrap.js';

/** The Arabic letters that join the one before them, and those among them that never join the next. */
const JOINS_BACK =
  '[\\u0620\\u0622-\\u064a\\u066e\\u066f\\u0671-\\u0673\\u0675-\\u06d3\\u06d5\\u06ee\\u06ef\\u06fa-\\u06fc\\u06ff]';
const ONLY_BACK =
  '[\\u0622-\\u0625\\u0627\\u0629\\u062f-\\u0632\\u0648\\u0671-\\u0677\\u0688-\\u0699\\u06c0\\u06c3-\\u06cb\\u06cd\\u06cf\\u06d2-\\u06ef]';
const JOINT = new RegExp(`(?<=(?!${ONLY_BACK})${JOINS_BACK}\\p{Mn}*)${JOINS_BACK}`, 'uy');

function isJoint(text: string, index: number): boolean {
  JOINT.lastIndex = index;
  return JOINT.test(text);
}

/** Whether a font joins the letters of a word, and puts them in order, itself. */
export function shapes(font: Font): boolean {
  return (font.kind === 'drawn' ? font.base : font).kind === 'vector';
}

/**
 * A part of an Arabic word keeps the shapes that it has in the whole, through a zero-width joiner at each cut. The
 * right-to-left mark beyond that keeps the platform from shaping the joiner apart from its letter.
 */
export function joined(font: Font, text: string, [start, end]: Range, part = text.slice(start, end)): string {
  if (start >= end || !shapes(font)) return part;
  return (isJoint(text, start) ? '\u200f\u200d' : '') + part + (isJoint(text, end) ? '\u200d\u200f' : '');
}
