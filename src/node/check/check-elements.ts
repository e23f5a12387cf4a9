import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import { notACall, parseCall } from '../../base/values/calls.js';
import { placeOf } from '../../markup/definitions.js';
import { readValues } from '../../markup/schema/table.js';
import type { Engine } from '../../runtime/Engine.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { Scope } from '../../tree/resolve/Scope.js';
import { handlersOf } from '../workspace/handlers.js';
import type { Tree } from '../workspace/inspect.js';
import { excludeEachOther } from '../workspace/samples.js';

/** What the loader finds only once a player sets it off: malformed calls, bad parameters and the look of hints. */
export function checkElement(node: UiNode, { controls, diagnostics, resolver }: Engine): void {
  for (const { call, place } of handlersOf(node)) if (!parseCall(call)) diagnostics.warn(notACall(call), place);
  readValues(controls.parametersOf(node), node.attributes, (message, name) =>
    diagnostics.warn(message, node.placeOf(name)),
  );
  for (const effect of node.effects) {
    const { hintStyle, hintControl } = effect.attributes;
    if (hintStyle && !resolver.styles.knows(hintStyle.trim()))
      diagnostics.warn(resolver.styles.unknown(hintStyle), placeOf(effect, 'hintStyle'));
    if (hintControl && hintControl !== 'nifty-default-hint' && !resolver.library.controls.has(hintControl.trim()))
      diagnostics.warn(resolver.unknownControl(hintControl), placeOf(effect, 'hintControl'));
  }
}

/** The ids in the body of a control need only differ from each other. */
export function checkIds({ nodes, samples }: Tree, diagnostics: Diagnostics): void {
  const groups = new Map<Scope | undefined, Map<string, UiNode[]>>();
  for (const node of nodes) {
    const { id, kind, scope } = node;
    // A `#part` outside any control is looked up from its parent.
    if (!id || !scope.definition.attributes.id || (id.startsWith('#') && !node.isPart)) continue;
    if (kind === 'screen' || kind === 'popup') continue;
    const seen = groups.get(scope.partOf) ?? new Map<string, UiNode[]>();
    groups.set(scope.partOf, seen);
    const earlier = seen.get(id) ?? [];
    const first = earlier.find((other) => !excludeEachOther(node, other, samples))?.source;
    if (!first) seen.set(id, [...earlier, node]);
    else if (first !== node.source) {
      const message = `Duplicate id "${scope.values.id}": it is also on line ${first.line}, and lookups find only one.`;
      diagnostics.warn(message, node.placeOf('id'));
    }
  }
}
