import { Control } from '../../api/Control.js';
import { reveal } from '../../base/values/plain-text.js';
import { ImageSelect } from '../../library/controls/basic/ImageSelect.js';
import { DropDown } from '../../library/controls/lists/DropDown.js';
import { ListBox } from '../../library/controls/lists/ListBox.js';
import { TabGroup } from '../../library/controls/tabs/TabGroup.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { asAttributeText } from '../../tree/resolve/bindings.js';
import type { LayoutNode } from './views.js';

/** An item that has no text of its own goes by its index. */
function nameOf(item: unknown, index: number): string | number {
  return (typeof item === 'object' ? reveal(asAttributeText(item)) : String(item)) || index;
}

/** What the player has set a control to. A game's own controls tell it as they do to a screen reader. */
export function controlValue({ control }: UiNode): LayoutNode['value'] {
  if (control instanceof ListBox) {
    const indices = control.getSelectedIndices();
    return control.getSelection().map((item, at) => nameOf(item, indices[at] ?? at));
  }
  if (control instanceof DropDown)
    return control.getSelectedIndex() < 0 ? [] : [nameOf(control.getSelection(), control.getSelectedIndex())];
  if (control instanceof TabGroup) return control.getSelectedTabIndex();
  if (control instanceof ImageSelect) return control.getSelectedImageIndex();
  const states = control instanceof Control ? control.describe?.().states : undefined;
  return states?.checked ?? states?.valuenow;
}
