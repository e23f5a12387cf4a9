import type { Accessible, Action, ControlBuilder, ControlPointerEvent, KeyInput } from '../../../api/index.js';
import { attribute } from '../../../markup/schema/table.js';
import { PIXELS, TEXT } from '../../../markup/schema/value-types.js';
import { unmirrored } from '../mirroring.js';
import type { ItemView } from './ItemView.js';
import { ListBox, ListBoxSelectionChangedEvent } from './ListBox.js';
import type { ListState } from './ListControl.js';
import { TreeItem } from './TreeItem.js';

/** A tree's selection changed. */
export class TreeItemSelectionChangedEvent<T = unknown> extends ListBoxSelectionChangedEvent<TreeItem<T>> {}

const ICON = '#tree-item-icon';
const INDENT = { indentWidth: attribute(PIXELS, 'How far each level is indented.', '15') };

type TreeState<T> = ListState<TreeItem<T>> & { readonly root: TreeItem<T> | undefined };

/** The `treeBox` control: a list of the tree items that are not folded away. Change the tree, not the list. */
export class TreeBox<T = unknown> extends ListBox<TreeItem<T>> {
  static override readonly parameters = {
    ...ListBox.parameters,
    ...INDENT,
    items: attribute(TEXT, 'A binding to the root `TreeItem`.'),
  };
  private root: TreeItem<T> | undefined;
  /** Listing the items waits until they are needed, so that building a tree that is on show stays linear. */
  private isStale = false;

  /** Shows the items below a root. */
  setTree(root: TreeItem<T> | undefined): void {
    this.root?.watchers?.delete(this.treeChanged);
    this.root = root;
    if (root) root.watchers = (root.watchers ?? new Set()).add(this.treeChanged);
    this.treeChanged();
  }

  /** Unfolds the items above it first. */
  override selectItem(item: TreeItem<T>): void {
    for (const ancestor of item.ancestors()) ancestor.setExpanded(true);
    super.selectItem(item);
  }

  /** @internal */
  override onAttributeChange(name: string): void {
    super.onAttributeChange(name);
    if (name === 'indentWidth') this.refresh();
  }

  /** @internal */
  override onPointer(event: ControlPointerEvent): boolean {
    const { phase, button, target, clicks } = event;
    const item = this.items[this.view?.viewOf(target)?.index ?? -1];
    const isOnIcon = target.getId().endsWith(ICON);
    const isSecond = clicks % 2 === 0 && item === this.items[this.getFocusItemIndex()];
    if (phase !== 'press' || button !== 'primary' || !item || item.isLeaf() || !(isOnIcon || isSecond))
      return super.onPointer(event);
    item.setExpanded(!item.isExpanded());
    return true;
  }

  /** @internal */
  override onAction(action: Action, key: KeyInput): boolean {
    const item = this.items[this.getFocusItemIndex()];
    const parent = item?.getParentItem();
    const way = unmirrored(action, this.element);
    const unfolds = way === 'right';
    if (!item || (!unfolds && way !== 'left')) return super.onAction(action, key);
    if (!item.isLeaf() && item.isExpanded() !== unfolds) item.setExpanded(unfolds);
    else if (!unfolds && parent && parent !== this.root) this.moveCursor(this.items.indexOf(parent), key.key);
    else return super.onAction(action, key);
    return true;
  }

  /** @internal */
  override describe(): Accessible {
    return { ...super.describe(), role: 'tree' };
  }

  /** @internal */
  override saveState(): TreeState<T> {
    return { ...super.saveState(), items: undefined, root: this.bound('items') ? undefined : this.root };
  }

  /** @internal */
  override restoreState(state: TreeState<T>): void {
    if (state.root) this.setTree(state.root);
    super.restoreState(state);
  }

  /** @internal */
  override onRemove(): void {
    this.root?.watchers?.delete(this.treeChanged);
  }

  /** @internal */
  protected override get items(): TreeItem<T>[] {
    if (this.isStale) {
      this.isStale = false;
      this.replaceItems(this.root?.unfolded() ?? []);
    }
    return super.items;
  }

  /** @internal */
  protected override supply(root: unknown): void {
    if (root === undefined || root instanceof TreeItem) this.setTree(root);
    else this.warn('"items" does not lead to a TreeItem.', 'items');
  }

  /** @internal */
  protected override standardRow(): ControlBuilder {
    return super.standardRow('nifty-treebox-item');
  }

  /** @internal */
  protected override fill(view: ItemView<TreeItem<T>>, index: number): void {
    const item = this.items[index] as TreeItem<T>;
    if (!view.holds(index, item)) {
      view.element.setAttribute('paddingLeft', (this.levelOf(item) - 1) * this.read(INDENT).indentWidth);
      view.element.findElementById(ICON)?.setVisible(!item.isLeaf());
    }
    super.fill(view, index);
    view.element.internals.holdState('expanded', item.isExpanded());
  }

  /** @internal */
  protected override describeItem(index: number): Accessible {
    const item = this.items[index] as TreeItem<T>;
    const expanded = item.isLeaf() ? undefined : item.isExpanded();
    return { role: 'treeitem', states: { selected: this.selection.has(index), level: this.levelOf(item), expanded } };
  }

  /** @internal */
  protected override announce(): void {
    this.announceAs(TreeItemSelectionChangedEvent);
  }

  /** From 1. The root that is shown may itself be part of a larger tree. */
  private levelOf(item: TreeItem<T>): number {
    return item.ancestors().indexOf(this.root as TreeItem<T>) + 1;
  }

  private readonly treeChanged = (): void => {
    if (!this.isStale) this.refresh();
    this.isStale = true;
  };
}
