import { type Binding, ControlBuilder, type Value } from '../../../api/index.js';
import type { TreeItem } from './TreeItem.js';

/** A child is the template for the rows. */
abstract class ItemsBuilder<Items> extends ControlBuilder {
  /** Read in every frame. Return the same array, changed in place, rather than a new one each time. */
  items(items: () => Items): this {
    return this.set('items', items);
  }

  /** Binds the selected item, or the array of them in a list with multiple selection. */
  selection<T>(binding: Binding<T> | (() => T)): this {
    return this.set('selection', binding);
  }

  displayItems(count: Value<number>): this {
    return this.set('displayItems', count);
  }
}

abstract class ListBuilder<Items> extends ItemsBuilder<Items> {
  selectionModeSingle(): this {
    return this.set('selectionMode', 'Single');
  }

  selectionModeMultiple(): this {
    return this.set('selectionMode', 'Multiple');
  }

  selectionModeDisabled(): this {
    return this.set('selectionMode', 'Disabled');
  }

  forceSelection(force = true): this {
    return this.set('forceSelection', force);
  }

  showVerticalScrollbar(): this {
    return this.set('vertical', 'on');
  }

  hideVerticalScrollbar(): this {
    return this.set('vertical', 'off');
  }

  optionalVerticalScrollbar(): this {
    return this.set('vertical', 'optional');
  }

  showHorizontalScrollbar(): this {
    return this.set('horizontal', 'on');
  }

  hideHorizontalScrollbar(): this {
    return this.set('horizontal', 'off');
  }

  optionalHorizontalScrollbar(): this {
    return this.set('horizontal', 'optional');
  }
}

/** Builds a `listBox`. */
export class ListBoxBuilder extends ListBuilder<readonly unknown[]> {
  constructor(id?: string) {
    super(id, 'listBox');
  }

  columns(count: Value<number | 'auto'>): this {
    return this.set('columns', count);
  }

  rowHeight(pixels: Value<number | 'auto'>): this {
    return this.set('rowHeight', pixels);
  }
}

/** Builds a `treeBox`. Its `items` is the root. */
export class TreeBoxBuilder extends ListBuilder<TreeItem | undefined> {
  constructor(id?: string) {
    super(id, 'treeBox');
  }

  indentWidth(pixels: Value<number>): this {
    return this.set('indentWidth', pixels);
  }
}

/** Builds a `dropDown`. */
export class DropDownBuilder extends ItemsBuilder<readonly unknown[]> {
  constructor(id?: string) {
    super(id, 'dropDown');
  }
}
