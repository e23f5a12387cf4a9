import type { EffectType } from '../api/EffectType.js';
import type { HoverAreas } from '../behaviour/animation/HoverAreas.js';
import type { EffectDefinition, StyleDefinition } from '../markup/definitions.js';
import type { Table } from '../markup/schema/table.js';
import type { Repeats } from '../tree/bindings/Repeats.js';
import type { UiNode } from '../tree/elements/UiNode.js';
import type { Engine } from './Engine.js';

/** Warnings about names that nothing reads. They change nothing about what shows. */
export interface Checks {
  /** For an element whose children have been built, so that their parameters are known. */
  checkAttributes(node: UiNode, engine: Engine): void;
  checkNewAttribute(node: UiNode, name: string, engine: Engine): void;
  checkEffect(effect: EffectDefinition, parameters: Table, engine: Engine): void;
  checkStyles(styles: readonly StyleDefinition[], engine: Engine): void;
}

/** Code that not every game needs. A file fetches what it uses while it loads, and builders bring it all. */
export const extras: {
  checks?: Checks;
  moreEffects?: ReadonlyMap<string, EffectType>;
  HoverAreas?: typeof HoverAreas;
  Repeats?: typeof Repeats;
} = {};
