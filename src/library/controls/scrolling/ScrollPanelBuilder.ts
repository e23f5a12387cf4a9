import { ControlBuilder, type Value } from '../../../api/index.js';
import type { AutoScroll } from './ScrollPanel.js';

/** Builds a `scrollPanel`. Its one child is the content. */
export class ScrollPanelBuilder extends ControlBuilder {
  constructor(id?: string) {
    super(id, 'scrollPanel');
  }

  /** The bar below. */
  horizontal(bar: boolean | 'optional'): this {
    return this.set('horizontal', bar);
  }

  /** The bar on the right. */
  vertical(bar: boolean | 'optional'): this {
    return this.set('vertical', bar);
  }

  stepSize(x: number, y: number): this {
    return this.set('stepSizeX', x).set('stepSizeY', y);
  }

  pageSize(x: number, y: number): this {
    return this.set('pageSizeX', x).set('pageSizeY', y);
  }

  autoScroll(edge: Value<AutoScroll>): this {
    return this.set('autoScroll', edge);
  }
}
