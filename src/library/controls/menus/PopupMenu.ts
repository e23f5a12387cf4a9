import { Control } from '../../../api/index.js';

/** The popup around a menu. */
export class PopupMenu extends Control {
  static readonly parameters = {};

  /** Returns true, so that the call does not go on to a screen controller's method of the same name. */
  closePopup(): boolean {
    this.nifty.closePopup(this.element.getId());
    return true;
  }
}
