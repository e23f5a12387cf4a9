import { type Action, Control, type Element, type Nifty, NiftyError } from '../../../api/index.js';
import type { ControlType } from '../traverse.js';
import { controlInside } from '../traverse.js';

/** A control that offers a choice and, if it is all that a popup is for, closes that popup afterwards. */
export abstract class Chooser<T> extends Control {
  private choice: T | undefined;
  private settle: ((choice: T | undefined) => void) | undefined;

  /** Opens a popup for this once, and resolves when it has gone. @internal */
  protected static ask<T, C extends Chooser<T>>(
    nifty: Nifty,
    name: string,
    type: ControlType<C>,
    fill: (chooser: C) => void,
  ): Promise<T | undefined> {
    return new Promise((resolve) => {
      const popup = nifty.createPopup(name);
      const chooser = controlInside(popup, type);
      if (!chooser) throw new NiftyError(`The popup "${name}" lacks its control.`, popup.internals.place);
      fill(chooser);
      chooser.settle = (choice) => {
        resolve(choice);
        // It is still being taken down.
        chooser.after(0, () => popup.markForRemoval());
      };
      nifty.showPopup(nifty.getCurrentScreen(), popup.getId());
    });
  }

  /** Closes its popup with nothing chosen. */
  close(): void {
    const popup = this.popup();
    if (popup) this.nifty.closePopup(popup.getId());
  }

  /** @internal */
  override onStage(isOnStage: boolean): void {
    if (!isOnStage) this.settle?.(this.choice);
  }

  /** @internal */
  override onAction(action: Action): boolean {
    if (action === 'cancel') this.close();
    return action === 'cancel' && this.popup() !== undefined;
  }

  /** @internal */
  protected choose(choice: T): void {
    this.choice = choice;
    this.close();
  }

  /** @internal */
  protected popup(): Element | undefined {
    const parent = this.element.getParent();
    return parent?.internals.kind === 'popup' ? parent : undefined;
  }
}
