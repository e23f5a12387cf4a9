import { parseCall } from '../../base/values/calls.js';
import type { UiNode } from '../../tree/elements/UiNode.js';

/** The elements that can have the focus, in the order of Tab. `resting` has it although it is disabled, as those with tooltips may. */
export function tabOrder(roots: readonly UiNode[], resting?: UiNode, withTooltips = false): UiNode[] {
  const order: UiNode[] = [];
  for (const root of roots) {
    root.walk((node) => {
      if (node.allowsUse && node.properties.focusable) order.push(node);
      if (!node.allowsUse && (withTooltips || resting?.isWithin(node)))
        node.walk((inner) => {
          if (inner === resting || (withTooltips && inner.isFocusStop && inner.isStaying)) order.push(inner);
        });
      return node.allowsUse;
    });
  }
  for (const node of order.filter(({ attributes }) => attributes.focusableInsertBeforeElementId)) {
    const before = order.find(({ id }) => id === node.attribute('focusableInsertBeforeElementId')?.trim());
    if (!before || before === node) continue;
    order.splice(order.indexOf(node), 1);
    order.splice(order.indexOf(before), 0, node);
  }
  return order;
}

/** What may take the focus over from a subtree: the next outside it, or else the last. */
export function heirOf(subtree: UiNode, roots: readonly UiNode[]): UiNode | undefined {
  let isPast = false;
  const after = new Set<UiNode>();
  subtree.root.walk((node) => {
    if (isPast) after.add(node);
    isPast ||= node === subtree;
  });
  const all = tabOrder(roots).filter((node) => node.properties.autoFocus && !node.isWithin(subtree));
  const holder = subtree.parent?.closest(({ control }) => control?.holdsFocus);
  const held = holder ? all.filter((node) => node.isWithin(holder)) : [];
  const others = held.length > 0 ? held : all;
  return others.find((node) => after.has(node)) ?? others.at(-1);
}

/** Whether two elements do the same to different things, as the Buy buttons of a shop's rows do. */
export function areTwins(a: UiNode, b: UiNode): boolean {
  const methodOf = ({ interact }: UiNode): string | undefined => {
    const call = (interact?.onClick ?? interact?.onRelease)?.call;
    return typeof call === 'string' ? parseCall(call)?.method : undefined;
  };
  return a.scope.authored === b.scope.authored || (methodOf(a) !== undefined && methodOf(a) === methodOf(b));
}
