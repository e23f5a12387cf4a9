import type { Rect } from '../values/geometry.js';

/** What a field holds, in the terms of a platform's own text field. Offsets are in UTF-16 units. */
export interface EntryState {
  readonly text: string;
  readonly anchor: number;
  readonly caret: number;
  readonly isSecret: boolean;
  readonly isComposing: boolean;
  /** Which on-screen keyboard suits it. */
  readonly inputMode: string;
}

/** How elements and hosts reach a control that takes typing. */
export interface TextEntry {
  readonly isMultiLine: boolean;
  getText(): string;
  setText(text: string): void;
  paste(text: string): void;
  state(): EntryState;
  /** Takes over an edit that the platform's field has made. While composing, it is only shown. */
  adopt(text: string, caret: number, isComposing: boolean): void;
  select(anchor: number, caret: number): void;
  /** In layout pixels. */
  caretBox(): Rect;
}
