import {
  type Accessible,
  type Action,
  Control,
  type ControlPointerEvent,
  type KeyInput,
  type Rect,
} from '../../../api/index.js';
import { clamp } from '../../../base/values/geometry.js';
import { attribute } from '../../../markup/schema/table.js';
import { NUMBER } from '../../../markup/schema/value-types.js';
import { unmirrored } from '../mirroring.js';
import { HORIZONTAL, VERTICAL } from './axes.js';

export const VALUE_PARAMETERS = {
  value: attribute(NUMBER, 'The value. Binds both ways.'),
  initial: attribute(NUMBER, 'The first value, if there is no `value`.', '0'),
};

/** A held button waits this many repeats, so that an unhurried click is one step. */
const REPEAT_DELAY = 3;
const NOTCH_PIXELS = 100;

/** The limits of a value, and how far keys and buttons move it. */
export interface Range {
  readonly min: number;
  readonly max: number;
  readonly fineStep: number;
  readonly step: number;
  readonly page: number;
}

/** What sliders and scrollbars share: a thumb on a track between two buttons. */
export abstract class RangeControl extends Control {
  /** @internal */
  override readonly ownsDrags = true;
  /** @internal */
  protected readonly track = this.part('#background');
  /** @internal */
  protected readonly thumb = this.part('#position');
  private value = 0;
  /** While the thumb is dragged, how far into it the pointer holds it. */
  private grip: number | undefined;
  private onRepeat: ((at: number) => void) | undefined;
  private repeats = 0;
  private unusedWheel = 0;

  getValue(): number {
    return this.value;
  }

  /** The value is kept within the limits. */
  setValue(value: number): void {
    const before = this.value;
    this.show(value);
    if (this.value === before) return;
    this.writeBack('value', this.value);
    this.announce(this.value);
  }

  getButtonStepSize(): number {
    return this.settings.buttonStepSize ?? this.range.step;
  }

  setButtonStepSize(buttonStepSize: number): void {
    this.change({ buttonStepSize });
  }

  /** @internal */
  override onBind(): void {
    const { value, initial } = this.read(VALUE_PARAMETERS);
    this.show(value ?? initial);
  }

  /** @internal */
  override onAttributeChange(name: string): void {
    // New limits may let more of a bound value show.
    if (name === 'value' || name === 'initial' || this.bound('value')) this.onBind();
    else this.show(this.value);
  }

  /** @internal */
  override onLayout(): void {
    const { track, thumb, axis } = this;
    if (!track || !thumb) return;
    const { min, max } = this.range;
    const length = this.sizeThumb(track.internals.box[axis.size]);
    const share = max > min ? (this.value - min) / (max - min) : 0;
    const offset = Math.round(share * Math.max(0, track.internals.box[axis.size] - length));
    thumb.setAttribute(axis.start, offset);
    thumb.setAttribute(
      axis.crossStart,
      (track.internals.box[axis.crossSize] - thumb.internals.box[axis.crossSize]) >> 1,
    );
    this.thumbPlaced?.(offset + (length >> 1));
  }

  /** @internal */
  override dragAxis(): 'horizontal' | 'vertical' {
    return this.axis.name;
  }

  /** @internal */
  override onPointer(event: ControlPointerEvent): boolean {
    if (event.button !== 'primary') return false;
    const at = this.along({ ...event, width: 0, height: 0 });
    if (event.phase === 'press') this.press(at);
    else if (event.phase === 'drag') this.dragTo(at);
    else if (event.phase === 'repeat' && ++this.repeats > REPEAT_DELAY) this.onRepeat?.(at);
    return true;
  }

  /** @internal */
  override onAction(action: Action, { shift, repeat }: KeyInput): boolean {
    const { min, max, fineStep, step, page } = this.range;
    const { axis, value } = this;
    const by = shift ? fineStep : step;
    const targets: Partial<Record<Action, number>> = {
      [axis.back]: value - by,
      [axis.forward]: value + by,
      pageUp: value - page,
      pageDown: value + page,
      first: min,
      last: max,
    };
    const target = targets[unmirrored(action, this.element)];
    if (target === undefined) return false;
    this.setValue(target);
    // At either end, a fresh press moves the focus on.
    return this.value !== value || repeat === true;
  }

