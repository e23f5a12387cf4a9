import type { Element } from '../../../api/index.js';

/** A part that can give up its space, which a hidden element does not. */
export class Collapsible {
  isShown = true;
  private restore: (() => void) | undefined;

  constructor(
    private readonly element: Element | undefined,
    private readonly side: 'width' | 'height',
  ) {}

  /** The space that it took in the last layout. */
  get size(): number {
    return this.element?.internals.box[this.side] ?? 0;
  }

  show(isShown: boolean): void {
    const { element, side } = this;
    if (!element || isShown === this.isShown) return;
    this.isShown = isShown;
    if (isShown) this.restore?.();
    else this.restore = element.internals.overrideAttribute(side, 0);
    element.setVisible(isShown);
  }
}
