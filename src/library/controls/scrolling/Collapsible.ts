import type { Element } from '../../../api/Element.js';

/** A part that can give up its space, which a hidden element does not. */
export class Collapsible {
  isShown = true;
  private readonly written: string | undefined;

  constructor(
    private readonly element: Element | undefined,
    private readonly side: 'width' | 'height',
  ) {
    this.written = element?.node.scope.definition.attributes[side];
  }

  /** The space that it took in the last layout. */
  get size(): number {
    return this.element?.node[this.side] ?? 0;
  }

  show(isShown: boolean): void {
    const { element, side } = this;
    if (!element || isShown === this.isShown) return;
    this.isShown = isShown;
    element.engine.tree.setAttribute(element.node, side, isShown ? this.written : '0');
    element.setVisible(isShown);
  }
}
