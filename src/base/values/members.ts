/** Markup may not name what every object has: `constructor`, `__proto__`, `toString` and the like. */
export function isOffered(name: string): boolean {
  return !(name in Object.prototype) && name !== 'prototype';
}

const ONLY_METHODS = Symbol('only methods');

/** Lists all that markup may call of a class and its base classes. A call to a listed method that is not there does nothing. */
export function limitCalls(type: { readonly prototype: object }, methods: readonly string[]): void {
  Object.defineProperty(type.prototype, ONLY_METHODS, { value: methods, configurable: true });
}

/** The names of the methods that markup may call on an object. */
export function methodNames(target: object): string[] {
  const names: string[] = [];
  let holder: object | null = target;
  while (holder && holder !== Object.prototype && holder !== Function.prototype) {
    if (Object.hasOwn(holder, ONLY_METHODS)) return [...names, ...Reflect.get(holder, ONLY_METHODS)];
    for (const name of Object.getOwnPropertyNames(holder)) {
      const isMethod = typeof Object.getOwnPropertyDescriptor(holder, name)?.value === 'function';
      if (isMethod && isOffered(name)) names.push(name);
    }
    holder = Object.getPrototypeOf(holder);
  }
  return names;
}

export type Method = (...args: unknown[]) => unknown;

/** Method names ignore case, as in Nifty; an exact match comes first. */
export function findMethod(target: object, name: string): Method | undefined {
  const names = methodNames(target);
  const lower = name.toLowerCase();
  const found = names.includes(name) ? name : names.find((candidate) => candidate.toLowerCase() === lower);
  return found === undefined ? undefined : (...args) => Reflect.get(target, found)?.call(target, ...args);
}

/** Follows property names from `start`. Functions are neither entered nor returned. */
export function followPath(start: unknown, path: readonly string[]): unknown {
  let value = start;
  for (let index = 0; index < path.length; index++) {
    if (value === null || value === undefined) return undefined;
    value = (value as Record<string, unknown>)[path[index] as string];
    if (typeof value === 'function') return undefined;
  }
  return value;
}
