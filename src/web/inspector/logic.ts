import { messageOf } from '../../base/diagnostics/Diagnostics.js';
import { unmarked } from '../../base/values/plain-text.js';
import type { When } from '../../markup/definitions.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { Expression } from '../../tree/expressions/Expression.js';
import { expressionsOf } from '../../tree/expressions/Expressions.js';

const LONGEST_VALUE = 80;

export function testOf({ test: { value } }: When): string {
  return typeof value === 'string' ? value.trim().replace(/^\$\{=\s*(.*?)\s*\}$/s, '$1') : 'a function';
}

/** Each `<when>` of an element and of its styles, the strongest first. */
export function whensOf({ scopes }: UiNode): { readonly test: string; readonly holds: boolean }[] {
  return scopes.flatMap(({ definition, control, style, held }) =>
    [definition, control, style]
      .flatMap((tag) => tag?.whens?.toReversed() ?? [])
      .map((when) => ({ test: testOf(when), holds: held?.includes(when) ?? false })),
  );
}

/** The expressions in its attributes, handlers and effects, and those of the blocks among its children. */
export function expressionValuesOf({ scopes }: UiNode): { readonly text: string; readonly value: string }[] {
  const values = new Map(scopes.flatMap(expressionsOf).map((each) => [each.formula.text, currentValue(each)]));
  return Array.from(values, ([text, value]) => ({ text: text.replace(/^\$\{=?\s*(.*?)\s*\}$/s, '$1'), value }));
}

/** Looking must report nothing, since the game may have good reason not to ask yet. */
function currentValue(expression: Expression): string {
  try {
    return describe(unmarked(expression.formula.read(expression)), true).slice(0, LONGEST_VALUE);
  } catch (cause) {
    return `throws ${messageOf(cause)}`;
  }
}

function describe(value: unknown, looksInside: boolean): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `Array(${value.length})`;
  if (!looksInside) return '{…}';
  return `{ ${Object.entries(value)
    .slice(0, 4)
    .map(([name, inner]) => `${name}: ${describe(inner, false)}`)
    .join(', ')} }`;
}
