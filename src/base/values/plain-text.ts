// Markup gives meaning to `$`, `\` and square brackets. A value that must stay text carries Unicode noncharacters in their
// place, which are set aside for such private use. They pass through parameters and variables and turn back at the very end.
const SIGNS = '$\\[]';
const MARKS = '\uFDD0\uFDD1\uFDD5\uFDD6';

function swapping(pattern: RegExp, from: string, to: string): (text: string) => string {
  const swap = (sign: string): string => to[from.indexOf(sign)] as string;
  // A test is quicker than a replacement that finds nothing, and leaves `lastIndex` at 0 when it fails.
  return (text) => (pattern.test(text) ? text.replace(pattern, swap) : text);
}

const markAll = swapping(/[$\\[\]]/g, SIGNS, MARKS);

/** Marks text for a builder so that it is shown as typed: no `${…}`, parameter, colour code or tag in it is read. */
export function plainText(text: string): string {
  return markAll(text);
}

/** Like `plainText`, but colour codes still work. */
export const withOnlyColors = swapping(/[$[\]]/g, SIGNS, MARKS);

/** Like `plainText`, but colour codes and tags still work. */
export const withoutVariables = swapping(/\$/g, SIGNS, MARKS);

/** The characters that a marked value stands for. */
export const reveal = swapping(/[\uFDD0\uFDD1\uFDD5\uFDD6]/g, MARKS, SIGNS);

/** The result of an expression whose colour codes and tags count, as a bundle's do. What was put into it is marked already. */
export class MarkedText {
  /** Text with nothing to read in it stays a string. */
  static of(marked: string): MarkedText | string {
    return /[\\[]/.test(marked) ? new MarkedText(withoutVariables(marked)) : reveal(marked);
  }

  private constructor(readonly marked: string) {}
}

/** A value as game code is to get it. */
export function unmarked(value: unknown): unknown {
  return value instanceof MarkedText ? reveal(value.marked) : value;
}
