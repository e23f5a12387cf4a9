import { fillSlots, wholeSlot } from '../../base/values/calls.js';
import { followPath, isOffered } from '../../base/values/members.js';
import { plainText, reveal } from '../../base/values/plain-text.js';
import type { Binding } from '../../markup/definitions.js';
import type { Row, Scope, Watch } from './Scope.js';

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
  return {
    get: () => followPath(row ? row.item : scope.owner.controller, names),
    set(value) {
      const holder = followPath(row ? row.item : scope.owner.controller, names.slice(0, -1));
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

/** JavaScript's truthiness of a bound value. A string has none here: it is read as if it had been written. */
export function truthOf(watch: Watch | undefined): boolean | undefined {
  return !watch || watch.isVacant || typeof watch.last === 'string' ? undefined : Boolean(watch.last);
}

/** An argument of a call. Objects, null and undefined arrive as they are, and all else as text, as in Nifty. */
export function argumentOf(written: string, slots: readonly Binding[]): unknown {
  const index = wholeSlot(written);
  if (index === undefined) return fillSlots(written, (at) => reveal(asAttributeText(slots[at]?.get())));
  const value = slots[index]?.get();
  return typeof value === 'object' || value === undefined ? value : String(value);
}
