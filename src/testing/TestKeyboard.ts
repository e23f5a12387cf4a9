import type { Engine } from '../runtime/Engine.js';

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
      shift: /shift/i.test(modifiers),
      ctrl: /ctrl|control|meta/i.test(modifiers),
      alt: /alt/i.test(modifiers),
    });
  }
}
