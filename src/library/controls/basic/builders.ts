import { ControlBuilder, type SizeValue, type Value } from '../../../api/index.js';

/** Builds a `button`. */
export class ButtonBuilder extends ControlBuilder {
  constructor(id?: string, label?: Value<string>) {
    super(id, 'button');
    if (label !== undefined) this.label(label);
  }

  label(label: Value<string>): this {
    return this.set('label', label);
  }
}

/** Builds a `checkbox`. */
export class CheckboxBuilder extends ControlBuilder {
  constructor(id?: string) {
    super(id, 'checkbox');
  }

  label(label: Value<string>): this {
    return this.set('label', label);
  }

  checked(checked: Value<boolean>): this {
    return this.set('checked', checked);
  }
}

/** Builds an `imageSelect`. */
export class ImageSelectBuilder extends ControlBuilder {
  constructor(id?: string) {
    super(id, 'imageSelect');
  }

  imageList(imageList: Value<string>): this {
    return this.set('imageList', imageList);
  }

  imageWidth(imageWidth: Value<SizeValue>): this {
    return this.set('imageWidth', imageWidth);
  }

  imageHeight(imageHeight: Value<SizeValue>): this {
    return this.set('imageHeight', imageHeight);
  }

  selectedIndex(selectedIndex: Value<number>): this {
    return this.set('selectedIndex', selectedIndex);
  }
}

/** Builds a `label`. */
export class LabelBuilder extends ControlBuilder {
  constructor(id?: string, text?: Value<string | number>) {
    super(id, 'label');
    if (text !== undefined) this.text(text);
  }

  /** Nifty's name for `text`. */
  label(text: Value<string | number>): this {
    return this.text(text);
  }
}

/** Builds a `radioButton`. */
export class RadioButtonBuilder extends ControlBuilder {
  constructor(id?: string) {
    super(id, 'radioButton');
  }

  label(label: Value<string>): this {
    return this.set('label', label);
  }

  group(group: Value<string>): this {
    return this.set('group', group);
  }
}

/** Builds a `radioButtonGroup`. */
export class RadioGroupBuilder extends ControlBuilder {
  constructor(id?: string) {
    super(id, 'radioButtonGroup');
  }

  allowDeselection(allowDeselection: Value<boolean>): this {
    return this.set('allowDeselection', allowDeselection);
  }

  selected(selected: Value<string | undefined>): this {
    return this.set('selected', selected);
  }
}
