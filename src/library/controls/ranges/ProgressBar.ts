import { type Accessible, Control } from '../../../api/index.js';
import { clamp } from '../../../base/values/geometry.js';
import { FILL_ATTRIBUTES } from '../../../markup/schema/element-attributes.js';
import { attribute } from '../../../markup/schema/table.js';
import { NUMBER } from '../../../markup/schema/value-types.js';

/** A radius is cut to half of the shorter side. */
const ROUND = '9999';

/** The `progressBar` control. */
export class ProgressBar extends Control {
  static readonly parameters = {
    value: attribute(NUMBER, 'How far it is.', '0'),
    min: attribute(NUMBER, 'The value of an empty bar.', '0'),
    max: attribute(NUMBER, 'The value of a full bar.', '100'),
    fillDirection: FILL_ATTRIBUTES.fillDirection,
  };
  private readonly fill = this.part('#fill');

  /** The value, kept within the limits. */
  getValue(): number {
    const { value, min, max } = this.read(ProgressBar.parameters);
    return clamp(value, min, max);
  }

  setValue(value: number): void {
    this.element.setAttribute('value', value);
  }

  /** Sets the values of an empty and of a full bar. */
  setRange(min: number, max: number): void {
    this.element.setAttribute('min', min);
    this.element.setAttribute('max', max);
  }

  /** @internal */
  override onBind(): void {
    const { value, min, max, fillDirection } = this.read(ProgressBar.parameters);
    const share = max > min ? clamp((value - min) / (max - min), 0, 1) : 0;
    const { fill, element } = this;
    const isCut = fillDirection !== 'right';
    fill?.setWidth(isCut ? '100%' : `${(share * 100).toFixed(2)}%`);
    fill?.setAttribute('fillAmount', isCut ? share : undefined);
    fill?.setAttribute('fillDirection', isCut ? fillDirection : undefined);
    const isRound = fillDirection.endsWith('clockwise');
    if (isRound ? !element.internals.isWritten('borderRadius') : element.getAttribute('borderRadius') === ROUND)
      element.setAttribute('borderRadius', isRound ? ROUND : undefined);
    fill?.setAttribute('borderRadius', isCut ? element.getAttribute('borderRadius') : undefined);
  }

  /** @internal */
  override onAttributeChange(): void {
    this.onBind();
  }

  /** @internal */
  override describe(): Accessible {
    const { min, max } = this.read(ProgressBar.parameters);
    return { role: 'progressbar', states: { valuenow: this.getValue(), valuemin: min, valuemax: max } };
  }
}
