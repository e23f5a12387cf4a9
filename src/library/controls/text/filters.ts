import { reveal } from '../../../base/values/plain-text.js';
import type { ValueType } from '../../../markup/schema/value-types.js';

/** Decides whether a character may be entered. `text` is what the field would then hold. */
export type TextFilter = (character: string, text: string) => boolean;

export interface InputRule {
  readonly accepts: TextFilter;
  readonly inputMode?: string;
}

function each(pattern: RegExp): InputRule {
  return { accepts: (character) => pattern.test(character) };
}

/** These keep the full on-screen keyboard, since the numeric ones may lack a minus sign. */
function whole(pattern: RegExp): InputRule {
  return { accepts: (_, text) => pattern.test(text) };
}

const NAMED = new Map<string, InputRule>([
  ['all', { accepts: () => true }],
  ['digits', { ...each(/^\d$/), inputMode: 'numeric' }],
  ['negative digits', whole(/^-?\d*$/)],
  ['float', whole(/^-?\d*\.?\d*$/)],
  ['letters', each(/^\p{L}/u)],
  ['upper case', each(/^\p{Lu}/u)],
  ['lower case', each(/^\p{Ll}/u)],
]);

function parsePattern(pattern: string): InputRule | undefined {
  try {
    // Unicode mode is needed for properties, but refuses escapes that Java's patterns often have, such as `\_`.
    return each(new RegExp(`^(?:${pattern})$`, /\\p\{/i.test(pattern) ? 'u' : ''));
  } catch {
    return undefined;
  }
}

export const FILTER: ValueType<InputRule> = {
  name: 'filter',
  expected: `${[...NAMED.keys()].join(', ')} or a regular expression`,
  parse: (text) => NAMED.get(text.trim().toLowerCase() || 'all') ?? parsePattern(reveal(text)),
};
