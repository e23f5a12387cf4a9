import { type Diagnostics, type Place, placeWithin } from '../../../base/diagnostics/Diagnostics.js';
import { suggest } from '../../../base/diagnostics/suggest.js';
import { type Embedded, expressionsIn } from '../../../base/values/embedded.js';
import { findMethod, methodNames } from '../../../base/values/members.js';
import type { Expression, Formula } from '../Expression.js';
import type { Language } from '../Expressions.js';
import { BUILT_IN_NAMES } from './built-ins.js';
import { formulaOf } from './formula.js';
import { type Mistake, parse } from './parse.js';
import { fixedTexts, partsOf, type Syntax, type SyntaxOf } from './syntax.js';

export interface ParsedFormula extends Formula {
  readonly kind: 'formula';
  readonly syntax: Syntax;
  readonly calls: readonly SyntaxOf<'call'>[];
}

const REMEMBERED = 20_000;
const known = new Map<string, ParsedFormula | Mistake>();

/** `coins` of `shop.coins` may have dots of its own. */
export function splitKey(key: string): [bundle: string, key: string] {
  const [bundle = '', ...rest] = key.split('.');
  return [bundle, rest.join('.')];
}

function readAnew(source: string): ParsedFormula | Mistake {
  const syntax = parse(source);
  if (syntax.kind === 'mistake') return syntax;
  const parts = partsOf(syntax);
  const calls = parts.filter((part) => part.kind === 'call');
  const themed = parts.filter((part) => part.kind === 'group' && part.group === 'THEME') as SyntaxOf<'group'>[];
  // Binding again follows each change of value, and what was checked then still holds.
  const checked = new WeakMap<Expression, object | undefined>();
  const check = (expression: Expression): void => {
    const { scope, world } = expression;
    const { controller } = scope.owner;
    if (checked.has(expression) && checked.get(expression) === controller) return;
    checked.set(expression, controller);
    const lookUp = (kind: string, key: string, at: number): unknown =>
      world.definitions.lookUp(kind, key, { scope, place: () => expression.placeAt(at) });
    if (controller) checkCalls(calls, controller, expression.site.place, world.diagnostics);
    for (const { key, at } of themed) if (key.kind === 'literal') lookUp('THEME', String(key.value), at);
    for (const { name, args, at } of calls) {
      if (name !== 't' || (controller && findMethod(controller, name))) continue;
      for (const key of fixedTexts(args[0])) lookUp(...splitKey(key), at);
    }
  };
  return {
    ...formulaOf(source, syntax),
    kind: 'formula',
    syntax,
    calls,
    check: calls.length + themed.length > 0 ? check : undefined,
  };
}

function checkCalls(
  calls: ParsedFormula['calls'],
  controller: object,
  place: () => Place | undefined,
  diagnostics: Diagnostics,
): void {
  for (const { name, at } of calls) {
    if (BUILT_IN_NAMES.includes(name) || findMethod(controller, name)) continue;
    const hint = suggest(name, [...methodNames(controller), ...BUILT_IN_NAMES]);
    diagnostics.warn(`Unknown function "${name}".${hint}`, placeWithin(place(), at));
  }
}

function read(
  { source, isClosed }: Embedded,
  site: { place(): Place | undefined },
  diagnostics: Diagnostics,
): ParsedFormula | undefined {
  if (known.size >= REMEMBERED) known.clear();
  const found = known.get(source) ?? readAnew(source);
  known.set(source, found);
  if (found.kind === 'formula' && isClosed) return found;
  const { message, at } =
    found.kind === 'mistake' ? found : { message: 'Its closing "}" is missing.', at: source.length };
  diagnostics.error(`This expression cannot be read. ${message}`, placeWithin(site.place(), at));
  return undefined;
}

export const language: Language = {
  read,
  check({ text, place }, controller, diagnostics) {
    for (const embedded of expressionsIn(text)) {
      const site = { place: () => placeWithin(place, embedded.offset) };
      const formula = read(embedded, site, diagnostics);
      if (formula && controller !== undefined) checkCalls(formula.calls, controller ?? {}, site.place, diagnostics);
    }
  },
};
