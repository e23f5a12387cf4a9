import { fillSlots, wholeSlot } from '../../base/values/calls.js';
import { MarkedText, plainText, reveal, unmarked } from '../../base/values/plain-text.js';
import { isTexture, nameOfTexture } from '../../base/values/texture-names.js';
import type { Binding } from '../../markup/definitions.js';
import type { Watch } from './Scope.js';

/** A value from game code, as the text of an attribute. Arrays and bare objects have none. */
export function asAttributeText(value: unknown): string {
  if (value === undefined || value === null) return '';
  if (typeof value === 'number') return String(value);
  if (typeof value !== 'object') return plainText(String(value));
  if (value instanceof MarkedText) return value.marked;
  if (isTexture(value)) return nameOfTexture(value);
  const hasOwnText = typeof value.toString === 'function' && value.toString !== Object.prototype.toString;
  return hasOwnText && !Array.isArray(value) ? plainText(String(value)) : '';
}

export function readWatch(watch: Watch): void {
  watch.last = watch.binding.get();
  watch.text = asAttributeText(watch.last);
}

/** JavaScript's truthiness of a bound value. A string from `${BIND…}` has none: it is read as if it had been written. */
export function truthOf(watch: Watch | undefined): boolean | undefined {
  if (!watch || watch.isVacant) return undefined;
  return typeof watch.last === 'string' && !watch.binding.keepsType ? undefined : Boolean(watch.last);
}

/** An argument of a call. An expression's value, an object, null and undefined arrive as they are; all else as text. */
export function argumentOf(written: string, slots: readonly Binding[]): unknown {
  const index = wholeSlot(written);
  if (index === undefined) return fillSlots(written, (at) => reveal(asAttributeText(slots[at]?.get())));
  const value = unmarked(slots[index]?.get());
  return slots[index]?.keepsType || typeof value === 'object' || value === undefined ? value : String(value);
}
