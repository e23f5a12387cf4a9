import { graphemes } from '../../base/text/graphemes.js';
import type { Engine } from '../../runtime/Engine.js';

/** As on a US keyboard. */
function codeOf(key: string): string {
  if (/^[a-z\d]$/i.test(key)) return `${/\d/.test(key) ? 'Digit' : 'Key'}${key.toUpperCase()}`;
  return key === ' ' ? 'Space' : /^(Shift|Control|Alt|Meta)$/.test(key) ? `${key}Left` : key;
}

/** A keyboard, and the buttons of a gamepad. */
export class TestKeyboard {
  /** @internal */
  constructor(private readonly engine: Engine) {}

  /** Presses `Enter`, `Shift+Tab`, `Ctrl+a`, `GamepadA` or the like. Returns whether the UI took it. */
  press(combination: string): boolean {
    const [, modifiers = '', key = ''] = /^((?:\w+\+)*)(.+)$/s.exec(combination) ?? [];
    this.engine.settle();
    return this.engine.keyboard.press({
      key: key === ' ' ? 'Space' : key,
      code: codeOf(key),
      shift: /shift/i.test(modifiers),
      ctrl: /ctrl|control|meta/i.test(modifiers),
      alt: /alt/i.test(modifiers),
    });
  }

  /** Presses a key for each character; a line break is Enter. Returns whether the UI took them all. */
  type(text: string): boolean {
    return graphemes(text)
      .map((character) => this.press(character.endsWith('\n') ? 'Enter' : character))
      .every(Boolean);
  }

  /** Pastes text from another program into the focused field. Returns whether there is one. */
  paste(text: string): boolean {
    const entry = this.engine.focus.node?.control?.entry;
    entry?.paste(text);
    return entry !== undefined;
  }
}
