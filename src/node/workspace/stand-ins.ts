import { notACall, parseCall } from '../../base/values/calls.js';
import type { MarkupDocument } from '../../markup/definitions.js';
import { parameter } from '../../markup/schema/parameter.js';
import type { Engine } from '../../runtime/Engine.js';
import type { Expression } from '../../tree/expressions/Expression.js';
import type { Site } from '../../tree/resolve/Scope.js';
import { tagsOf } from './definitions.js';

/** Stands for a value that only the running game knows. It is a Unicode noncharacter, so no real text has it. */
export const UNKNOWN = '\uFDD2';

export function isUnknown(text: string | undefined): boolean {
  return text?.includes(UNKNOWN) ?? false;
}

/** What was met while elements were built. The lists fill as more are. */
export interface VariableUses {
  readonly calls: { readonly text: string; readonly site: Site }[];
  readonly expressions: Set<Expression>;
}

/** Answers for the game's variables, checking only their form. */
export function standInForVariables({ resolver: { variables }, diagnostics }: Engine): VariableUses {
  const uses: VariableUses = { calls: [], expressions: new Set() };
  variables.standIn = (kind, text, site) => {
    if (kind === 'CALL' && !parseCall(text)) diagnostics.warn(notACall(text), site.place());
    if (kind === 'CALL') uses.calls.push({ text, site });
    return ['CALL', 'BIND', 'PROP', 'ENV'].includes(kind) ? UNKNOWN : undefined;
  };
  variables.expressions.standIn = (expression) => {
    uses.expressions.add(expression);
    return { get: () => undefined };
  };
  return uses;
}

/**
 * Takes it on trust that the game registers the controllers that markup names, with the methods that it calls. With
 * `data`, every screen has that as its controller.
 */
export function standInForControllers({ controllers }: Engine, data?: object): void {
  if (data) controllers.find = () => data;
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
