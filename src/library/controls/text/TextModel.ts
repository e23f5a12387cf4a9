import { clampIndex } from '../../../base/values/geometry.js';
import {
  type Characters,
  charactersOf,
  indexAt,
  offsetOf,
  printable,
  revised,
  type Span,
  sharedEnds,
  textOf,
} from './characters.js';
import type { TextFilter } from './filters.js';

/** A text with its selection, which runs from the anchor to the caret. */
export interface Snapshot {
  readonly characters: Characters;
  readonly anchor: number;
  readonly caret: number;
}

/** Edits of one kind in a row are undone together. */
type EditKind = 'typing' | 'deleting';

const MOST_UNDO_STEPS = 100;

/** The text of a field, its selection and its history. It knows nothing of how they are shown. */
export class TextModel {
  now: Snapshot = { characters: [], anchor: 0, caret: 0 };
  /** What an input method is composing. It is shown in place of the text, but is not part of it yet. */
  draft: (Snapshot & { readonly composed: Span }) | undefined;
  maxLength = Number.POSITIVE_INFINITY;
  accepts: TextFilter = () => true;
  private past: Snapshot[] = [];
  private future: Snapshot[] = [];
  private lastKind: EditKind | undefined;

  constructor(readonly isMultiLine: boolean) {}

  get text(): string {
    return textOf(this.now.characters);
  }

  get selection(): Span {
    const { anchor, caret } = this.now;
    return anchor < caret ? [anchor, caret] : [caret, anchor];
  }

  get selectedText(): string {
    return this.now.characters.slice(...this.selection).join('');
  }

  /** Replaces all, with no way back. The caret keeps its distance from the end, for bindings that reformat. */
  reset(text: string): void {
    if (text === this.text && this.now.characters.length <= this.maxLength) return;
    const characters = charactersOf(printable(text, this.isMultiLine)).slice(0, this.maxLength);
    if (textOf(characters) === this.text) return;
    const caret = Math.max(0, characters.length - (this.now.characters.length - this.now.caret));
    this.now = { characters, anchor: caret, caret };
    this.draft = undefined;
    this.forgetHistory();
  }

  forgetHistory(): void {
    this.lastKind = undefined;
    this.past = [];
    this.future = [];
  }

  select(anchor: number, caret = anchor): void {
    this.commit();
    const { characters } = this.now;
    this.now = {
      characters,
      anchor: clampIndex(anchor, characters.length),
      caret: clampIndex(caret, characters.length),
    };
    this.lastKind = undefined;
  }

  /** Puts in as much of a text as the filter and the length allow. If that is nothing, nothing is replaced. */
  insert(text: string, kind?: EditKind, [start, end] = this.selection): void {
    const { characters } = this.now;
    const [head, tail] = [this.text.slice(0, offsetOf(characters, start)), this.text.slice(offsetOf(characters, end))];
    let room = this.maxLength - (characters.length - (end - start));
    let taken = '';
    for (const character of charactersOf(printable(text, this.isMultiLine))) {
      // An accent that is typed after its letter joins it.
      const joins = !taken && start > 0 && charactersOf(characters[start - 1] + character).length === 1;
      const entered = joins ? characters[start - 1] + character : character;
      if (room <= 0 && !joins) break;
      if (!this.accepts(entered, head + taken + character + tail)) continue;
      taken += character;
      if (!joins) room--;
    }
    if (!taken && (text || start === end)) return;
    if (!kind || kind !== this.lastKind) this.past = [...this.past.slice(1 - MOST_UNDO_STEPS), this.now];
    this.future = [];
    this.lastKind = /\s/.test(taken) ? undefined : kind;
    const next = revised(characters, head + taken + tail);
    const caret = indexAt(next, head.length + taken.length);
    this.now = { characters: next, anchor: caret, caret };
  }

  /** Makes the one edit that leads to a text, or shows it as a draft. */
  adopt(characters: Characters, caret: number, isComposing: boolean): void {
    const before = this.now.characters;
    const [head, tail] = sharedEnds(before, characters, caret);
    const composed = [head, characters.length - tail] as const;
    this.draft = isComposing ? { characters, anchor: caret, caret, composed } : undefined;
    if (isComposing) return;
    const added = characters.slice(...composed).join('');
    this.insert(added, added ? 'typing' : 'deleting', [head, before.length - tail]);
    if (this.text === textOf(characters)) this.now = { characters, anchor: caret, caret };
  }

  /** Makes the draft part of the text. */
  commit(): void {
    if (this.draft) this.adopt(this.draft.characters, this.draft.caret, false);
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  private travel(from: Snapshot[], to: Snapshot[]): void {
    const snapshot = from.pop();
    if (!snapshot) return;
    to.push(this.now);
    this.now = snapshot;
    this.lastKind = undefined;
  }
}
