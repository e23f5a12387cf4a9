import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { type Attributes, type Decorated, dictionary, NONE, placeOf } from '../../markup/definitions.js';
import { TYPOGRAPHY_ATTRIBUTES } from '../../markup/schema/element-attributes.js';
import { declarationOf } from '../../markup/schema/table.js';
import {
  ATTRIBUTES_BY_TAG,
  CONTROL_ATTRIBUTES,
  ELEMENT_ATTRIBUTES,
  PANEL_ATTRIBUTES,
} from '../../markup/schema/tag-attributes.js';
import { describe } from '../../tree/elements/describe.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { CheckContext } from './CheckContext.js';
import { checkPlacement } from './check-placement.js';
import { checkWhen } from './check-when.js';
import { parametersIn, suppliesParameter } from './mentions-parameter.js';

/** Warns of attributes that nothing reads. */
export function checkAttributes(node: UiNode, context: CheckContext): void {
  const { controls, resolver, diagnostics } = context;
  const { kind, scopes, children, properties } = node;
  // An unknown control is reported already, and nothing can be said of its layout or its parameters.
  if (kind === 'screen' || scopes.some(({ definition, control }) => definition.tag === 'control' && !control)) return;
  if (children.length > 0 && !properties.childLayout && !node.attributes.childLayout && !node.text?.placeLinks) {
    diagnostics.warn(`${describe(node)} has children but no childLayout, so it is vertical.`, node.source, 'no-layout');
  }
  checkPlacement(node, context);

  const { controller } = node.attributes;
  const declared = controls.parametersOf(node);
  // A controller that declares nothing may read any attribute.
  const isOpen = controller !== undefined && !controls.classNamed(controller.trim())?.parameters;
  const own = ATTRIBUTES_BY_TAG[kind] ?? PANEL_ATTRIBUTES;
  for (const scope of scopes) {
    const { definition, control, values } = scope;
    const [child] = definition.children;
    if (control && child && !values.childRootId && !isOpen && !controls.classOf(node)?.takesTemplates) {
      diagnostics.warn(
        `The children of ${describe(node)} are left out: its definition has no childRootId.`,
        child.source,
      );
    }
    for (const when of definition.whens ?? NONE) checkWhen(when, { ...own, ...declared }, context);
    for (const name in everyAttributeOf(definition)) {
      if (Object.hasOwn(own, name) || Object.hasOwn(declared, name)) continue;
      if (control && (Object.hasOwn(CONTROL_ATTRIBUTES, name) || name === 'childRootId' || name in control.attributes))
        continue;
      if (suppliesParameter(scope, name, resolver.library)) continue;
      if (Object.hasOwn(TYPOGRAPHY_ATTRIBUTES, name) && node.find((part) => part.captioned === node)) continue;
      const known = [
        ...Object.keys(own),
        ...Object.keys(declared),
        ...Object.keys(control?.attributes ?? {}),
        ...parametersIn(definition, resolver.library),
      ];
      const hint = isOpen ? suggestForParameter(name, known, definition.attributes) : suggest(name, known);
      if (isOpen && !hint) continue;
      const message = declarationOf(ELEMENT_ATTRIBUTES, name)
        ? `"${name}" does nothing on ${describe(node)}: it is for text or images.`
        : `Unknown attribute "${name}" on ${describe(node)}.${hint}`;
      const tag = definition.whens?.find(({ attributes }) => name in attributes);
      diagnostics.warn(message, placeOf(name in definition.attributes ? definition : (tag ?? definition), name));
    }
  }
}

function everyAttributeOf({ attributes, whens = NONE }: Decorated): Attributes {
  return whens.reduce((all, when) => dictionary(all, when.attributes), attributes);
}

/** Code may set any name, for its own use; only what looks like a typo is warned of. */
export function checkNewAttribute(node: UiNode, name: string, diagnostics: Diagnostics): void {
  if (Object.hasOwn(ELEMENT_ATTRIBUTES, name) || node.attributes[name] !== undefined || node.scope.control) return;
  const hint = suggest(name, Object.keys(ELEMENT_ATTRIBUTES));
  if (hint) diagnostics.warn(`Unknown attribute "${name}" set on ${describe(node)}.${hint}`, node.source);
}

/** Stricter than `suggest`, for a name that may well be meant: `weight` is no typo of `height`, nor `z` of `x`. */
export function suggestForParameter(name: string, known: readonly string[], beside: Attributes): string {
  const likely = known.filter((other) => other[0] === name[0] && beside[other] === undefined);
  return name.length > 3 ? suggest(name, likely) : '';
}
