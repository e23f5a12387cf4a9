import { BUILT_IN_NAMES } from '../../tree/expressions/language/built-ins.js';
import { fixedText, type Syntax } from '../../tree/expressions/language/syntax.js';
import { PAYLOAD, rowNamed } from '../../tree/expressions/paths.js';
import type { Row, Scope } from '../../tree/resolve/Scope.js';
import type { SampleRow } from '../workspace/samples.js';
import { syntaxOf } from '../workspace/syntax-of.js';
import { ITEM, type Step } from './ControllerShape.js';

interface Around {
  readonly scope: Scope;
  readonly row: Row | undefined;
}

/** The ways from the controller that an expression's value may have come by. None for a value that it makes itself. */
export function routesOf(syntax: Syntax | undefined, around: Around): Step[][] {
  const { scope, row: innermost } = around;
  const continued = (routes: Step[][], ...steps: Step[]): Step[][] => routes.map((route) => [...route, ...steps]);
  switch (syntax?.kind) {
    case 'path': {
      const [first, ...rest] = syntax.names;
      if (first === PAYLOAD) return [];
      const row = rowNamed(first, innermost) as SampleRow | undefined;
      return row
        ? continued(routesOf(syntaxOf(row.each ?? ''), { scope: row.scope, row: row.outer }), ITEM, ...rest)
        : [[...syntax.names]];
    }
    case 'parameter': {
      const source = scope.nearestWith(syntax.name)?.sourceOf(syntax.name);
      const written = source?.scope.written[source.attribute];
      // A value that names its own parameter would lead round in a circle.
      return source && written && !(source.scope === scope && written.includes('$('))
        ? routesOf(syntaxOf(written), { scope: source.scope, row: source.scope.row })
        : [];
    }
    case 'member': {
      // An index that is computed may be that of an array or of any other object.
      const key = fixedText(syntax.key);
      return key === undefined ? [] : continued(routesOf(syntax.object, around), key);
    }
    case 'call':
      return BUILT_IN_NAMES.includes(syntax.name) ? [] : [[{ method: syntax.name, count: syntax.args.length }]];
    case 'choice':
      return [...routesOf(syntax.yes, around), ...routesOf(syntax.no, around)];
    case 'binary':
      if (syntax.operator === '&&') return routesOf(syntax.right, around);
      if (syntax.operator !== '||' && syntax.operator !== '??') return [];
      return [...routesOf(syntax.left, around), ...routesOf(syntax.right, around)];
    default:
      return [];
  }
}
