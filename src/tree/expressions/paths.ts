import { followPath, isOffered } from '../../base/values/members.js';
import type { Row } from '../resolve/Scope.js';
import type { Expression, Formula } from './Expression.js';

/** The name for the payload of what is being dragged. */
export const PAYLOAD = 'PAYLOAD';

/** The names in `a.b.0.c`, or undefined if that is no path or leads where markup may not go. */
export function parsePath(text: string): string[] | undefined {
  const names = text.trim().split('.');
  return names.every((name) => /^[\p{L}\p{N}_$]+$/u.test(name) && isOffered(name)) ? names : undefined;
}

export function rowNamed(name: string | undefined, innermost: Row | undefined): Row | undefined {
  let row = innermost;
  while (row && row.name !== name) row = row.outer;
  return row;
}

/** A path starts at the row that its first name stands for, or else at the controller. An empty one is the controller. */
export function pathReader(path: readonly string[]): (expression: Expression) => unknown {
  const [first, ...rest] = path;
  return ({ row: innermost, scope, world }) => {
    if (first === PAYLOAD && world.surroundings.payload !== undefined)
      return followPath(world.surroundings.payload, rest);
    const row = rowNamed(first, innermost);
    return row ? followPath(row.item, rest) : followPath(scope.owner.controller, path);
  };
}

/** Markup never replaces a method. */
export function writeMember(holder: unknown, name: string, value: unknown): void {
  if (typeof holder !== 'object' || !holder || !isOffered(name)) return;
  if (typeof Reflect.get(holder, name) !== 'function') Reflect.set(holder, name, value);
}

/** The simplest formula, which is all that `${BIND…}` can be. */
export function pathFormula(path: readonly string[]): Formula {
  const [first = ''] = path;
  const holderOf = pathReader(path.slice(0, -1));
  return {
    text: `\${BIND.${path.join('.')}}`,
    names: [{ name: first, at: 0 }],
    keepsType: false,
    read: pathReader(path),
    write(expression, value) {
      const isRow = path.length === 1 && rowNamed(first, expression.row);
      if (!isRow) writeMember(holderOf(expression), path.at(-1) as string, value);
    },
  };
}
