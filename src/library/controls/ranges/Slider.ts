import { type Accessible, type Element, NiftyEvent } from '../../../api/index.js';
import { attribute } from '../../../markup/schema/table.js';
import { AMOUNT, NUMBER } from '../../../markup/schema/value-types.js';
import { type Range, RangeControl, VALUE_PARAMETERS } from './RangeControl.js';

/** A slider's value changed. */
export class SliderChangedEvent extends NiftyEvent {
  constructor(
    element: Element,
    readonly value: number,
  ) {
    super(element);
  }
}

const SETTINGS = {
  min: attribute(NUMBER, 'The value at the left or top.', '0'),
  max: attribute(NUMBER, 'The value at the right or bottom.', '100'),
  stepSize: attribute(
    AMOUNT,
    'Values are this far apart; 0 allows any. Unset is 1, or about 1% of a range of fractions.',
  ),
  buttonStepSize: attribute(
    AMOUNT,
    'How far a button or an arrow key moves it. Unset is 25, or 10% of a range below 100.',
  ),
};

const MOST_DECIMALS = 12;

function decimalsOf(value: number): number {
  let decimals = 0;
  while (decimals < MOST_DECIMALS && Number(value.toFixed(decimals)) !== value) decimals++;
  return decimals;
}

/** Nifty's 25 where that suits, and a whole number of the smallest steps. */
function suitableStep(span: number, stepSize: number): number {
  const step = span < 100 ? span / 10 : Math.max(25, span / 100);
  return step !== 25 && stepSize > 0 ? Math.round(step / stepSize) * stepSize : step;
}

/** The `horizontalSlider` and `verticalSlider` controls. */
export class Slider extends RangeControl {
  static readonly parameters = { ...VALUE_PARAMETERS, ...SETTINGS };
  /** @internal */
  protected readonly jumpsToPress = true;
  private readonly fill = this.part('#fill');
  /** @internal */
  protected settings = this.read(SETTINGS);

  /** Sets everything at once. */
  setup(min: number, max: number, value: number, stepSize: number, buttonStepSize: number): void {
    this.change({ min, max, stepSize, buttonStepSize }, value);
  }

  getMin(): number {
    return this.settings.min;
  }

  setMin(min: number): void {
    this.change({ min });
  }

  getMax(): number {
    return this.settings.max;
  }

  setMax(max: number): void {
    this.change({ max });
  }

  getStepSize(): number {
    const { min, max, stepSize } = this.settings;
    const isOfFractions = max > min && (max - min <= 1 || !Number.isInteger(min) || !Number.isInteger(max));
    return stepSize ?? (isOfFractions ? Math.min(1, Number(`1e${Math.floor(Math.log10(max - min)) - 2}`)) : 1);
  }

  setStepSize(stepSize: number): void {
    this.change({ stepSize });
  }

  /** @internal */
  override onBind(): void {
    const { min, max } = this.settings;
    if (min > max && !this.bound('min') && !this.bound('max')) this.warn('"min" is above "max".', 'min');
    super.onBind();
  }

  /** @internal */
  override onAttributeChange(name: string): void {
    this.settings = this.reread(SETTINGS, this.settings, name);
    super.onAttributeChange(name);
  }

  /** @internal A slider that the wheel merely passes over must not change. */
  override scrollBy(x: number, y: number): boolean {
    return this.element.hasFocus() && super.scrollBy(x, y);
  }

  /** @internal */
  override describe(): Accessible {
    return this.describeAs('slider');
  }

  /** @internal */
  protected get range(): Range {
    const stepSize = this.getStepSize();
    const { min, max, buttonStepSize = suitableStep(max - min, stepSize) } = this.settings;
    const step = Math.max(stepSize, buttonStepSize);
    return { min, max, fineStep: stepSize || step, step, page: Math.max(step, (max - min) / 4) };
  }

  /** @internal */
  protected override snap(value: number): number {
    const [{ min }, stepSize] = [this.settings, this.getStepSize()];
    if (stepSize <= 0) return Number(value.toFixed(MOST_DECIMALS));
    const snapped = min + Math.round((value - min) / stepSize) * stepSize;
    // Three steps of 0.1 are 0.3, not 0.30000000000000004. Adding 0 turns -0 into 0.
    return Number(snapped.toFixed(Math.max(decimalsOf(min), decimalsOf(stepSize)))) + 0;
  }

  /** @internal */
  protected announce(value: number): void {
    this.publish(new SliderChangedEvent(this.element, value));
  }

  /** @internal */
  protected sizeThumb(): number {
    return this.thumb?.internals.box[this.axis.size] ?? 0;
  }

  /** @internal */
  protected override thumbPlaced(centre: number): void {
    const { size, crossSize } = this.axis;
    this.fill?.setAttribute(size, centre);
    this.fill?.setAttribute(crossSize, this.track?.internals.box[crossSize]);
  }
}
