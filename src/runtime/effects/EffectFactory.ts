import type { Effect } from '../../behaviour/animation/Effect.js';
import type { EFFECT_VALUE_ATTRIBUTES, EffectEvent } from '../../markup/schema/effect-attributes.js';
import type { Table, Values } from '../../markup/schema/table.js';
import type { UiNode } from '../../tree/elements/UiNode.js';

/** What one run of an effect is made from. */
export interface EffectSite {
  readonly node: UiNode;
  readonly event: EffectEvent;
  readonly parameters: Values<Table>;
  readonly values: readonly Values<typeof EFFECT_VALUE_ATTRIBUTES>[];
  /** Warns if it finds nothing. */
  find(id: string | undefined): UiNode | undefined;
}

/** A registered kind of effect. `EffectType` says what each field means. */
export interface EffectFactory {
  readonly parameters?: Table;
  readonly motion?: boolean;
  readonly continuous?: boolean;
  readonly whileDisabled?: boolean;
  create(site: EffectSite): Effect;
}
