import type { Buildable } from '../api/Element.js';
import { type Attributes, dictionary, type ElementDefinition, type Handler, NONE } from '../markup/definitions.js';

interface Extras extends Pick<ElementDefinition, 'bindings'> {
  readonly onClick?: Handler;
  readonly children?: readonly Buildable[];
}

/** An element that a control or an effect adds. With a builder, every game would download the builders. */
export function newPart(
  tag: 'panel' | 'control',
  attributes: Attributes = {},
  { onClick, bindings, children = NONE }: Extras = {},
): Buildable {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return {
    toDefinition: () => ({
      tag,
      attributes: dictionary(Object.fromEntries(given)),
      bindings: bindings && dictionary(bindings),
      interact: onClick && dictionary({ onClick: { call: onClick } }),
      effects: NONE,
      children: children.map((child) => child.toDefinition()),
    }),
  };
}
