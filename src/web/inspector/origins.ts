import type { Place } from '../../base/diagnostics/Diagnostics.js';
import { reveal } from '../../base/values/plain-text.js';
import type { Decorated, Tagged } from '../../markup/definitions.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { Scope } from '../../tree/resolve/Scope.js';
import { testOf } from './logic.js';

export interface GivenAttribute {
  readonly name: string;
  /** After parameters and variables. */
  readonly value: string;
  /** As it was written, if that is something else. */
  readonly written: string | undefined;
  /** A stronger origin gives it too. */
  readonly isOverridden: boolean;
}

/** Something that gives an element attributes. */
export interface Origin {
  readonly title: string;
  readonly place: Place | undefined;
  readonly attributes: readonly GivenAttribute[];
}

function giversOf({ authored, definition, control, style, held = [] }: Scope, isOwnTag: boolean): [string, Tagged][] {
  const changed = Object.entries(definition.attributes).filter(([name, text]) => text !== authored.attributes[name]);
  const kept = Object.entries(authored.attributes).filter(([name]) => definition.attributes[name] !== undefined);
  const holding = (tag: Decorated | undefined): [string, Tagged][] =>
    (tag?.whens ?? [])
      .filter((when) => held.includes(when))
      .toReversed()
      .map((when) => [`When ${testOf(when)}`, when]);
  const givers: [string, Tagged][] = [
    ...holding(definition),
    ['Set by code', { attributes: Object.fromEntries(changed) }],
    [isOwnTag ? 'Its tag' : 'Root of the control', { attributes: Object.fromEntries(kept), source: authored.source }],
  ];
  if (control) {
    const { name, ...defaults } = control.attributes;
    givers.push(...holding(control), [`Control ${name}`, { attributes: defaults, source: control.source }]);
  }
  givers.push(...holding(style));
  for (const link of style?.chain ?? []) givers.push([`Style ${link.id}`, link]);
  return givers;
}

/** Where each attribute of an element comes from, the strongest origin first. */
export function originsOf(node: UiNode): Origin[] {
  const taken = new Set<string>();
  const origins = node.scopes.flatMap((scope, index) =>
    giversOf(scope, index === 0).map(([title, tag]) => {
      const attributes = Object.entries(tag.attributes).map(([name, text = '']): GivenAttribute => {
        // Each scope has a style of its own, and all of them apply.
        const isOverridden = taken.has(name) && (name !== 'style' || scope.written.style !== text);
        const value = isOverridden ? text : scope.values[name];
        if (value !== undefined) taken.add(name);
        const written = value === text ? undefined : reveal(text);
        return { name, value: reveal(value ?? ''), written, isOverridden };
      });
      return { title, place: tag.source, attributes };
    }),
  );
  return origins.filter(({ attributes }) => attributes.length > 0);
}
