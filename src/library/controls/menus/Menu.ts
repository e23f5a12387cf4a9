import {
  type Accessible,
  type Action,
  ControlBuilder,
  type Element,
  type Nifty,
  NiftyEvent,
  type Point,
  plainText,
  type Rect,
} from '../../../api/index.js';
import { clamp } from '../../../base/values/geometry.js';
import { Chooser } from './Chooser.js';

/** An item of a menu was chosen. */
export class MenuItemActivatedEvent<T = unknown> extends NiftyEvent {
  constructor(
    element: Element,
    readonly item: T,
  ) {
    super(element);
  }
}

/** One line of a menu: `item` is what choosing it gives. */
export interface MenuEntry<T> {
  readonly text: string;
  readonly item: T;
  readonly icon?: string;
  readonly enabled?: boolean;
}

const GAP = 4;

/** The `niftyMenu` control. In the popup `niftyPopupMenu` it opens at the pointer, and closes after a choice. */
export class Menu<T = unknown> extends Chooser<T> {
  static readonly parameters = {};
  private lines: Element[] = [];
  private anchor: Element | Point | undefined;
  private stopFollowing: (() => void) | undefined;

  /**
   * Opens a menu below an element, at a point, or else at the pointer. `'-'` is a separator.
   * Resolves with the chosen item, or with undefined if the menu is dismissed.
   */
  static show<T>(nifty: Nifty, entries: readonly (MenuEntry<T> | '-')[], at?: Element | Point): Promise<T | undefined> {
    return Chooser.ask<T, Menu<T>>(nifty, 'niftyPopupMenu', Menu, (menu) => {
      menu.anchor = at;
      for (const entry of entries) {
        if (entry === '-') menu.addMenuItemSeparator();
        else menu.addEntry(entry).setEnabled(entry.enabled ?? true);
      }
    });
  }

  /** Returns the item's element, which can be disabled. */
  addMenuItem(text: string, item: T): Element;
  addMenuItem(text: string, icon: string, item: T): Element;
  addMenuItem(text: string, ...rest: [T] | [string, T]): Element {
    return this.addEntry(rest.length === 1 ? { text, item: rest[0] } : { text, icon: rest[0], item: rest[1] });
  }

  addMenuItemSeparator(): void {
    this.element.add(new ControlBuilder('#separator', 'niftyMenuItemSeparator'));
  }

  clear(): void {
    this.lines = [];
    for (const child of this.element.getChildren()) child.markForRemoval();
  }

  /** Pixels, or a size such as `20%`. */
  setWidth(width: number | string): void {
    this.element.setWidth(width);
  }

  /** @internal */
  override onStage(isOnStage: boolean): void {
    super.onStage(isOnStage);
    this.stopFollowing?.();
    if (!isOnStage || !this.popup()) return;
    const { nifty } = this;
    const anchor = this.anchor ?? nifty.getPointerPosition() ?? nifty.getCurrentScreen()?.getFocusedElement();
    if (!anchor) return;
    const place = (): void => {
      const { x, y, width, height } =
        'getBox' in anchor ? anchor.internals.drawnBox : { ...anchor, width: 0, height: -GAP };
      // Their leading edges meet.
      const start = this.element.getParent()?.internals.isMirrored ? nifty.getScreenSize().width - x - width : x;
      this.element.setPosition(Math.round(start), Math.round(y + height + GAP));
    };
    place();
    if ('getBox' in anchor) this.stopFollowing = anchor.internals.watchDrawnBox(place);
  }

  /** @internal */
  override onAction(action: Action): boolean {
    const lines = this.lines.filter((line) => line.isEnabled() && line.isVisible());
    const index = lines.findIndex((line) => line.hasFocus());
    const steps: Partial<Record<Action, number>> = { up: index - 1, down: index + 1, first: 0, last: -1 };
    const next = steps[action];
    // Only a popup may keep the focus going round.
    if (next === undefined || !this.popup()) return super.onAction(action);
    lines.at(next % lines.length)?.setFocus();
    return true;
  }

  /** @internal A menu that is taller than the screen scrolls, by pulling its first line up. */
  override scrollBy(_x: number, y: number): boolean {
    const lines = this.element.getChildren();
    const [first, last] = [lines[0], lines.at(-1)?.getBox()];
    if (!first || !last) return false;
    const inner = this.element.internals.innerBox;
    const top = first.getY() - inner.y;
    const by = Math.round(clamp(y, Math.min(0, top), Math.max(0, last.y + last.height - inner.y - inner.height)));
    if (by !== 0) first.setAttribute('marginTop', top - by);
    return by !== 0;
  }

  /** @internal */
  override scrollIntoView({ y, height }: Rect): void {
    const inner = this.element.internals.innerBox;
    this.scrollBy(0, Math.min(y - inner.y, Math.max(0, y + height - inner.y - inner.height)));
  }

  /** @internal */
  override describe(): Accessible {
    return { role: 'menu' };
  }

  private addEntry({ text, icon, item }: MenuEntry<T>): Element {
    const builder = new ControlBuilder(`#item-${this.lines.length}`, 'niftyMenuItem')
      .parameter('menuText', plainText(text))
      .parameter('menuIcon', icon && plainText(icon))
      .interactOnClick(() => {
        this.choose(item);
        this.publish(new MenuItemActivatedEvent(this.element, item));
      });
    const line = this.element.add(builder);
    this.lines.push(line);
    // Texts line up, after a column of icons if there are any.
    const hasIcons = this.lines.some((other) => other.getAttribute('menuIcon'));
    for (const other of this.lines) other.findElementById('#icon')?.setWidth(hasIcons ? undefined : 0);
    return line;
  }
}
