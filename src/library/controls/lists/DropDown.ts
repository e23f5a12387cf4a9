import {
  type Accessible,
  type Action,
  type Element,
  type KeyInput,
  NiftyEvent,
  PanelBuilder,
} from '../../../api/index.js';
import { clamp } from '../../../base/values/geometry.js';
import { BOTTOM, TOP, toPixels } from '../../../base/values/size.js';
import { attribute } from '../../../markup/schema/table.js';
import { AMOUNT } from '../../../markup/schema/value-types.js';
import { ListBoxBuilder } from './builders.js';
import { ItemControl } from './ItemControl.js';
import { ItemView } from './ItemView.js';
import { ListBox } from './ListBox.js';
import { ITEM_PARAMETERS } from './SelectingControl.js';

/** A drop-down's selection changed. With no items left, the selection is undefined and the index -1. */
export class DropDownSelectionChangedEvent<T = unknown> extends NiftyEvent {
  constructor(
    element: Element,
    readonly selection: T | undefined,
    readonly selectionItemIndex: number,
  ) {
    super(element);
  }
}

/** The `dropDown` control. */
export class DropDown<T = unknown> extends ItemControl<T> {
  static readonly takesTemplates = true;
  static readonly parameters = {
    ...ITEM_PARAMETERS,
    displayItems: attribute(AMOUNT, 'The most rows that the open list shows.', '4'),
  };
  /** @internal */
  protected readonly isMultiple = false;
  /** @internal */
  protected readonly isForced = true;
  private face: ItemView<T> | undefined;
  private overlay: Element | undefined;
  private stopFollowing: (() => void) | undefined;

  getSelection(): T | undefined {
    return this.items[this.getSelectedIndex()];
  }

  /** -1 if nothing is selected. */
  getSelectedIndex(): number {
    return this.selection.any;
  }

  isOpen(): boolean {
    return this.list !== undefined;
  }

  /** Drops the list down, unless there are no items or it cannot take input. */
  open(): void {
    const { element } = this;
    const isUsable = element.internals.isOnStage && element.internals.isShown && element.isEnabled();
    if (this.isOpen() || this.items.length === 0 || !isUsable) return;
    const list = new ListBoxBuilder('#list')
      .focusable(false)
      .hideHorizontalScrollbar()
      .optionalVerticalScrollbar()
      .items(() => this.items)
      .add(...this.templates());
    const panel = new PanelBuilder('#list-panel').style('#list-panel').childLayoutVertical().add(list);
    element.setFocus();
    this.overlay = element.openOverlay(panel, () => this.close());
    this.stopFollowing = element.internals.watchDrawnBox(() =>
      element.internals.drawnBox.isInView && this.isOpen() ? this.place() : this.close(),
    );
    this.list?.serve((index) => this.pick(index));
    this.list?.setViewConverter(this.converter);
    this.place();
    this.list?.selectItemByIndex(this.getSelectedIndex());
  }

  close(): void {
    const { overlay } = this;
    this.overlay = undefined;
    this.stopFollowing?.();
    if (overlay && !overlay.isRemoved()) overlay.markForRemoval();
  }

  refresh(): void {
    this.face?.clear();
    this.list?.setViewConverter(this.converter);
    this.requestLayout();
  }

  /** @internal */
  override onBind(): void {
    const [text, template] = [this.part('#text'), this.templates()[0]];
    const holder = template && text?.getParent();
    if (holder) text?.markForRemoval();
    this.face = template && holder ? ItemView.build(template, holder) : text && new ItemView(text);
    if (holder) this.face?.element.setWidth('100%');
    super.onBind();
  }

  /** @internal */
  override onLayout(): void {
    const { face } = this;
    const [index, item] = [this.getSelectedIndex(), this.getSelection()];
    if (index >= 0 && face && !face.holds(index, item)) face.show(index, item as T, this.converter);
    // As in Nifty, a plain text shows what its definition gives it until there is a choice.
    if (index < 0 && face && face.index >= 0) face.clear();
    if (this.templates().length > 0) face?.element.setVisible(index >= 0);
    if (this.items.length === 0) this.close();
    this.place();
  }

  /** @internal */
  override onClick(): void {
    this.open();
  }

  /** @internal */
  override onFocus(hasFocus: boolean): void {
    if (!hasFocus) this.close();
  }

  /** @internal */
  override onAction(action: Action, key: KeyInput): boolean {
    const { list } = this;
    if (!list || action === 'next' || action === 'previous') return false;
    if (action === 'cancel') this.close();
    else if (action !== 'confirm') list.onAction(action, key);
    else if (!key.repeat) this.pick(list.getFocusItemIndex());
    return true;
  }

  /** @internal */
  override describe(): Accessible {
    const items = this.list?.describe().items;
    return { role: 'combobox', text: this.face?.text, states: { expanded: items !== undefined }, items };
  }

  /** @internal */
  protected override selected(index: number): void {
    this.list?.selectItemByIndex(index);
  }

  /** @internal */
  protected announce(): void {
    this.publish(new DropDownSelectionChangedEvent(this.element, this.getSelection(), this.getSelectedIndex()));
  }

  /** The core takes an overlay away when its element is hidden or disabled. */
  private get list(): ListBox<T> | undefined {
    return this.overlay?.isRemoved() ? undefined : this.overlay?.findNiftyControl('#list', ListBox<T>);
  }

  private pick(index: number): void {
    this.close();
    this.selectItemByIndex(index);
  }

  /** Below if the list fits there or has less room above, and with no more rows than there is room for. */
  private place(): void {
    const { list, element } = this;
    const panel = list?.element.getParent();
    if (!list || !panel) return;
    // The rows are measured by a layout.
    element.getBox();
    const { x, y, width, height } = element.internals.drawnBox;
    const rows = clamp(Math.floor(this.read(DropDown.parameters).displayItems), 1, this.items.length);
    const { padding } = panel.internals.values;
    const frame = toPixels(padding[TOP], 0) + toPixels(padding[BOTTOM], 0);
    const below = this.nifty.getScreenSize().height - y - height;
    const isUp = rows * list.rowHeight + frame > below && y > below;
    const shown = clamp(Math.floor(((isUp ? y : below) - frame) / list.rowHeight), 1, rows);
    list.element.setAttribute('displayItems', shown);
    panel.setWidth(width);
    panel.setPosition(x, isUp ? y - shown * list.rowHeight - frame : y + height);
  }
}
