import { followPath, isOffered } from '../../base/values/members.js';
import { plainText } from '../../base/values/plain-text.js';
import type { Binding } from '../../markup/definitions.js';
import type { Row, Scope } from './Scope.js';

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

/** A path starts at the row that its first name stands for, or else at the controller. */
export function bindPath(path: readonly string[], scope: Scope): Binding {
  const row = rowNamed(path[0], scope.row);
  const names = row ? path.slice(1) : path;
  const { owner } = scope;
  return {
    get: () => followPath(row ? row.item : owner.controller, names),
    set(value) {
      const holder = followPath(row ? row.item : owner.controller, names.slice(0, -1));
      const last = names.at(-1);
      if (typeof holder !== 'object' || !holder || last === undefined) return;
      if (typeof Reflect.get(holder, last) !== 'function') Reflect.set(holder, last, value);
    },
  };
}

/** A value from game code, as the text of an attribute. Arrays and bare objects have none. */
export function asAttributeText(value: unknown): string {
  if (value === undefined || value === null) return '';
  if (typeof value !== 'object') return plainText(String(value));
  const hasOwnText = typeof value.toString === 'function' && value.toString !== Object.prototype.toString;
  return hasOwnText && !Array.isArray(value) ? plainText(String(value)) : '';
}
