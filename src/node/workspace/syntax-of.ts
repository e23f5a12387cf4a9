import { expressionsIn } from '../../base/values/embedded.js';
import type { Expression } from '../../tree/expressions/Expression.js';
import { parse } from '../../tree/expressions/language/parse.js';
import { partsOf, type Syntax, type SyntaxOf } from '../../tree/expressions/language/syntax.js';
import { parsePath } from '../../tree/expressions/paths.js';
import { wholeParameter } from '../../tree/resolve/whole-parameter.js';

/** The tree of a value that is one `${= …}`, `${BIND…}` or `$parameter`. */
export function syntaxOf(text: string): Syntax | undefined {
  const name = wholeParameter(text.trim());
  if (name) return { kind: 'parameter', name };
  const names = parsePath(/^\s*\$\{BIND\.([^}]*)\}\s*$/.exec(text)?.[1] ?? '');
  if (names) return { kind: 'path', names, at: 0 };
  const [embedded] = expressionsIn(text);
  const syntax = embedded && parse(embedded.source);
  return syntax?.kind === 'mistake' ? undefined : syntax;
}

export function callsIn({ formula }: Expression): SyntaxOf<'call'>[] {
  const syntax = syntaxOf(formula.text);
  return syntax ? partsOf(syntax).filter((part) => part.kind === 'call') : [];
}
