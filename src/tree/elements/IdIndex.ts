import type { Queues, UiNode } from './UiNode.js';

/** Finds the elements of a screen without a search, for games that look their score up in every frame. */
export class IdIndex {
  private readonly indexes = new WeakMap<UiNode, { readonly revision: number; nodes?: Map<string, UiNode> }>();

  constructor(private readonly tree: Pick<Queues, 'revision'>) {}

  /** One that is on its way out gives way to one that has taken its place, as the branches of an `<if>` do. */
  find(screen: UiNode, id: string): UiNode | undefined {
    const first = this.findFirst(screen, id);
    if (!first?.closest(isLeaving)) return first;
    return screen.find((node) => node !== screen && node.id === id && !node.closest(isLeaving)) ?? first;
  }

  private findFirst(screen: UiNode, id: string): UiNode | undefined {
    const { revision } = this.tree;
    const index = this.indexes.get(screen);
    // While the tree keeps changing, one search is cheaper than an index of all.
    if (index?.revision === revision) index.nodes ??= indexOf(screen);
    else this.indexes.set(screen, { revision });
    const found = index?.revision === revision && id[0] !== '#' ? index.nodes?.get(id) : undefined;
    // Searching by layer leaves out the screen, whose id is not an element's.
    return (
      found ?? screen.children.reduce<UiNode | undefined>((first, layer) => first ?? layer.findById(id), undefined)
    );
  }
}

function isLeaving(node: UiNode): boolean {
  return node.isLeaving;
}

function indexOf(screen: UiNode): Map<string, UiNode> {
  const nodes = new Map<string, UiNode>();
  screen.walk((node) => {
    if (node !== screen && node.id !== undefined && !nodes.has(node.id)) nodes.set(node.id, node);
  });
  return nodes;
}
