import {
  type Binding,
  type Decorated,
  type Dictionary,
  dictionary,
  type EffectDefinition,
  type Interaction,
  NONE,
  placeOf,
  type Tagged,
} from '../../markup/definitions.js';
import { EFFECT_ATTRIBUTES } from '../../markup/schema/effect-attributes.js';
import { declarationOf } from '../../markup/schema/table.js';
import { CALL } from '../../markup/schema/value-types.js';
import { BEHAVIOUR, type Scope } from './Scope.js';
import type { Variables } from './Variables.js';

function contributors({ definition, control, style }: Scope): (Decorated | undefined)[] {
  return [definition, control, style];
}

/** The handlers of an element's scopes, the outermost winning, with parameters and variables filled in. */
export function fillInteractions(scopes: readonly Scope[], variables: Variables): Dictionary<Interaction> | undefined {
  let filled: Dictionary<Interaction> | undefined;
  for (const scope of scopes) {
    for (const contributor of contributors(scope)) {
      for (const name in contributor?.interact) {
        const { call, place } = contributor.interact[name] as Interaction;
        const slots: Binding[] = [];
        const value = typeof call === 'string' ? variables.fill(call, { scope, slots, place: () => place }) : call;
        if (value === undefined) continue;
        filled ??= dictionary();
        filled[name] ??= { call: value, place, slots };
      }
    }
  }
  return filled;
}

/** The effects of an element's scopes. A list with nothing to fill in is shared, not copied. */
export function fillEffects(scopes: readonly Scope[], variables: Variables): readonly EffectDefinition[] {
  let filled: readonly EffectDefinition[] = NONE;
  for (const scope of scopes) {
    for (const contributor of contributors(scope)) {
      if (!contributor?.effects.length) continue;
      for (const { event, watched } of contributor.effects)
        if (watched) variables.watchTest(event === 'onTrue' ? 'test' : 'value', watched, scope, BEHAVIOUR);
      const own = fillList(contributor.effects, scope, variables);
      filled = filled === NONE ? own : [...filled, ...own];
    }
  }
  return filled;
}

const withNothingToFill = new WeakSet<readonly EffectDefinition[]>();

function fillList(effects: readonly EffectDefinition[], scope: Scope, variables: Variables): typeof effects {
  if (withNothingToFill.has(effects)) return effects;
  const filled = effects.map((effect) => fillEffect(effect, scope, variables));
  if (filled.every((effect, index) => effect === effects[index])) withNothingToFill.add(effects);
  return filled;
}

function tagsOf(effect: EffectDefinition): Tagged[] {
  return [effect, ...(effect.hover ? [effect.hover] : []), ...effect.values];
}

function fillEffect(effect: EffectDefinition, scope: Scope, variables: Variables): EffectDefinition {
  if (!tagsOf(effect).some(({ attributes }) => Object.values(attributes).some((text) => text?.includes('$'))))
    return effect;
  const slots: Binding[] = [];
  const fillTag = <T extends Tagged>(tag: T): T => {
    const attributes = dictionary<string>();
    for (const [name, text = ''] of Object.entries(tag.attributes)) {
      const isCall = declarationOf(EFFECT_ATTRIBUTES, name)?.type === CALL;
      const value = variables.fill(text, { scope, slots: isCall ? slots : undefined, place: () => placeOf(tag, name) });
      if (value !== undefined) attributes[name] = value;
    }
    return { ...tag, attributes };
  };
  return {
    ...fillTag(effect),
    hover: effect.hover && fillTag(effect.hover),
    values: effect.values.map(fillTag),
    origin: effect,
    slots,
  };
}

export function sameAttributes(a: EffectDefinition, b: EffectDefinition): boolean {
  const describe = (effect: EffectDefinition): string =>
    JSON.stringify(tagsOf(effect).map(({ attributes }) => attributes));
  return describe(a) === describe(b);
}

/** Whether they play alike. Their calls may yet have other values in their slots. */
export function playAlike(a: EffectDefinition, b: EffectDefinition): boolean {
  return (
    a === b ||
    (a.event === b.event &&
      a.watched === b.watched &&
      a.onStart === b.onStart &&
      a.onEnd === b.onEnd &&
      sameAttributes(a, b))
  );
}
