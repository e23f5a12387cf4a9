import { clamp } from '../../../base/values/geometry.js';
import type { TextModel } from './TextModel.js';

const CAPITALS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const WHEEL = [...`${CAPITALS}${CAPITALS.toLowerCase()}0123456789.,-_:/@!?' `];

/** Text entry for a gamepad, as on an arcade machine: up and down turn one character, left and right move on. */
export class CharacterPicker {
  /** The character being picked; undefined while the d-pad moves the focus as usual. */
  index: number | undefined;
  /** The character was turned since it was reached, so even a password shows it. */
  isTurned = false;

  constructor(private readonly model: TextModel) {}

  start(): void {
    this.moveTo(this.model.now.caret);
  }

  stop(): void {
    if (this.index !== undefined) this.model.select(this.model.selection[1]);
    this.index = undefined;
    this.isTurned = false;
  }

  /** Whether a button is the picker's, while it is on. */
  press(button: string): boolean {
    const { model, index = 0 } = this;
    if (button === 'GamepadUp' || button === 'GamepadDown') {
      this.turn(index, button === 'GamepadUp' ? 1 : -1);
    } else if (button === 'GamepadLeft' || button === 'GamepadRight') {
      this.moveTo(index + (button === 'GamepadLeft' ? -1 : 1));
    } else if (button === 'GamepadX') {
      const erased = clamp(index, 0, model.now.characters.length - 1);
      model.insert('', 'deleting', [erased, Math.min(erased + 1, model.now.characters.length)]);
      this.moveTo(erased);
    } else {
      return false;
    }
    return true;
  }

  private moveTo(index: number): void {
    const { model } = this;
    this.index = clamp(index, 0, Math.min(model.now.characters.length, model.maxLength - 1));
    this.isTurned = false;
    model.select(this.index, this.index + 1);
  }

  private turn(index: number, by: number): void {
    const { model } = this;
    const { characters } = model.now;
    const wheel = WHEEL.filter((character) =>
      model.accepts(character, characters.toSpliced(index, 1, character).join('')),
    );
    // The last character can be turned to nothing, so that a d-pad alone can delete.
    if (index >= characters.length - 1) wheel.unshift('');
    const next = wheel.at((wheel.indexOf(characters[index] ?? '') + by) % wheel.length);
    if (next !== undefined) model.insert(next);
    this.moveTo(index);
    this.isTurned = true;
  }
}
