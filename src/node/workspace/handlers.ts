import type { Place } from '../../base/diagnostics/Diagnostics.js';
import { placeOf } from '../../markup/definitions.js';
import { INTERACT_ATTRIBUTES } from '../../markup/schema/interact-attributes.js';
import { declarationOf } from '../../markup/schema/table.js';
import { CALL } from '../../markup/schema/value-types.js';
import type { UiNode } from '../../tree/elements/UiNode.js';

export interface WrittenHandler {
  /** Such as `onClick` or `onEndEffect`. */
  readonly event: string;
  readonly call: string;
  readonly place: Place | undefined;
}

/** The calls that an element's `<interact>` and effects make. */
export function handlersOf({ interact = {}, effects }: UiNode): WrittenHandler[] {
  const ofInput = Object.entries(interact)
    .filter(([event]) => declarationOf(INTERACT_ATTRIBUTES, event)?.type === CALL)
    .map(([event, handler]) => ({ event, call: handler?.call, place: handler?.place }));
  const ofEffects = effects.flatMap((effect) =>
    ['onStartEffect', 'onEndEffect']
      .filter((event) => effect.attributes[event])
      .map((event) => ({ event, call: effect.attributes[event], place: placeOf(effect, event) })),
  );
  return [...ofInput, ...ofEffects].filter(
    (handler): handler is WrittenHandler => typeof handler.call === 'string' && handler.call.trim() !== '',
  );
}
