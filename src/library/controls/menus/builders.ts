import { ControlBuilder, type Value } from '../../../api/index.js';
import type { MessageBoxType } from './MessageBox.js';

/** Builds a `niftyMenu`. */
export class MenuBuilder extends ControlBuilder {
  constructor(id?: string) {
    super(id, 'niftyMenu');
  }
}

/** Builds a `nifty-messagebox`. */
export class MessageBoxBuilder extends ControlBuilder {
  constructor(id?: string, message?: Value<string>) {
    super(id, 'nifty-messagebox');
    if (message !== undefined) this.message(message);
  }

  message(message: Value<string>): this {
    return this.set('message', message);
  }

  heading(heading: Value<string>): this {
    return this.set('heading', heading);
  }

  messageBoxType(messageBoxType: Value<MessageBoxType>): this {
    return this.set('messageBoxType', messageBoxType);
  }

  icon(icon: Value<string>): this {
    return this.set('icon', icon);
  }

  buttonCaptions(buttonCaptions: Value<string>): this {
    return this.set('buttonCaptions', buttonCaptions);
  }
}
