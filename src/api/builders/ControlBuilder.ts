import { ElementBuilder } from './ElementBuilder.js';
import type { Value } from './TagBuilder.js';

/** A `<control>`: an instance of a control definition. */
export class ControlBuilder extends ElementBuilder {
  /** With one argument, that is the name, and the control has no id. */
  constructor(name: string);
  constructor(id: string | undefined, name: string);
  constructor(first: string | undefined, second?: string) {
    super('control', second === undefined ? undefined : first);
    this.set('name', second ?? first);
  }

  /** Sets what the definition takes as `$name`. */
  parameter<T>(name: string, value: Value<T>): this {
    return this.set(name, value);
  }
}
