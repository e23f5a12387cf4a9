import type { UiNode } from '../../tree/elements/UiNode.js';

/** The element that a message should name: for a part of a control, the control that the author wrote. */
export function writtenElement(node: UiNode): UiNode {
  return node.closest(({ isPart }) => !isPart) ?? node;
}
