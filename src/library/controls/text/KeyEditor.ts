import type { KeyInput } from '../../../api/index.js';
import { clamp } from '../../../base/values/geometry.js';
import { charactersOf, wordJump } from './characters.js';
import { rowOf } from './rows.js';
import type { TextModel } from './TextModel.js';
import type { TextView } from './TextView.js';

/** Stands in where the host has no clipboard. */
let clipboard = '';

/** What the keys of a keyboard do to a field's text. */
export class KeyEditor {
  /** A secret has no words to jump between, and is not copied. */
  isSecret = false;
  /** Where moving up and down aims, so that a short row on the way does not pull the caret to the left. */
  private aim: { readonly x: number; readonly caret: number } | undefined;

  constructor(
    private readonly model: TextModel,
    private readonly view: TextView | undefined,
  ) {}

  /** Whether the key is one that edits. */
  press(input: KeyInput): boolean {
    const { model } = this;
    const { shift, ctrl, alt, leaveToHost } = input;
    const key = input.key === 'Space' ? ' ' : input.key === 'Enter' ? '\n' : input.key;
    const target = this.targetOf(input);
    if (target !== undefined) {
      model.select(shift ? model.now.anchor : target, target);
    } else if (key === 'Backspace' || key === 'Delete') {
      return shift && key === 'Delete' ? this.shortcut('x', input) : this.erase(key === 'Delete' ? 1 : -1, input);
    } else if (charactersOf(key).length !== 1) {
      return false;
    } else if (ctrl && !alt) {
      // Windows reports AltGr, which types, as Control with Alt.
      return this.shortcut(key.toLowerCase(), input);
    } else if (leaveToHost) {
      leaveToHost();
    } else {
      model.insert(key, 'typing');
    }
    return true;
  }

  private shortcut(letter: string, { shift, leaveToHost }: KeyInput): boolean {
    const { model } = this;
    if (letter === 'a') model.select(0, Number.POSITIVE_INFINITY);
    else if (letter === 'z' && !shift) model.undo();
    else if (letter === 'z' || letter === 'y') model.redo();
    else if (!'cxv'.includes(letter)) return false;
    else if (leaveToHost) leaveToHost();
    else if (letter === 'v') clipboard && model.insert(clipboard);
    else if (!this.isSecret) {
      clipboard = model.selectedText || clipboard;
      if (letter === 'x') model.insert('');
    }
    return true;
  }

  private erase(by: number, input: KeyInput): boolean {
    const { anchor, caret } = this.model.now;
    const other = anchor === caret ? this.step(by, input) : anchor;
    this.model.insert('', 'deleting', [Math.min(caret, other), Math.max(caret, other)]);
    return true;
  }

  /** Where a key moves the caret; undefined if it is not the field's to take. */
  private targetOf(input: KeyInput): number | undefined {
    const { key, shift, ctrl, alt } = input;
    const { model } = this;
    const view = model.isMultiLine ? this.view : undefined;
    const { characters, anchor, caret } = model.now;
    const isTurned = /Left|Right/.test(key) && this.view?.isRightToLeft(caret) === true;
    const by = /Left|Up|Home/.test(key) === isTurned ? 1 : -1;
    const edge = by < 0 ? 0 : characters.length;
    if (key === 'ArrowLeft' || key === 'ArrowRight')
      return anchor === caret || shift || ctrl || alt ? this.step(by, input) : model.selection[by < 0 ? 0 : 1];
    const row = view ? rowOf(view.rows, caret) : 0;
    if (key === 'Home' || key === 'End') return !view || ctrl ? edge : by < 0 ? view.rows[row]?.[0] : view.endOf(row);
    if (!view || !/^(Arrow|Page)/.test(key)) return undefined;
    // From the first and the last row, the arrows lead out.
    if (!view.rows[row + by]) return shift || key.startsWith('Page') ? edge : undefined;
    const { x, y } = view.boxAt(caret);
    const aimX = this.aim?.caret === caret ? this.aim.x : x;
    const rows = key.startsWith('Page') ? view.pageSize : 1;
    this.aim = { x: aimX, caret: view.indexAt({ x: aimX, y: y + by * rows * view.lineHeight }) };
    return this.aim.caret;
  }

  private step(by: number, { ctrl, alt }: KeyInput): number {
    const { characters, caret } = this.model.now;
    if (!ctrl && !alt) return clamp(caret + by, 0, characters.length);
    return this.isSecret ? Math.max(0, by * characters.length) : wordJump(characters, caret, by);
  }
}
