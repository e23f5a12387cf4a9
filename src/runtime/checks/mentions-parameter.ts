import type { Decorated, ElementDefinition } from '../../markup/definitions.js';
import { controlNameOf, type Library } from '../../tree/resolve/Library.js';
import type { Scope } from '../../tree/resolve/Scope.js';

type Nested = Decorated & { readonly tag?: string } & Partial<Pick<ElementDefinition, 'children' | 'tooltip'>>;

const PARAMETER = /(?:^\$|\$\()([\p{L}_][\p{L}\p{N}_-]*)/gu;

/** The names that a tag, or one inside it, takes as `$name` or `$(name)`. With a library, its controls' bodies count. */
export function parametersIn(tag: Nested, library?: Library): Set<string> {
  const names = new Set<string>();
  const waiting = new Set([tag]);
  for (const next of waiting) {
    const { attributes, effects, interact = {}, children = [], whens = [] } = next;
    const texts = [
      ...[attributes, ...[...effects, ...whens].map((inner) => inner.attributes)].flatMap(Object.values),
      ...[...effects.map(({ watched }) => watched), ...whens.map(({ test }) => test)].map((watched) => watched?.value),
      ...Object.values(interact).map((handler) => handler?.call),
    ];
    for (const text of texts)
      if (typeof text === 'string') for (const [, name = ''] of text.matchAll(PARAMETER)) names.add(name);
    const control =
      next.tag === 'control' ? library?.controls.get(controlNameOf(next as ElementDefinition)) : undefined;
    for (const inner of control ? [control, ...children] : children) waiting.add(inner);
    if (next.tooltip) waiting.add(next.tooltip);
  }
  return names;
}

const mentioned = new WeakMap<Nested, ReadonlySet<string>>();

export function mentionsParameter(tag: Nested, name: string): boolean {
  const names = mentioned.get(tag) ?? parametersIn(tag);
  mentioned.set(tag, names);
  return names.has(name);
}

/** Whether a control's body, or a style, takes `$name`. */
export function isParameterIn({ controls, styles }: Library, name: string): boolean {
  return [...controls.values(), ...styles.values()].some((tag) => mentionsParameter(tag, name));
}

/** Whether anything takes an attribute of a tag as its parameter. Rows are built later, and have not asked yet. */
export function suppliesParameter({ supplied, definition }: Scope, name: string, library: Library): boolean {
  if (supplied?.has(name) || parametersIn(definition, library).has(name)) return true;
  return definition.children.length > 0 && [...library.styles.values()].some((style) => mentionsParameter(style, name));
}
