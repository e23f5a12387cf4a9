import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { type EffectDefinition, placeOf } from '../../markup/definitions.js';
import { EFFECT_ATTRIBUTES } from '../../markup/schema/effect-attributes.js';
import type { Table } from '../../markup/schema/table.js';

/** Warns of attributes that an effect does not read. */
export function checkEffect(effect: EffectDefinition, parameters: Table, diagnostics: Diagnostics): void {
  const known = [...Object.keys(EFFECT_ATTRIBUTES), ...Object.keys(parameters)];
  for (const name in effect.attributes) {
    if (known.includes(name)) continue;
    const hint = suggest(name, known);
    if (effect.defaults?.[name] !== undefined && !hint) continue;
    diagnostics.warn(
      `The effect "${effect.attributes.name}" has no parameter "${name}".${hint}`,
      placeOf(effect, name),
    );
  }
}
