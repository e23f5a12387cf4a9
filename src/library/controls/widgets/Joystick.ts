import {
  type Accessible,
  type Action,
  Control,
  type ControlPointerEvent,
  type Element,
  NiftyEvent,
  type Point,
} from '../../../api/index.js';
import { suggest } from '../../../base/diagnostics/suggest.js';
import { isDirection } from '../../../base/host/keys.js';
import { centreOf, clamp } from '../../../base/values/geometry.js';
import { limitCalls } from '../../../base/values/members.js';
import { attribute } from '../../../markup/schema/table.js';
import { BOOLEAN, FACTOR, TEXT } from '../../../markup/schema/value-types.js';

const AT_REST: Point = { x: 0, y: 0 };
const DIRECTIONS = { left: { x: -1, y: 0 }, right: { x: 1, y: 0 }, up: { x: 0, y: -1 }, down: { x: 0, y: 1 } };
/** How long one press of a key tilts it. A held key repeats sooner than that. */
const KEY_TIME = 250;

/** A joystick's value changed. */
export class JoystickMovedEvent extends NiftyEvent {
  constructor(
    element: Element,
    readonly value: Point,
  ) {
    super(element);
  }
}

/** The `joystick` control. A press anywhere in its box takes hold of it. */
export class Joystick extends Control {
  static readonly parameters = {
    value: attribute(TEXT, 'A binding that is given `{ x, y }`, at most 1 long, with `y` down.'),
    floating: attribute(BOOLEAN, 'Appears under the thumb, in place of staying in the middle of its box.', 'false'),
    deadZone: attribute(FACTOR, 'The share of its reach that counts as no tilt.', '0.15'),
    mappings: attribute(TEXT, "The input manager's mappings for left, right, up and down, with commas between."),
  };
  /** @internal */
  override readonly ownsDrags = true;
  private value = AT_REST;
  /** Where the stick stands, while a pointer holds it. */
  private centre: Point | undefined;
  private stopKey: (() => void) | undefined;
  /** What it last gave its binding, and the mappings that it last fed. */
  private written: Point | undefined;
  private fed: readonly string[] = [];

  constructor(element: Element) {
    super(element);
    limitCalls(Joystick, []);
  }

  getValue(): Point {
    return this.value;
  }

  /** @internal */
  override onBind(): void {
    this.showBase();
  }

  /** @internal */
  override onAttributeChange(name: string): void {
    if (name === 'floating') this.showBase();
    if (name === 'mappings' && this.isHeld) this.feed(this.value);
    if (name !== 'value') return;
    const given = this.bound('value')?.value;
    if (this.isHeld) {
      // The binding may have moved on to another unit, and the old one would walk for ever.
      if (this.written && given !== this.written && !Object.isFrozen(this.written))
        Object.assign(this.written, AT_REST);
      return;
    }
    const { x = 0, y = 0 } = (given ?? {}) as Partial<Point>;
    this.value = { x, y };
    this.showKnob(this.value);
  }

  /** @internal */
  override onPointer({ phase, button, x, y }: ControlPointerEvent): boolean {
    if (button !== 'primary' || phase === 'repeat') return false;
    const { floating, deadZone } = this.read(Joystick.parameters);
    if (phase === 'release' || phase === 'cancel') {
      this.letGo();
      return true;
    }
    if (phase === 'press') {
      this.centre = floating ? { x, y } : this.home;
      this.showBase();
    }
    const [across, down] = [x - (this.centre?.x ?? x), y - (this.centre?.y ?? y)];
    const length = Math.hypot(across, down) || 1;
    const tilt = Math.min(1, length / this.reach);
    const strength = clamp((tilt - deadZone) / (1 - Math.min(deadZone, 0.99)), 0, 1);
    const along = (by: number): Point => ({ x: (across / length) * by || 0, y: (down / length) * by || 0 });
    this.showKnob(along(tilt));
    this.tilt(along(strength));
    return true;
  }

  /** @internal */
  override onAction(action: Action): boolean {
    if (!isDirection(action) || this.centre) return false;
    this.stopKey?.();
    this.stopKey = this.after(KEY_TIME, () => this.letGo());
    this.showKnob(DIRECTIONS[action]);
    this.tilt(DIRECTIONS[action]);
    return true;
  }

  /** @internal */
  override onStage(isOnStage: boolean): void {
    if (!isOnStage) this.letGo();
  }

  /** @internal */
  override describe(): Accessible {
    return { role: 'application', states: { roledescription: this.element.getAttribute('roleDescription') } };
  }

  private get isHeld(): boolean {
    return this.centre !== undefined || this.stopKey !== undefined;
  }

  private get base(): Element {
    return this.part('#base') ?? this.element;
  }

  private get home(): Point {
    return centreOf(this.base.internals.box);
  }

  private get reach(): number {
    const { width, height } = this.base.internals.box;
    return Math.max(1, Math.min(width, height) / 2);
  }

  private letGo(): void {
    this.stopKey?.();
    this.centre = this.stopKey = undefined;
    this.showBase();
    this.showKnob(AT_REST);
    this.tilt(AT_REST);
  }

  private showBase(): void {
    const { centre, home } = this;
    const base = this.part('#base');
    base?.setAttribute('offsetX', centre ? centre.x - home.x : 0);
    base?.setAttribute('offsetY', centre ? centre.y - home.y : 0);
    base?.setVisible(centre !== undefined || !this.read(Joystick.parameters).floating);
    this.element.internals.holdState('held', centre !== undefined);
  }

  private showKnob({ x, y }: Point): void {
    const knob = this.part('#knob');
    knob?.setAttribute('offsetX', (x * this.reach).toFixed(1));
    knob?.setAttribute('offsetY', (y * this.reach).toFixed(1));
  }

  private tilt(value: Point): void {
    if (value.x === this.value.x && value.y === this.value.y) return;
    this.value = value;
    this.written = { ...value };
    this.writeBack('value', this.written);
    this.feed(value);
    this.publish(new JoystickMovedEvent(this.element, value));
  }

  private feed({ x, y }: Point): void {
    const amounts = [-x, x, -y, y];
    const { inputs } = this.element.internals;
    const known = inputs?.getMappingNames() ?? [];
    const names = this.element.internals.wordsOf('mappings');
    for (const name of this.fed) if (!names.includes(name) && known.includes(name)) inputs?.setValue(name, 0);
    this.fed = names;
    for (const [index, name] of names.entries()) {
      if (known.includes(name)) inputs?.setValue(name, Math.max(0, amounts[index] ?? 0));
      else if (name) this.warn(`The input manager has no mapping "${name}".${suggest(name, known)}`, 'mappings');
    }
  }
}
