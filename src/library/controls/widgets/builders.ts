import { type Binding, ControlBuilder, type Point, type Value } from '../../../api/index.js';

/** Builds a `joystick`. */
export class JoystickBuilder extends ControlBuilder {
  constructor(id?: string) {
    super(id, 'joystick');
  }

  value(binding: Binding<Point>): this {
    return this.set('value', binding);
  }

  floating(floating: Value<boolean> = true): this {
    return this.set('floating', floating);
  }

  deadZone(share: Value<number>): this {
    return this.set('deadZone', share);
  }

  mappings(left: string, right: string, up: string, down: string): this {
    return this.set('mappings', [left, right, up, down].join());
  }
}

/** Builds a `keyBinding`. */
export class KeyBindingBuilder extends ControlBuilder {
  constructor(id: string | undefined, mapping: Value<string>) {
    super(id, 'keyBinding');
    this.set('mapping', mapping);
  }

  device(device: Value<'keyboard' | 'gamepad'>): this {
    return this.set('device', device);
  }

  onConflict(answer: Value<'swap' | 'share' | 'refuse'>): this {
    return this.set('onConflict', answer);
  }
}
