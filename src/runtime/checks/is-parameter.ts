import {
  ART_ATTRIBUTES,
  POSITION_ATTRIBUTES,
  TRANSFORM_ATTRIBUTES,
  TYPOGRAPHY_ATTRIBUTES,
} from '../../markup/schema/element-attributes.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { ControlHost } from '../controls/ControlHost.js';
import { mentionsParameter } from './mentions-parameter.js';

/** Later additions to the format, which games had as parameters of their own before. */
export function isPlainWord(name: string): boolean {
  return (
    Object.hasOwn(POSITION_ATTRIBUTES, name) ||
    Object.hasOwn(TYPOGRAPHY_ATTRIBUTES, name) ||
    Object.hasOwn(ART_ATTRIBUTES, name) ||
    name === 'transition' ||
    name === 'follow' ||
    name === 'layoutDirection'
  );
}

/**
 * Whether an attribute's value is for the element's control to judge. `left` and its like are so whenever the control
 * could mean something of its own by them.
 */
export function isParameter(node: UiNode, name: string, controls: ControlHost): boolean {
  if (Object.hasOwn(controls.parametersOf(node), name)) return true;
  if (!isPlainWord(name)) return false;
  const { controller } = node.attributes;
  const isUndeclared = controller !== undefined && !controls.classNamed(controller.trim())?.parameters;
  if (isUndeclared && Object.hasOwn(POSITION_ATTRIBUTES, name)) return true;
  if (isUndeclared && node.kind !== 'popup' && Object.hasOwn(TRANSFORM_ATTRIBUTES, name)) return true;
  return node.scopes.some(
    ({ definition, control }) => mentionsParameter(definition, name) || (control && mentionsParameter(control, name)),
  );
}
