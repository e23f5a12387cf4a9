import { isBlock } from '../../markup/definitions.js';
import type { UiNode } from '../elements/UiNode.js';
import { Block, type BlockContext, type Changes } from './Block.js';
import { sourceAt } from './row-sources.js';

/** A block among the tags of an element. */
interface Placed {
  readonly block: Block;
  readonly order: number;
}

/** Keeps the children of elements in step with their `<repeat>`s and `<if>`s. Those on show are polled. */
export class Blocks {
  private readonly placed = new WeakMap<UiNode, Placed[]>();
  /** Outer ones come before those in their rows, because they are met first. */
  private readonly onShow = new Set<UiNode>();

  constructor(private readonly context: BlockContext) {}

  /** Makes the first rows of an element that has just been built. */
  start(node: UiNode): void {
    const { tag, children } = node.innerScope.definition;
    if (tag === 'control' || !children.some(isBlock)) return;
    const placed = children.flatMap((_, order) => {
      const source = sourceAt(children, order, { scope: node.innerScope }, this.context.expressions);
      return source ? { block: new Block(source, node, undefined, this.context), order } : [];
    });
    this.placed.set(node, placed);
    this.syncIn(node);
  }

  follow(node: UiNode): void {
    if (this.placed.has(node)) this.onShow.add(node);
  }

  forget(node: UiNode): void {
    this.onShow.delete(node);
  }

  sync(): void {
    if (this.onShow.size > 0) for (const node of this.onShow) this.syncIn(node);
  }

  syncIn(parent: UiNode): void {
    const placed = this.placed.get(parent);
    if (!placed) return;
    for (let index = 0; index < placed.length; index++) {
      const each = placed[index] as Placed;
      if (each.block.poll()) this.update(parent, each);
    }
  }

  private update(parent: UiNode, { block, order }: Placed): void {
    const { host, tree } = this.context;
    tree.sharingLimits(() => {
      const changes: Changes = { added: [], gone: [], afterwards: [] };
      block.update(changes);
      for (const node of changes.added) Object.assign(node, { parent, order });
      for (const node of changes.gone) host.remove(node);
      const rows = block.nodes.filter((node) => node.parent === parent);
      parent.setChildren(ordered(parent.children, rows, order));
      host.moved(parent);
      for (const node of changes.added) host.added(node);
      for (const finish of changes.afterwards) finish();
    });
  }
}

/** Children with a block's rows in order. What stands among them, as a leaving row does, stays behind its row. */
function ordered(children: readonly UiNode[], rows: readonly UiNode[], order: number): UiNode[] {
  const followers = new Map<UiNode, UiNode[]>(rows.map((node) => [node, []]));
  const [before, after]: [UiNode[], UiNode[]] = [[], []];
  let last = before;
  for (const child of children) {
    last = followers.get(child) ?? last;
    if (!followers.has(child)) (child.order > order ? after : last).push(child);
  }
  return [...before, ...[...followers].flat(2), ...after];
}
