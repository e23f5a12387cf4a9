import type { Diagnostics, Place } from '../../base/diagnostics/Diagnostics.js';
import { LIMITS } from '../../base/diagnostics/limits.js';
import { followPath } from '../../base/values/members.js';
import { type ElementDefinition, NONE, placeOf } from '../../markup/definitions.js';
import type { ElementTree } from '../elements/ElementTree.js';
import type { UiNode } from '../elements/UiNode.js';
import { parsePath } from '../resolve/bindings.js';
import type { Row } from '../resolve/Scope.js';
import type { Variables } from '../resolve/Variables.js';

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

export interface RepeatContext {
  readonly tree: ElementTree;
  readonly variables: Variables;
  readonly host: RowHost;
  readonly diagnostics: Diagnostics;
}

interface LiveRow extends Row {
  readonly key: unknown;
  nodes: readonly UiNode[];
}

/** Keeps some of an element's children in step with an array. A row that keeps its key keeps its elements. */
export class Repeater {
  private rows: LiveRow[] = [];
  /** What had the focus in a row that has gone. With no rows left, it waits here for the next ones. */
  private lostFocus: { readonly node: UiNode; readonly index: number } | undefined;
  private readonly items: () => unknown;
  private readonly keyOf: (item: unknown) => unknown;
  private readonly place: Place | undefined;

  constructor(
    private readonly parent: UiNode,
    private readonly definition: ElementDefinition,
    private readonly order: number,
    private readonly context: RepeatContext,
  ) {
    const { variables, diagnostics } = context;
    const { attributes, rows } = definition;
    this.place = placeOf(definition, 'each');
    const path = /^\s*\$\{BIND\.([^}]*)\}\s*$/.exec(attributes.each ?? '')?.[1];
    if (!rows && path === undefined) diagnostics.warn('"each" must be ${BIND.path}.', this.place);
    const binding =
      path === undefined ? undefined : variables.bind(path, { scope: parent.innerScope, place: () => this.place });
    this.items = rows?.items ?? (() => binding?.get());
    const keyPath = attributes.key ? parsePath(attributes.key) : NONE;
    if (!keyPath) diagnostics.warn('"key" must be a path within an item, such as id.', placeOf(definition, 'key'));
    this.keyOf = rows?.key ?? ((item) => followPath(item, keyPath ?? NONE));
  }

  sync(): void {
    try {
      const items = this.readItems();
      if (!this.updateInPlace(items)) this.context.tree.sharingLimits(() => this.rearrange(items));
    } catch (cause) {
      this.context.diagnostics.threw('A repeat', this.place, cause);
    }
  }

  private readItems(): readonly unknown[] {
    const items = this.items() ?? NONE;
    if (!Array.isArray(items)) {
      this.context.diagnostics.warn('"each" does not lead to an array.', this.place);
      return NONE;
    }
    if (items.length <= LIMITS.rows) return items;
    this.context.diagnostics.error(
      `This repeat passes the limit of ${LIMITS.rows} rows; the rest are left out. Use a listBox.`,
      this.place,
    );
    return items.slice(0, LIMITS.rows);
  }

  private updateInPlace(items: readonly unknown[]): boolean {
    if (items.length !== this.rows.length) return false;
    for (let index = 0; index < items.length; index++) {
      const row = this.rows[index] as LiveRow;
      if (!Object.is(row.key, this.keyOf(items[index]))) return false;
      row.item = items[index];
    }
    return true;
  }

  private rearrange(items: readonly unknown[]): void {
    const { parent } = this;
    const { host } = this.context;
    // Items that share a key take that key's rows in turn.
    const spare = new Map<unknown, LiveRow[]>();
    for (const row of this.rows.toReversed()) {
      if (!spare.get(row.key)?.push(row)) spare.set(row.key, [row]);
    }
    const fresh: LiveRow[] = [];
    const rows = items.map((item) => {
      const key = this.keyOf(item);
      const row = spare.get(key)?.pop() ?? {
        name: this.definition.attributes.as?.trim() ?? 'item',
        outer: parent.innerScope.row,
        key,
        item,
        nodes: NONE,
      };
      row.item = item;
      if (row.nodes === NONE) fresh.push(row);
      return row;
    });
    const added = this.buildRows(fresh);
    const before = this.rows;
    const gone = [...spare.values()].flat().flatMap(({ nodes }) => nodes);
    const node = host.takeFocus(gone);
    if (node)
      this.lostFocus = { node, index: before.findIndex(({ nodes }) => nodes.some((root) => node.isWithin(root))) };
    this.rows = rows;
    for (const root of gone) host.remove(root);

    parent.setChildren(this.ordered(rows.flatMap((row) => row.nodes).filter((node) => node.parent === parent)));
    host.moved(parent);
    for (const root of added) host.added(root);
    if (rows.length > 0) this.passFocus(fresh, rows.length === before.length);
  }

  /** To the row that has taken the lost one's place, else to the first new one, else to the nearest. */
  private passFocus(fresh: readonly LiveRow[], keptLength: boolean): void {
    const { lostFocus, rows } = this;
    this.lostFocus = undefined;
    if (!lostFocus) return;
    const { node, index } = lostFocus;
    const inPlace = fresh.filter((row) => keptLength && row === rows[index]);
    const ranked = new Set([...inPlace, ...fresh, ...rows.slice(index), ...rows.slice(0, index).reverse()]);
    this.context.host.passFocus(
      node,
      Array.from(ranked, ({ nodes }) => nodes),
      fresh.length > 0,
    );
  }

  /** The parent's children with the rows in order. What stands among them, as a leaving row does, stays behind its row. */
  private ordered(nodes: readonly UiNode[]): UiNode[] {
    const { children } = this.parent;
    const followers = new Map<UiNode, UiNode[]>(nodes.map((node) => [node, []]));
    const [before, after]: [UiNode[], UiNode[]] = [[], []];
    let last = before;
    for (const child of children) {
      last = followers.get(child) ?? last;
      if (!followers.has(child)) (child.order > this.order ? after : last).push(child);
    }
    return [...before, ...[...followers].flat(2), ...after];
  }

  private buildRows(rows: readonly LiveRow[]): UiNode[] {
    const { parent, definition } = this;
    const requests = rows.flatMap((row) => {
      const definitions = definition.rows ? [definition.rows.row(() => row.item)] : definition.children;
      return definitions.map((child) => [child, { owner: parent.scope.owner, parent, row }] as const);
    });
    let nodes: UiNode[] = [];
    try {
      nodes = this.context.tree.build(requests);
    } catch (cause) {
      // The rows stay empty, or every frame would try them again.
      this.context.diagnostics.refused(cause);
    }
    const perRow = nodes.length / rows.length;
    for (const [index, row] of rows.entries()) row.nodes = nodes.slice(index * perRow, (index + 1) * perRow);
    for (const node of nodes) {
      node.parent = parent;
      node.order = this.order;
    }
    return nodes;
  }
}
