import { graphemes } from '../../base/text/graphemes.js';
import type { GameInput } from '../../behaviour/input/GameInput.js';
import type { Engine } from '../../runtime/Engine.js';

function split(combination: string): { modifiers: string; key: string } {
  const [, modifiers = '', key = ''] = /^((?:\w+\+)*)(.+)$/s.exec(combination) ?? [];
  return { modifiers, key };
}

/** As on a US keyboard. */
function codeOf(key: string): string {
  if (/^[a-z\d]$/i.test(key)) return `${/\d/.test(key) ? 'Digit' : 'Key'}${key.toUpperCase()}`;
  return key === ' ' ? 'Space' : /^(Shift|Control|Alt|Meta)$/.test(key) ? `${key}Left` : key;
}

/** A keyboard, and a gamepad. What the UI does not take goes to the input manager. */
export class TestKeyboard {
  /** @internal */
  constructor(
    private readonly engine: Engine,
    private readonly game: GameInput,
  ) {}

  /** Presses `Enter`, `Shift+Tab`, `Ctrl+a`, `GamepadA` or the like. Returns whether the UI took it. */
  press(combination: string): boolean {
    const isTaken = this.down(combination);
    this.up(combination);
    return isTaken;
  }

  /** Holds a key, a button, or a stick's direction such as `LeftStickUp`, which only the game gets. */
  down(combination: string): boolean {
    const { modifiers, key } = split(combination);
    this.engine.settle();
    const isTaken =
      !key.includes('Stick') &&
      this.engine.keyboard.press({
        key: key === ' ' ? 'Space' : key,
        code: codeOf(key),
        shift: /shift/i.test(modifiers),
        ctrl: /ctrl|control|meta/i.test(modifiers),
        alt: /alt/i.test(modifiers),
      });
    if (!isTaken) this.game.change(codeOf(key), 1);
    return isTaken;
  }

  up(combination: string): void {
    this.game.change(codeOf(split(combination).key), 0);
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
