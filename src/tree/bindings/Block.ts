import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import { isBlock, NONE } from '../../markup/definitions.js';
import type { ElementTree } from '../elements/ElementTree.js';
import type { UiNode } from '../elements/UiNode.js';
import type { Expressions } from '../expressions/Expressions.js';
import type { Row } from '../resolve/Scope.js';
import { type RowSource, sourceAt } from './row-sources.js';

/** How rows enter and leave the live tree. */
export interface RowHost {
  added(node: UiNode): void;
  remove(node: UiNode): void;
  /** The rows of an element are in a new order. */
  moved(parent: UiNode): void;
  /** Takes the focus off an element within these, and gives that element. */
  takeFocus(nodes: readonly UiNode[]): UiNode | undefined;
  /** `rows` has the best first. */
  passFocus(lost: UiNode, rows: readonly (readonly UiNode[])[], isReplacement: boolean): void;
}

export interface BlockContext {
  readonly tree: ElementTree;
  readonly expressions: Expressions;
  readonly host: RowHost;
  readonly diagnostics: Diagnostics;
}

/** What a block, with the blocks in its rows, has to have done to the live tree. */
export interface Changes {
  readonly added: UiNode[];
  readonly gone: UiNode[];
  readonly afterwards: (() => void)[];
}

interface LiveRow extends Row {
  readonly key: unknown;
  content: readonly (UiNode | Block)[];
}

/** The rows of a `<repeat>`, or the branch of an `<if>`. A row that keeps its key keeps its elements. */
export class Block {
  private rows: LiveRow[] = [];
  /** The blocks that stand straight in its rows. */
  private inner: readonly Block[] = NONE;
  /** Items that `poll` has read, and that need other rows. */
  private pending: readonly unknown[] | undefined;
  /** What had the focus in a row that has gone. With no rows left, it waits here for the next ones. */
  private lostFocus: { readonly node: UiNode; readonly index: number } | undefined;

  constructor(
    private readonly source: RowSource,
    private readonly parent: UiNode,
    private readonly outer: Row | undefined,
    private readonly context: BlockContext,
  ) {}

  get nodes(): UiNode[] {
    return this.rows.flatMap(nodesOf);
  }

  /** Tells whether `update` has anything to do. */
  poll(): boolean {
    try {
      const items = this.source.items();
      this.pending = this.updateInPlace(items) ? undefined : items;
    } catch (cause) {
      this.fail(cause);
    }
    if (this.pending) return true;
    let isStale = false;
    for (let index = 0; index < this.inner.length; index++) isStale = (this.inner[index] as Block).poll() || isStale;
    return isStale;
  }

  update(changes: Changes): void {
    const { pending } = this;
    this.pending = undefined;
    try {
      if (pending) this.rearrange(pending, changes);
      else for (const block of this.inner) block.update(changes);
    } catch (cause) {
      this.fail(cause);
    }
  }

  private fail(cause: unknown): void {
    this.context.diagnostics.threw('A repeat', this.source.place, cause);
  }

  private updateInPlace(items: readonly unknown[]): boolean {
    if (items.length !== this.rows.length) return false;
    for (let index = 0; index < items.length; index++) {
      const row = this.rows[index] as LiveRow;
      if (!Object.is(row.key, this.source.keyOf(items[index]))) return false;
      row.item = items[index];
    }
    return true;
  }

  private rearrange(items: readonly unknown[], changes: Changes): void {
    const { source, rows: before } = this;
    // Items that share a key take that key's rows in turn.
    const spare = new Map<unknown, LiveRow[]>();
    for (const row of before.toReversed()) {
      if (!spare.get(row.key)?.push(row)) spare.set(row.key, [row]);
    }
    const outer = this.outer ?? this.parent.innerScope.row;
    const rows = items.map((item, index): LiveRow => {
      const key = source.keyOf(item);
      const row = spare.get(key)?.pop() ?? { name: source.name ?? '', outer, key, item, index, content: NONE };
      return Object.assign(row, { item, index });
    });
    const fresh = rows.filter(({ content }) => content === NONE);
    const built = fresh.map((row) => this.build(row));
    for (const [index, row] of fresh.entries()) row.content = built[index] ?? [];
    for (const part of built.flat()) if (!(part instanceof Block)) changes.added.push(part);
    this.rows = rows;
    this.inner = rows.flatMap(({ content }) => content.filter((part) => part instanceof Block));
    for (const block of this.inner) if (block.poll()) block.update(changes);

    const gone = [...spare.values()].flat().flatMap(nodesOf);
    for (const node of gone) changes.gone.push(node);
    this.takeFocus(gone, before);
    if (rows.length > 0) changes.afterwards.push(() => this.passFocus(fresh, rows.length === before.length));
  }

  private build(row: LiveRow): (UiNode | Block)[] {
    const { context, parent, source } = this;
    const definitions = source.contentOf(row);
    const around = { scope: parent.innerScope, row: source.name === undefined ? this.outer : row };
    try {
      return definitions.flatMap((definition, index): UiNode | Block | [] => {
        if (!isBlock(definition))
          return context.tree.buildOne(definition, { owner: parent.scope.owner, parent, row: around.row });
        const inner = sourceAt(definitions, index, around, context.expressions);
        return inner ? new Block(inner, parent, around.row, context) : [];
      });
    } catch (cause) {
      // The row stays empty, or every frame would try it again.
      context.diagnostics.refused(cause);
      return [];
    }
  }

  /** A branch takes it only if the next has a place for it. Otherwise it moves on as from any element that goes. */
  private takeFocus(gone: readonly UiNode[], before: readonly LiveRow[]): void {
    const isBranch = this.source.name === undefined;
    if (
      isBranch &&
      !this.nodes.some((root) => root.find(({ properties }) => properties.focusable && properties.enabled))
    )
      return;
    const node = this.context.host.takeFocus(gone);
    if (node)
      this.lostFocus = { node, index: before.findIndex((row) => nodesOf(row).some((root) => node.isWithin(root))) };
  }

  /** To the row that has taken the lost one's place, else to the first new one, else to the nearest. */
  private passFocus(fresh: readonly LiveRow[], keptLength: boolean): void {
    const { lostFocus, rows } = this;
    this.lostFocus = undefined;
    if (!lostFocus) return;
    const { node, index } = lostFocus;
    const inPlace = fresh.filter((row) => keptLength && row === rows[index]);
    const ranked = new Set([...inPlace, ...fresh, ...rows.slice(index), ...rows.slice(0, index).reverse()]);
    const filled = Array.from(ranked, nodesOf).filter((nodes) => nodes.length > 0);
    this.context.host.passFocus(node, filled, fresh.length > 0 && this.source.name !== undefined);
  }
}

function nodesOf({ content }: LiveRow): UiNode[] {
  return content.flatMap((part) => (part instanceof Block ? part.nodes : part));
}
