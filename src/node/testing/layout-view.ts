import type { UiNode } from '../../tree/elements/UiNode.js';
import { controlNameOf } from '../../tree/resolve/Library.js';
import { controlValue } from './control-value.js';
import type { LayoutNode } from './views.js';

export function layoutView(node: UiNode, focused: UiNode | undefined, withValues = false): LayoutNode {
  const value = withValues ? controlValue(node) : undefined;
  const { id, source, x, y, width, height, visible, isPart, lines } = node;
  return {
    ...(id !== undefined && { id }),
    kind: node.scope.control ? controlNameOf(node.scope.definition) : node.kind,
    ...(source && { source: { file: source.file, line: source.line, column: source.column } }),
    x,
    y,
    width,
    height,
    visible,
    enabled: node.properties.enabled,
    ...(node === focused && { focused: true }),
    ...(lines && { lines: lines.map(({ text }) => text) }),
    ...(value !== undefined && { value }),
    isPart,
    children: node.children.map((child) => layoutView(child, focused, withValues)),
  };
}
