import { type Action, Control, type Element, NiftyEvent, type Point, type Rect } from '../../../api/index.js';
import { isDirection } from '../../../base/host/keys.js';
import { nearestInDirection } from '../../../base/values/nearest.js';
import { attribute } from '../../../markup/schema/table.js';
import { keyword, PIXELS } from '../../../markup/schema/value-types.js';
import { walk } from '../traverse.js';
import { BAR_PARAMETERS, isOff, Scroller } from './Scroller.js';

/** A scroll panel moved. */
export class ScrollPanelChangedEvent extends NiftyEvent {
  constructor(
    element: Element,
    readonly x: number,
    readonly y: number,
  ) {
    super(element);
  }
}

/** The edge that a scroll panel goes to when its content changes size. */
export type AutoScroll = 'off' | 'top' | 'bottom' | 'left' | 'right' | 'up' | 'down';

const AUTO_SCROLL = keyword<AutoScroll>(['off', 'top', 'bottom', 'left', 'right', 'up', 'down']);

/** The `scrollPanel` control. Positions are in pixels. */
export class ScrollPanel extends Control {
  static readonly parameters = {
    ...BAR_PARAMETERS,
    stepSizeX: attribute(PIXELS, 'How far a button or an arrow key scrolls across.', '23'),
    stepSizeY: attribute(PIXELS, 'The same, down.', '23'),
    pageSizeX: attribute(PIXELS, 'How far a press on the track scrolls across; unset is nearly the view.'),
    pageSizeY: attribute(PIXELS, 'The same, down.'),
    autoScroll: attribute(AUTO_SCROLL, 'The edge to go to when the content changes size.', 'off'),
  };
  private settings = this.read(ScrollPanel.parameters);
  private scroller: Scroller | undefined;
  private shown: Point = { x: 0, y: 0 };
  private limits = '';
  private hasScrolled = false;

  getHorizontalPos(): number {
    return this.position().x;
  }

  setHorizontalPos(x: number): void {
    this.scrollTo(x, this.position().y);
  }

  getVerticalPos(): number {
    return this.position().y;
  }

  setVerticalPos(y: number): void {
    this.scrollTo(this.position().x, y);
  }

  /** The position is kept within the content, so `Infinity` is the far end. */
  scrollTo(x: number, y: number): void {
    this.position();
    this.scroller?.scrollTo(x, y);
  }

  /** Scrolls no further than it takes to show an element inside it. */
  showElement(element: Element): void {
    this.scrollIntoView(element.getBox());
  }

  setAutoScroll(edge: AutoScroll): void {
    this.element.setAttribute('autoScroll', edge);
  }

  /** @internal */
  override onBind(): void {
    const viewport = this.part(this.element.getAttribute('childRootId') ?? '');
    if (!viewport) return;
    if (viewport.getChildren().length > 1) this.warn('A scrollPanel scrolls one child. Put these in a panel.');
    this.scroller = new Scroller(
      viewport,
      (id) => this.part(id),
      () => this.moved(),
    );
    this.content?.setPosition(0, 0);
    // Flex and grid fill their parent's width, which an absolute layout such as the viewport's does not offer.
    const { childLayout, width } = this.content?.internals.values ?? {};
    if ((childLayout === 'flex' || childLayout === 'grid') && width?.unit === 'auto') this.content?.setWidth('100%');
  }

  /** @internal */
  override onAttributeChange(name: string): void {
    this.settings = this.read(ScrollPanel.parameters);
    if (name === 'autoScroll') this.limits = '';
    this.requestLayout();
  }

  /** @internal */
  override onLayout(): void {
    const { scroller, settings } = this;
    if (!scroller) return;
    const { width = 0, height = 0 } = this.content?.internals.box ?? {};
    scroller.fit(width, height, settings, settings);
    // Not the size of the content alone, because optional bars change the limits a pass later.
    const limits = `${scroller.maxX} ${scroller.maxY}`;
    const hasOnlyScrolled = this.hasScrolled && limits === this.limits;
    this.hasScrolled = false;
    if (limits !== this.limits) this.autoScroll(scroller);
    this.limits = limits;
    this.content?.setPosition(-this.shown.x, -this.shown.y);
    // A step of scrolling must cost the same whatever the panel holds.
    if (hasOnlyScrolled) return;
    // With nothing inside to take the focus, keys could not scroll it otherwise.
    const needsFocus = scroller.maxX + scroller.maxY > 0 && this.focusables(1).length === 0;
    scroller.viewport.setAttribute('focusable', needsFocus || undefined);
  }

  /** @internal */
  override onAction(action: Action): boolean {
    const focused = this.nifty.getCurrentScreen()?.getFocusedElement();
    // The focus moves first. Past the last element that takes it, the rest of the content scrolls by.
    if (focused && focused !== this.scroller?.viewport && isDirection(action)) {
      const others = this.focusables().flatMap((inner) => (inner === focused ? [] : inner.internals.drawnBox));
      if (nearestInDirection(focused.internals.drawnBox, others, action)) return false;
    }
    if ((action === 'left' || action === 'right') && this.isHeldAcross) return false;
    return this.scroller?.act(action) ?? false;
  }

  /** @internal */
  override scrollBy(x: number, y: number, isWheel?: boolean): boolean {
    const { scroller, settings } = this;
    if (this.isHeldAcross) return scroller?.scrollBy(0, y) ?? false;
    const isSideways = isWheel && isOff(settings.vertical) && !isOff(settings.horizontal) && scroller?.maxX !== 0;
    return (isSideways ? scroller?.scrollBy(x || y, 0) : scroller?.scrollBy(x, y, isWheel)) ?? false;
  }

  /** @internal */
  override scrollIntoView(area: Rect): void {
    this.scroller?.reveal(area);
  }

  /** @internal */
  override saveState(): Point {
    return this.shown;
  }

  /** @internal */
  override restoreState({ x, y }: Point): void {
    this.scrollTo(x, y);
  }

  private get content(): Element | undefined {
    return this.scroller?.viewport.getChildren()[0];
  }

  /** Content that is a little too wide must not wobble in a panel that has only a vertical bar. */
  private get isHeldAcross(): boolean {
    return isOff(this.settings.horizontal) && !isOff(this.settings.vertical);
  }

  /** With all changes so far laid out. */
  private position(): Point {
    this.element.getBox();
    return this.shown;
  }

  private focusables(most = Number.POSITIVE_INFINITY): Element[] {
    const found: Element[] = [];
    if (!this.content) return found;
    walk(this.content, (inner) => {
      const isOpen = inner.internals.values.visible && found.length < most;
      if (isOpen && inner.internals.isFocusStop) found.push(inner);
      return isOpen;
    });
    return found;
  }

  private autoScroll(scroller: Scroller): void {
    const { autoScroll: edge } = this.settings;
    if (edge === 'left' || edge === 'right') scroller.scrollTo(edge === 'left' ? 0 : scroller.maxX, scroller.y);
    else if (edge !== 'off') scroller.act(edge === 'top' || edge === 'up' ? 'first' : 'last');
  }

  private moved(): void {
    const [x, y] = [Math.round(this.scroller?.x ?? 0), Math.round(this.scroller?.y ?? 0)];
    if (x === this.shown.x && y === this.shown.y) return;
    this.shown = { x, y };
    this.hasScrolled = true;
    this.content?.setPosition(-x, -y);
    this.publish(new ScrollPanelChangedEvent(this.element, x, y));
  }
}
