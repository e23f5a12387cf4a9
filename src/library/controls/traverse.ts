import type { Control, Element } from '../../api/index.js';

/** A class of control to look for. */
export type ControlType<C extends Control> = abstract new (...args: never[]) => C;

/** An element, then all inside it, in document order. Returning false skips what is inside one. */
export function walk(element: Element, visit: (element: Element) => unknown): void {
  if (visit(element) !== false) for (const child of element.getChildren()) walk(child, visit);
}

/** The first of those that passes a test. */
export function find(element: Element, test: (element: Element) => unknown): Element | undefined {
  if (test(element)) return element;
  for (const child of element.getChildren()) {
    const found = find(child, test);
    if (found) return found;
  }
  return undefined;
}

export function findAll(element: Element, test: (element: Element) => unknown): Element[] {
  const found: Element[] = [];
  walk(element, (inner) => void (test(inner) && found.push(inner)));
  return found;
}

/** An element, or the nearest around it, that passes a test. */
export function closest(element: Element | undefined, test: (element: Element) => unknown): Element | undefined {
  return !element || test(element) ? element : closest(element.getParent(), test);
}

export function firstOfKind(element: Element, kind: 'text' | 'image'): Element | undefined {
  return find(element, ({ internals }) => internals.kind === kind);
}

export function controlInside<C extends Control>(element: Element, type: ControlType<C>): C | undefined {
  return find(element, (inner) => inner.getNiftyControl(type))?.getNiftyControl(type);
}

export function controlAround<C extends Control>(element: Element | undefined, type: ControlType<C>): C | undefined {
  return closest(element, (outer) => outer.getNiftyControl(type))?.getNiftyControl(type);
}
