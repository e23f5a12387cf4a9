import type { Effect } from '../behaviour/animation/Effect.js';
import type { EFFECT_VALUE_ATTRIBUTES, EffectEvent } from '../markup/schema/effect-attributes.js';
import type { Table, Values } from '../markup/schema/table.js';
import type { EffectFactory } from '../runtime/effects/EffectFactory.js';
import type { Element } from './Element.js';
import type { Nifty } from './Nifty.js';

/** What one run of an effect is made from. */
export interface EffectContext<Parameters> {
  readonly nifty: Nifty;
  readonly element: Element;
  readonly event: EffectEvent;
  readonly parameters: Parameters;
  /** The `<value>` children. */
  readonly values: readonly Values<typeof EFFECT_VALUE_ATTRIBUTES>[];
  /** The element that an id, `#part`, `#parent` or `#parent#id` names. One that is missing is warned of. */
  find(id: string | undefined): Element | undefined;
}

/** A kind of effect, as `registerEffect` takes it. */
export interface EffectType<T extends Table = Table> {
  /** A line for the reference. */
  readonly doc?: string;
  /** Checked when a screen loads. Images and fonts among them load with it. */
  readonly parameters?: T;
  /** It moves things about, so it is cut short for players who prefer reduced motion. */
  readonly motion?: boolean;
  /** It looks different in every frame, even while its time stands still. */
  readonly continuous?: boolean;
  /** It also plays when a disabled element is hovered, as a hint does. */
  readonly whileDisabled?: boolean;
  create(context: EffectContext<Values<T>>): Effect<Values<T>>;
}

/** Lets the types of `parameters` reach `create`. */
export function defineEffect<T extends Table>(type: EffectType<T>): EffectType<T> {
  return type;
}

/** The runtime's side of an effect, which works on nodes. */
export function effectFactory(nifty: Nifty, type: EffectType): EffectFactory {
  const { parameters, motion, continuous, whileDisabled } = type;
  return {
    parameters,
    motion,
    continuous,
    whileDisabled,
    create: ({ node, find, ...site }) =>
      type.create({
        ...site,
        nifty,
        element: nifty.elementOf(node),
        find(id) {
          const target = find(id);
          return target && nifty.elementOf(target);
        },
      }),
  };
}
