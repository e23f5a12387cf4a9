import type { Place } from '../../base/diagnostics/Diagnostics.js';
import type { ElementDefinition } from '../../markup/definitions.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { controlNameOf, type Library } from '../../tree/resolve/Library.js';

const fingerprints = new WeakMap<ElementDefinition, string>();

export function placeKey(place: Place | undefined): string | undefined {
  return place && `${place.file}:${place.line}:${place.column}`;
}

/** Places count too, or diagnostics and the inspector would name the lines that tags used to be on. */
function fingerprint(definition: ElementDefinition): string {
  const text =
    fingerprints.get(definition) ??
    JSON.stringify(definition, (key, value) =>
      key === 'source' && typeof value === 'object' ? placeKey(value) : value,
    );
  fingerprints.set(definition, text);
  return text;
}

function differ(a: ElementDefinition | undefined, b: ElementDefinition | undefined): boolean {
  // What a builder made is only ever equal to itself.
  return a !== b && (!a?.source || !b?.source || fingerprint(a) !== fingerprint(b));
}

/** Whether a screen or popup has to be built anew, because its tags or those of a control in it have changed. */
export function isOutdated(root: UiNode, definition: ElementDefinition, library: Library): boolean {
  const usesChangedControl = ({ scopes }: UiNode): boolean =>
    scopes.some(
      ({ authored, control }) =>
        authored.tag === 'control' && differ(control, library.controls.get(controlNameOf(authored))),
    );
  const { authored } = root.scope;
  return (
    (definition.source !== undefined && differ(authored, definition)) || root.find(usesChangedControl) !== undefined
  );
}
