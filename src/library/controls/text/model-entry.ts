import type { TextEntry } from '../../../base/host/TextEntry.js';
import { indexAt, revised } from './characters.js';
import type { TextModel } from './TextModel.js';

type ModelEntry = Pick<TextEntry, 'isMultiLine' | 'getText' | 'paste' | 'adopt' | 'select'>;

/** The edits that a host makes, translated from its offsets. Each goes through `edit`, which announces it. */
export function modelEntry(model: TextModel, edit: (change: () => void) => void): ModelEntry {
  return {
    isMultiLine: model.isMultiLine,
    getText: () => model.text,
    paste: (text) => edit(() => text && model.insert(text)),
    adopt: (text, caret, isComposing) =>
      edit(() => {
        const characters = revised(model.now.characters, text);
        model.adopt(characters, indexAt(characters, caret), isComposing);
      }),
    select: (anchor, caret) =>
      edit(() => model.select(indexAt(model.now.characters, anchor), indexAt(model.now.characters, caret))),
  };
}
