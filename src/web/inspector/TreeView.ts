import type { Element } from '../../api/Element.js';
import type { Nifty } from '../../api/Nifty.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { controlNameOf } from '../../tree/resolve/Library.js';
import { create } from './dom.js';

/** A row's parts: what it is, its id, and what it says. */
export function titleOf(node: UiNode): HTMLElement[] {
  const { authored } = node.scope;
  const isControl = authored.tag === 'control';
  const text = node.attribute('text') ?? node.attribute('label');
  return [
    create('span', isControl ? 'control' : 'tag', isControl ? controlNameOf(authored) : authored.tag),
    create('span', 'id', node.id ?? ''),
    create('span', 'quote', text ? `“${text.slice(0, 60)}”` : ''),
  ];
}

/** The elements of the current screen, as rows that fold. It holds `Element`s, which outlast a hot reload. */
export class TreeView {
  readonly list = create('div', 'tree');
  private readonly folds = new WeakMap<Element, boolean>();
  private rows: UiNode[] = [];
  private drawn = '';
  private selected: UiNode | undefined;

  constructor(
    private readonly nifty: Nifty,
    private readonly onPoint: (node: UiNode | undefined) => void,
    private readonly onSelect: (node: UiNode) => void,
  ) {
    Object.assign(this.list, { role: 'tree', ariaLabel: 'Elements', tabIndex: 0 });
    this.list.addEventListener('pointerleave', () => onPoint(undefined));
    this.list.addEventListener('keydown', (event) => this.onKey(event));
  }

  /** Unfolds what hides a node. */
  reveal(node: UiNode): void {
    for (let outer = node.parent; outer; outer = outer.parent) this.folds.set(this.nifty.elementOf(outer), true);
    this.update(node);
    this.list.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }

  /** Touches the DOM only if a row has changed. */
  update(selected: UiNode | undefined): void {
    const rows: UiNode[] = [];
    this.nifty.engine.stage.root?.walk((node) => rows.push(node) && this.isUnfolded(node));
    const drawn = JSON.stringify(
      rows.map((node) => [node.id, node.attributes.text, node.attributes.label, node.isShown, node.children.length]),
    );
    if (drawn === this.drawn && selected === this.selected && rows.every((node, index) => node === this.rows[index]))
      return;
    Object.assign(this, { rows, drawn, selected });
    this.list.replaceChildren(...rows.map((node) => this.createRow(node)));
  }

  /** Controls start folded, unless they hold elements of the author's. */
  private isUnfolded(node: UiNode): boolean {
    const byDefault = node.children.some((child) => child.find(({ isPart }) => !isPart));
    return this.folds.get(this.nifty.elementOf(node)) ?? byDefault;
  }

  private fold(node: UiNode, isUnfolded: boolean): void {
    this.folds.set(this.nifty.elementOf(node), isUnfolded);
    this.update(this.selected);
  }

  private createRow(node: UiNode): HTMLElement {
    let level = 1;
    for (let outer = node.parent; outer; outer = outer.parent) level++;
    const arrow = create('span', 'arrow');
    const row = create('div', node.isShown ? 'row' : 'row faint', arrow, ...titleOf(node));
    Object.assign(row, { role: 'treeitem', ariaLevel: level, ariaSelected: node === this.selected });
    if (node.children.length > 0) row.ariaExpanded = String(this.isUnfolded(node));
    row.style.paddingLeft = `${level * 12 - 6}px`;
    row.addEventListener('pointerenter', () => this.onPoint(node));
    // A bound text may replace the row between the press and the release.
    row.addEventListener('pointerdown', ({ target }) =>
      target === arrow ? this.fold(node, !this.isUnfolded(node)) : this.onSelect(node),
    );
    return row;
  }

  private onKey(event: KeyboardEvent): void {
    const { selected, rows } = this;
    if (!event.key.startsWith('Arrow')) return;
    event.preventDefault();
    if (event.key === 'ArrowUp' || event.key === 'ArrowDown') {
      const next = rows[selected ? rows.indexOf(selected) + (event.key === 'ArrowUp' ? -1 : 1) : 0];
      if (next) this.onSelect(next);
    } else if (selected) {
      this.fold(selected, event.key === 'ArrowRight');
    }
  }
}
