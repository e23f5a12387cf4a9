import { ControlBuilder, type Value } from '../../../api/index.js';

abstract class RangeBuilder extends ControlBuilder {
  value(value: Value<number>): this {
    return this.set('value', value);
  }

  initial(value: number): this {
    return this.set('initial', value);
  }

  buttonStepSize(size: Value<number>): this {
    return this.set('buttonStepSize', size);
  }
}

/** Builds a `horizontalSlider` or a `verticalSlider`. */
export class SliderBuilder extends RangeBuilder {
  constructor(id?: string, isVertical = false) {
    super(id, isVertical ? 'verticalSlider' : 'horizontalSlider');
  }

  min(min: Value<number>): this {
    return this.set('min', min);
  }

  max(max: Value<number>): this {
    return this.set('max', max);
  }

  stepSize(size: Value<number>): this {
    return this.set('stepSize', size);
  }
}

/** Builds a `horizontalScrollbar` or a `verticalScrollbar`. */
export class ScrollbarBuilder extends RangeBuilder {
  constructor(id?: string, isVertical = false) {
    super(id, isVertical ? 'verticalScrollbar' : 'horizontalScrollbar');
  }

  worldMax(size: Value<number>): this {
    return this.set('worldMax', size);
  }

  worldPageSize(size: Value<number>): this {
    return this.set('worldPageSize', size);
  }

  pageStepSize(size: Value<number>): this {
    return this.set('pageStepSize', size);
  }
}

/** Builds a `progressBar`. */
export class ProgressBarBuilder extends ControlBuilder {
  constructor(id?: string) {
    super(id, 'progressBar');
  }

  value(value: Value<number>): this {
    return this.set('value', value);
  }

  min(min: Value<number>): this {
    return this.set('min', min);
  }

  max(max: Value<number>): this {
    return this.set('max', max);
  }
}
