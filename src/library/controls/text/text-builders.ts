import { ControlBuilder } from '../../../api/builders/ControlBuilder.js';
import type { Value } from '../../../api/builders/TagBuilder.js';

abstract class TextInputBuilder extends ControlBuilder {
  constructor(name: string, id: string | undefined, text: Value<string> | undefined) {
    super(id, name);
    if (text !== undefined) this.text(text);
  }

  placeholder(placeholder: Value<string>): this {
    return this.set('placeholder', placeholder);
  }

  maxLength(maxLength: Value<number>): this {
    return this.set('maxLength', maxLength);
  }

  /** The characters that can be entered: a name such as `digits`, or a regular expression. */
  override filter(filter: Value<string | boolean> = 'all'): this {
    return this.set('filter', filter);
  }
}

/** Builds a `textfield`. */
export class TextFieldBuilder extends TextInputBuilder {
  constructor(id?: string, text?: Value<string>) {
    super('textfield', id, text);
  }

  passwordChar(character: Value<string>): this {
    return this.set('passwordChar', character);
  }
}

/** Builds a `textArea`. */
export class TextAreaBuilder extends TextInputBuilder {
  constructor(id?: string, text?: Value<string>) {
    super('textArea', id, text);
  }
}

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
