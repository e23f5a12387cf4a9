import { type Accessible, type Element, NiftyEvent } from '../../../api/index.js';
import { attribute } from '../../../markup/schema/table.js';
import { AMOUNT } from '../../../markup/schema/value-types.js';
import { type Range, RangeControl, VALUE_PARAMETERS } from './RangeControl.js';

/** A scrollbar's value changed. */
export class ScrollbarChangedEvent extends NiftyEvent {
  constructor(
    element: Element,
    readonly value: number,
  ) {
    super(element);
  }
}

const SETTINGS = {
  worldMax: attribute(AMOUNT, 'The size of all there is.', '100'),
  worldPageSize: attribute(AMOUNT, 'The size of what shows at once.', '100'),
  buttonStepSize: attribute(
    AMOUNT,
    'How far a button or an arrow key moves it. Unset is 1, or 10% of a world up to 1.',
  ),
  pageStepSize: attribute(AMOUNT, 'How far a press on the track moves it. Unset is 25, or a smaller page.'),
};

const SHORTEST_THUMB = 23;

/** The `horizontalScrollbar` and `verticalScrollbar` controls. The value runs from 0 to the world less one page. */
export class Scrollbar extends RangeControl {
  static readonly parameters = { ...VALUE_PARAMETERS, ...SETTINGS };
  /** @internal */
  protected readonly jumpsToPress = false;
  /** @internal */
  protected settings = this.read(SETTINGS);
  private onScroll: ((value: number) => void) | undefined;

  /** Sets everything at once. */
  setup(value: number, worldMax: number, worldPageSize: number, buttonStepSize: number, pageStepSize: number): void {
    this.change({ worldMax, worldPageSize, buttonStepSize, pageStepSize }, value);
  }

  getWorldMax(): number {
    return this.settings.worldMax;
  }

  setWorldMax(worldMax: number): void {
    this.change({ worldMax });
  }

  getWorldPageSize(): number {
    return this.settings.worldPageSize;
  }

  setWorldPageSize(worldPageSize: number): void {
    this.change({ worldPageSize });
  }

  getPageStepSize(): number {
    return this.range.page;
  }

  setPageStepSize(pageStepSize: number): void {
    this.change({ pageStepSize });
  }

  /** @internal Makes it part of a list or panel, which takes its wheel and speaks for it. */
  serve(onScroll: (value: number) => void): void {
    this.onScroll = onScroll;
  }

  /** @internal */
  override onAttributeChange(name: string): void {
    this.settings = this.reread(SETTINGS, this.settings, name);
    super.onAttributeChange(name);
  }

  /** @internal */
  override scrollBy(x: number, y: number): boolean {
    return !this.onScroll && super.scrollBy(x, y);
  }

  /** @internal */
  override saveState(): number | undefined {
    return this.onScroll ? undefined : super.saveState();
  }

  /** @internal */
  override describe(): Accessible {
    return this.describeAs('scrollbar');
  }

  /** @internal */
  protected get range(): Range {
    const { worldMax, worldPageSize, buttonStepSize, pageStepSize } = this.settings;
    const step = buttonStepSize ?? (worldMax <= 1 ? worldMax / 10 : 1);
    const page = pageStepSize ?? Math.min(25, worldPageSize || step);
    return { min: 0, max: Math.max(0, worldMax - worldPageSize), fineStep: step, step, page };
  }

  /** @internal */
  protected announce(value: number): void {
    if (this.onScroll) this.onScroll(value);
    else this.publish(new ScrollbarChangedEvent(this.element, value));
  }

  /** @internal */
  protected sizeThumb(trackLength: number): number {
    const { worldMax, worldPageSize } = this.settings;
    const canScroll = worldMax > worldPageSize && trackLength > 0;
    const shortest = Math.min(SHORTEST_THUMB, trackLength / 2);
    const length = canScroll ? Math.round(Math.max(shortest, (trackLength * worldPageSize) / worldMax)) : 0;
    this.thumb?.setAttribute(this.axis.size, length);
    return length;
  }
}
