import { ControlBuilder, type Value } from '../../../api/index.js';

abstract class LogBuilder extends ControlBuilder {
  constructor(name: string, id: string | undefined, lines: Value<number> | undefined) {
    super(id, name);
    if (lines !== undefined) this.lines(lines);
  }

  lines(lines: Value<number>): this {
    return this.set('lines', lines);
  }

  scrollback(lines: Value<number>): this {
    return this.set('scrollback', lines);
  }
}

/** Builds a `nifty-console`. */
export class ConsoleBuilder extends LogBuilder {
  constructor(id?: string, lines?: Value<number>) {
    super('nifty-console', id, lines);
  }
}

/** Builds a `nifty-chat`. */
export class ChatBuilder extends LogBuilder {
  constructor(id?: string, lines?: Value<number>) {
    super('nifty-chat', id, lines);
  }

  sendLabel(label: Value<string>): this {
    return this.set('sendLabel', label);
  }
}
