import { defineEffect, type EffectType, type Element } from '../../api/index.js';
import { attribute } from '../../markup/schema/table.js';
import { ELEMENT_ID } from '../../markup/schema/value-types.js';

export const TARGET = { targetElement: attribute(ELEMENT_ID, 'An id, `#part`, `#parent` or `#parent#id`.') };

/** An effect that does something to its target, or else to its own element, as it starts. */
export function command(run: (target: Element) => void): EffectType {
  return defineEffect({
    parameters: TARGET,
    create: ({ element, parameters: { targetElement }, find }) => ({
      start() {
        const target = targetElement ? find(targetElement) : element;
        if (target) run(target);
      },
    }),
  });
}
