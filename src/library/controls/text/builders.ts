import { ControlBuilder, type Value } from '../../../api/index.js';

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
