import * as api from '../../index.js';

const NAMES = new Map<unknown, string>(Object.entries(api).map(([name, value]) => [value, name]));

/** The name under which the package exports a class, or the nearest class that it extends. */
export function exportedNameOf(type: object | null | undefined): string | undefined {
  return type ? (NAMES.get(type) ?? exportedNameOf(Object.getPrototypeOf(type))) : undefined;
}
