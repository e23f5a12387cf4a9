import type { Point } from '../../base/values/geometry.js';
import type { UiNode } from '../../tree/elements/UiNode.js';

function drawsSomething({ text, image, background, properties, takesPointer }: UiNode): boolean {
  return (
    Boolean(text ?? image ?? background ?? properties.backgroundColor) || properties.borderWidth > 0 || takesPointer
  );
}

/** The element that a player sees at a point of the display: empty layers above it do not count, nor a control's parts. */
export function pick(root: UiNode, { x, y }: Point): UiNode | undefined {
  const hits: UiNode[] = [];
  const visit = (node: UiNode): void => {
    if (!node.visible) return;
    if (node.pen?.hits(node, x, y)) hits.push(node);
    for (const child of node.drawOrder) visit(child);
  };
  visit(root);
  const seen = hits.findLast(drawsSomething) ?? root;
  return hits.findLast((node) => node.isWithin(seen))?.closest(({ isPart }) => !isPart);
}
