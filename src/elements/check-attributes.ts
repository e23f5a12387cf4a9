import type { Diagnostics } from '../diagnostics/Diagnostics.js';
import { suggest } from '../diagnostics/suggest.js';
import { type Attributes, placeOf } from '../markup/definitions.js';
import { mentionsParameter } from '../resolve/Library.js';
import {
  ATTRIBUTES_BY_TAG,
  CONTROL_ATTRIBUTES,
  ELEMENT_ATTRIBUTES,
  PANEL_ATTRIBUTES,
} from '../schema/element-attributes.js';
import { declarationOf, type Table } from '../schema/table.js';
import type { UiNode } from './UiNode.js';

/** What an element's controllers read. */
export interface ControllerParameters {
  readonly declared: Table;
  /** One of them declares nothing, and so may read any attribute. */
  readonly isOpen: boolean;
  readonly takesTemplates: boolean;
}

export const NO_PARAMETERS: ControllerParameters = { declared: {}, isOpen: false, takesTemplates: false };

/** Warns of attributes that nothing reads. It runs after the children are built, when their parameters are known. */
export function checkAttributes(
  node: UiNode,
  { declared, isOpen, takesTemplates }: ControllerParameters,
  parameterNames: ReadonlySet<string>,
  diagnostics: Diagnostics,
): void {
  const { kind, scopes, children, properties } = node;
  // An unknown control is reported already, and nothing can be said of its layout or its parameters.
  if (kind === 'screen' || scopes.some(({ definition, control }) => definition.tag === 'control' && !control)) return;
  if (children.length > 0 && !properties.childLayout && !node.attributes.childLayout) {
    diagnostics.warn(`${describe(node)} has children but no childLayout, so it is vertical.`, node.source, 'no-layout');
  }
  const own = ATTRIBUTES_BY_TAG[kind] ?? PANEL_ATTRIBUTES;
  for (const { definition, control, values } of scopes) {
    const [child] = definition.children;
    if (control && child && !values.childRootId && !isOpen && !takesTemplates) {
      diagnostics.warn(
        `The children of ${describe(node)} are left out: its definition has no childRootId.`,
        child.source,
      );
    }
    for (const name in definition.attributes) {
      if (Object.hasOwn(own, name) || parameterNames.has(name) || Object.hasOwn(declared, name)) continue;
      if (control && (Object.hasOwn(CONTROL_ATTRIBUTES, name) || name === 'childRootId' || name in control.attributes))
        continue;
      // Rows are built later, and have not asked for their parameters yet.
      if (mentionsParameter(definition, name) || (control && mentionsParameter(control, name))) continue;
      const known = [
        ...Object.keys(own),
        ...Object.keys(declared),
        ...Object.keys(control?.attributes ?? {}),
        ...parameterNames,
      ];
      const hint = isOpen ? suggestForParameter(name, known, definition.attributes) : suggest(name, known);
      if (isOpen && !hint) continue;
      const message = declarationOf(ELEMENT_ATTRIBUTES, name)
        ? `"${name}" does nothing on ${describe(node)}: it is for text or images.`
        : `Unknown attribute "${name}" on ${describe(node)}.${hint}`;
      diagnostics.warn(message, placeOf(definition, name));
    }
  }
}

/** Stricter than `suggest`, for a name that may well be meant: `weight` is no typo of `height`, nor `z` of `x`. */
export function suggestForParameter(name: string, known: readonly string[], beside: Attributes): string {
  const likely = known.filter((other) => other[0] === name[0] && beside[other] === undefined);
  return name.length > 3 ? suggest(name, likely) : '';
}

/** The element's tag, as a message shows it. */
export function describe({ scope }: UiNode): string {
  const { tag, attributes, source } = scope.definition;
  // Without a place in a file, the id is the only way to find it.
  const id = !source && attributes.id ? ` id="${attributes.id}"` : '';
  return `<${tag}${scope.control ? ` name="${scope.control.attributes.name}"` : ''}${id}>`;
}
