import { suggest } from '../../base/diagnostics/suggest.js';
import { BUILT_IN_NAMES } from '../../tree/expressions/language/built-ins.js';
import type { Inspection } from '../workspace/inspect.js';
import { callsIn } from '../workspace/syntax-of.js';

/**
 * Any other name may be a method of the game's, which only `nifty types` can check. So this warns of what is a
 * built-in with a letter dropped, swapped or mistyped: `clmap`, but neither `rounds` nor `mix`.
 */
export function checkFunctions({ engine, uses }: Inspection): void {
  for (const expression of uses.expressions) {
    for (const { name, at } of callsIn(expression)) {
      const likely = BUILT_IN_NAMES.filter(
        (known) => known.length > 3 && known[0] === name[0] && known.length >= name.length,
      );
      const hint = BUILT_IN_NAMES.includes(name) ? '' : suggest(name, likely);
      if (hint) engine.diagnostics.warn(`Unknown function "${name}".${hint}`, expression.placeAt(at));
    }
  }
}
