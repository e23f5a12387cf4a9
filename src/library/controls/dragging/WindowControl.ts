import {
  type Accessible,
  type Action,
  Control,
  type ControlPointerEvent,
  type Element,
  type KeyInput,
  NiftyEvent,
  type Point,
} from '../../../api/index.js';
import { isDirection } from '../../../base/host/keys.js';
import { attribute } from '../../../markup/schema/table.js';
import { BOOLEAN, TEXT } from '../../../markup/schema/value-types.js';
import { unmirrored } from '../mirroring.js';
import { bringToFront, moveBy, STEPS } from './movement.js';

/** A window is closing. It is removed, unless it is only `hidden`. */
export class WindowClosedEvent extends NiftyEvent {
  constructor(
    element: Element,
    readonly hidden: boolean,
  ) {
    super(element);
  }
}

/** The `window` control. Its bar drags it; with the focus there, confirm takes hold of it and the directions move it. */
export class WindowControl extends Control {
  static readonly parameters = {
    title: attribute(TEXT, 'The text in its bar.', ''),
    closeable: attribute(BOOLEAN, 'Shows the close button.', 'true'),
    hideOnClose: attribute(BOOLEAN, 'Closing hides it rather than removing it.', 'false'),
  };
  /** @internal */
  override readonly ownsDrags = true;
  /** Where the pointer holds it, from its top left. */
  private grip: Point | undefined;
  private isHeldByKeys = false;

  getTitle(): string {
    return this.element.getText();
  }

  setTitle(title: string): void {
    this.element.setAttribute('title', title);
  }

  bringToFront(): void {
    bringToFront(this.element);
  }

  /** Does what the close button does. */
  closeWindow(): void {
    const { hideOnClose } = this.read(WindowControl.parameters);
    this.publish(new WindowClosedEvent(this.element, hideOnClose));
    this.writeBack('visible', false);
    if (!hideOnClose) this.element.markForRemoval();
    else if (this.bound('visible')) this.element.internals.refresh();
    else this.element.hide();
  }

  /** @internal */
  override onBind(): void {
    this.onAttributeChange('closeable');
    if (this.element.internals.isOnStage) this.bringToFront();
  }

  /** @internal */
  override onAttributeChange(name: string): void {
    if (name === 'visible' && this.element.isVisible()) this.bringToFront();
    if (name === 'closeable')
      this.part('#window-close-button')?.setVisible(this.read(WindowControl.parameters).closeable);
  }

  /** @internal */
  override onPointer({ phase, button, target, inParent: { x, y } }: ControlPointerEvent): boolean {
    if (phase === 'press') this.bringToFront();
    if (button !== 'primary' || phase === 'repeat') return false;
    const box = this.element.getBox();
    if (phase === 'drag' && this.grip) this.shift({ x: x - this.grip.x - box.x, y: y - this.grip.y - box.y });
    if (phase === 'drag') return false;
    const isOnBar = this.part('#window-bar')?.contains(target) && !this.part('#window-close-button')?.contains(target);
    this.grip = phase === 'press' && isOnBar ? { x: x - box.x, y: y - box.y } : undefined;
    this.holdByKeys(false);
    return false;
  }

  /** @internal */
  override onAction(action: Action, { repeat }: KeyInput): boolean {
    const bar = this.part('#window-bar');
    if (!bar?.hasFocus()) return false;
    const wasHeld = this.isHeldByKeys;
    if (wasHeld && isDirection(action)) {
      this.shift(STEPS[action]);
      return true;
    }
    if (!repeat) this.holdByKeys(action === 'confirm' && !wasHeld);
    // The close button lies within the bar, so no move by geometry would find it.
    if (unmirrored(action, this.element) === 'right') this.part('#window-close-button')?.setFocus();
    return action === 'confirm' || (action === 'cancel' && wasHeld) || !bar.hasFocus();
  }

  /** @internal */
  override scrollIntoView(): void {
    this.bringToFront();
  }

  /** @internal */
  override describe(): Accessible {
    return { role: 'dialog', name: this.getTitle() };
  }

  private shift(offset: Point): void {
    moveBy(this.element, offset, this.nifty);
  }

  private holdByKeys(isHeld: boolean): void {
    if (isHeld === this.isHeldByKeys) return;
    this.isHeldByKeys = isHeld;
    const bar = this.part('#window-bar');
    if (isHeld) bar?.startEffect('onCustom', null, 'held');
    else bar?.stopEffect('onCustom');
    // The focus is the bar's, so no hook tells the window of its loss.
    const watch = (): unknown =>
      this.isHeldByKeys && bar?.hasFocus() && bar.isEnabled() ? this.after(1, watch) : this.holdByKeys(false);
    watch();
  }
}
