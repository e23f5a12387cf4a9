import { notACall, parseCall } from '../../base/values/calls.js';
import type { MarkupDocument } from '../../markup/definitions.js';
import { parameter } from '../../markup/schema/parameter.js';
import type { Engine } from '../../runtime/Engine.js';
import type { Site } from '../../tree/resolve/Variables.js';
import { tagsOf } from './definitions.js';

/** Stands for a value that only the running game knows. It is a Unicode noncharacter, so no real text has it. */
export const UNKNOWN = '\uFDD2';

export function isUnknown(text: string | undefined): boolean {
  return text?.includes(UNKNOWN) ?? false;
}

/** A `${CALL…}` or `${BIND…}` that was met while elements were built. */
export interface VariableUse {
  readonly kind: 'CALL' | 'BIND';
  readonly key: string;
  readonly site: Site;
}

/** Answers for the game's variables, checking only their form. The list fills as elements are built. */
export function standInForVariables({ resolver: { variables }, diagnostics }: Engine): VariableUse[] {
  const uses: VariableUse[] = [];
  variables.standIn = (kind, key, isWhole, site) => {
    if (kind === 'CALL' && !parseCall(key)) diagnostics.warn(notACall(key), site.place());
    // Controls ask whether a parameter is bound.
    if (kind === 'BIND' && variables.bind(key, site)) variables.watch({ get: () => undefined }, isWhole, site);
    if (kind === 'CALL' || kind === 'BIND') uses.push({ kind, key, site });
    return ['CALL', 'BIND', 'PROP', 'ENV'].includes(kind) ? UNKNOWN : undefined;
  };
  return uses;
}

/** Takes it on trust that the game registers the controllers that markup names, with the methods that it calls. */
export function standInForControllers({ controllers }: Engine): void {
  controllers.reportMissing = () => {};
  controllers.invoke = () => {};
}

/** Registers an idle effect for each `<registerEffect>`, with whatever parameters the files give it. */
export function standInForEffects(engine: Engine, documents: readonly MarkupDocument[]): void {
  const effects = tagsOf(documents).flatMap((tag) => tag.effects);
  for (const { tag, attributes } of documents.flatMap(({ registrations = [] }) => registrations)) {
    const { name = '' } = attributes;
    if (tag !== 'registerEffect' || engine.effects.find(name)) continue;
    const used = effects.flatMap((effect) => (effect.attributes.name === name ? Object.keys(effect.attributes) : []));
    const parameters = Object.fromEntries(used.map((key) => [key, parameter.text()]));
    engine.effects.register(name, { parameters, create: () => ({}) });
  }
}
