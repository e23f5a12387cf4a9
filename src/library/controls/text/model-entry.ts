import type { TextEntry } from '../../../base/host/TextEntry.js';
import { type Characters, charactersOf } from './characters.js';
import type { TextModel } from './TextModel.js';

type ModelEntry = Pick<TextEntry, 'isMultiLine' | 'getText' | 'paste' | 'adopt' | 'select'>;

/** From an index in characters to an offset in UTF-16 units. */
export function offsetOf(characters: Characters, index: number): number {
  return characters.slice(0, index).join('').length;
}

function indexOf(text: string, offset: number): number {
  return charactersOf(text.slice(0, offset)).length;
}

/** The edits that a host makes, translated from its offsets. Each goes through `edit`, which announces it. */
export function modelEntry(model: TextModel, edit: (change: () => void) => void): ModelEntry {
  return {
    isMultiLine: model.isMultiLine,
    getText: () => model.text,
    paste: (text) => edit(() => text && model.insert(text)),
    adopt: (text, caret, isComposing) => edit(() => model.adopt(charactersOf(text), indexOf(text, caret), isComposing)),
    select: (anchor, caret) => edit(() => model.select(indexOf(model.text, anchor), indexOf(model.text, caret))),
  };
}