  /** @internal */
  override scrollBy(x: number, y: number): boolean {
    this.unusedWheel += y || x;
    const notches = Math.trunc(this.unusedWheel / NOTCH_PIXELS);
    this.unusedWheel -= notches * NOTCH_PIXELS;
    this.setValue(this.value + notches * this.range.step);
    return true;
  }

  /** @internal */
  override saveState(): number | undefined {
    return this.bound('value') ? undefined : this.value;
  }

  /** @internal */
  override restoreState(value: number): void {
    this.show(value);
  }

  /** @internal */
  protected get axis(): typeof HORIZONTAL | typeof VERTICAL {
    return this.element.internals.values.childLayout === 'horizontal' ? HORIZONTAL : VERTICAL;
  }

  /** @internal */
  protected abstract settings: { readonly buttonStepSize: number | undefined };
  /** @internal */
  protected abstract get range(): Range;
  /** @internal */
  protected abstract announce(value: number): void;
  /** @internal Gives the thumb its length along a track, and returns that. */
  protected abstract sizeThumb(trackLength: number): number;
  /** @internal Whether a press on the track brings the thumb there, rather than a page nearer. */
  protected abstract readonly jumpsToPress: boolean;
  /** @internal */
  protected snap?(value: number): number;
  /** @internal */
  protected thumbPlaced?(centre: number): void;

  /** @internal */
  protected describeAs(role: string): Accessible {
    const { min, max } = this.range;
    return { role, states: { valuenow: this.value, valuemin: min, valuemax: max, orientation: this.axis.name } };
  }

  /** @internal */
  protected change(settings: Record<string, number>, value = this.value): void {
    for (const [name, number] of Object.entries(settings)) {
      if (Number.isFinite(number)) Object.assign(this.settings, { [name]: number });
      else this.warn(`"${name}" cannot be set to ${number}.`);
    }
    this.setValue(value);
  }

  /** @internal */
  protected show(value: number): void {
    const { min, max } = this.range;
    const wanted = Number.isNaN(Number(value)) ? this.value : value;
    this.value = clamp(wanted < max ? (this.snap?.(wanted) ?? wanted) : max, min, max);
    this.onLayout();
  }

  /** Where something starts along its axis, counted in the direction in which the value grows. */
  private along(box: Rect): number {
    const start = box[this.axis.start];
    return this.axis === HORIZONTAL && this.element.internals.isMirrored ? -start - box.width : start;
  }

  private press(at: number): void {
    const { track, thumb, axis } = this;
    this.grip = this.onRepeat = undefined;
    this.repeats = 0;
    if (!track || !thumb) return;
    const sideOf = ({ internals: { box } }: typeof track, point: number): number =>
      point < this.along(box) ? -1 : Number(point >= this.along(box) + box[axis.size]);
    const [button, side] = [sideOf(track, at), sideOf(thumb, at)];
    if (button) {
      this.onRepeat = () => this.setValue(this.value + button * this.range.step);
    } else if (side && !this.jumpsToPress) {
      this.onRepeat = (now) => sideOf(thumb, now) === side && this.setValue(this.value + side * this.range.page);
    } else {
      this.grip = side ? thumb.internals.box[axis.size] / 2 : at - this.along(thumb.internals.box);
      if (side) this.dragTo(at);
    }
    this.onRepeat?.(at);
  }

  private dragTo(at: number): void {
    const { track, thumb, axis, grip } = this;
    if (!track || !thumb || grip === undefined) return;
    const { min, max } = this.range;
    const travel = track.internals.box[axis.size] - thumb.internals.box[axis.size];
    if (travel > 0) this.setValue(min + ((at - grip - this.along(track.internals.box)) / travel) * (max - min));
  }
}
