import type { Element } from '../../../api/index.js';
import { ScrollbarBuilder } from '../ranges/builders.js';
import { Scroller } from '../scrolling/Scroller.js';

const STEPS = { stepSizeX: 0, stepSizeY: 40 };
/** Kept free above and below a box that would not fit the screen. */
const MARGIN = 8;

/** The heading and the message of a message box. When they do not fit, they scroll, and get a bar. */
export class MessageText {
  scroller: Scroller | undefined;
  private bar: Element | undefined;

  constructor(private readonly viewport: Element) {}

  /** For after each layout. Without `screenHeight`, the box has a height of its own. */
  fit(box: Element, screenHeight: number | undefined): void {
    const { viewport } = this;
    const { internals } = viewport;
    const needed = viewport.getChildren().reduce((sum, child) => sum + child.internals.box.height, 0);
    const padding = internals.box.height - internals.innerBox.height;
    const around = box.internals.box.height - internals.box.height;
    const room = screenHeight === undefined ? internals.box.height : screenHeight - 2 * MARGIN - around;
    const overflows = needed + padding > room;
    if (!overflows && !this.scroller) return;
    const height = Math.max(STEPS.stepSizeY, room);
    if (screenHeight !== undefined) viewport.setHeight(overflows ? height : undefined);
    this.scroller ??= this.addScroller();
    if (!overflows) this.scroller.scrollTo(0, 0);
    this.bar?.setHeight(overflows ? height : 0);
    this.scroller.fit(0, needed, { horizontal: 'off', vertical: overflows ? 'on' : 'off' }, STEPS);
  }

  private addScroller(): Scroller {
    const { viewport } = this;
    viewport.setAttribute('childClip', true);
    this.bar = viewport.getParent()?.add(new ScrollbarBuilder('#vertical-scrollbar', true).focusable(false));
    const scrolled = (): void =>
      viewport.getChildren()[0]?.setAttribute('marginTop', -Math.round(this.scroller?.y ?? 0));
    return new Scroller(viewport, (id) => (id === '#vertical-scrollbar' ? this.bar : undefined), scrolled);
  }
}
