import { type Accessible, Control, type ControlPointerEvent, type Element, type KeyInput } from '../../../api/index.js';
import type { EntryState, TextEntry } from '../../../base/host/TextEntry.js';
import { RIGHT_TO_LEFT, UNSPACED } from '../../../base/text/scripts.js';
import { inKind } from '../in-kind.js';
import { Blink } from './Blink.js';
import { CharacterPicker } from './CharacterPicker.js';
import { type Characters, charactersOf, offsetOf, textOf } from './characters.js';
import { TextFieldChangedEvent, TextFieldSubmitEvent } from './events.js';
import type { TextFilter } from './filters.js';
import { KeyEditor } from './KeyEditor.js';
import { modelEntry } from './model-entry.js';
import { PointerSelector } from './PointerSelector.js';
import { TEXT_PARAMETERS } from './parameters.js';
import { TextModel } from './TextModel.js';
import { TextParts } from './TextParts.js';
import { TextView } from './TextView.js';

/** What a text field and a text area have in common. Indexes count characters as a reader sees them. */
export abstract class TextInput extends Control {
  static readonly parameters = TEXT_PARAMETERS;
  /** @internal */
  readonly entry: TextEntry;
  /** @internal */
  protected readonly view: TextView | undefined;
  private readonly model: TextModel;
  private readonly parts: TextParts | undefined;
  private readonly keys: KeyEditor;
  private readonly selector: PointerSelector | undefined;
  private readonly picker: CharacterPicker;
  private readonly blink = new Blink(this.after.bind(this), () => this.redraw());
  private settings = this.read(TEXT_PARAMETERS);
  private ownFilter: TextFilter | undefined;
  private revealsCaret = false;

  /** @internal */
  constructor(element: Element, isMultiLine: boolean) {
    super(element);
    const text = this.part('#text');
    this.model = new TextModel(isMultiLine);
    if (text) {
      this.view = new TextView(text, isMultiLine);
      this.parts = new TextParts(this.view, text, this.part('#cursor'), this.part('#thumb'));
      this.selector = new PointerSelector(this.model, this.view);
      // The part gets its text only in layout, which is too late for the screen to wait for the code that a script needs.
      const first = this.settings.text + this.settings.placeholder;
      if (RIGHT_TO_LEFT.test(first)) text.setText('\u200f');
      if (isMultiLine) text.internals.breaksIn(UNSPACED.exec(first)?.[0] ?? '', () => {});
    }
    this.keys = new KeyEditor(this.model, this.view);
    this.picker = new CharacterPicker(this.model);
    this.model.accepts = (character, all) => (this.ownFilter ?? this.settings.filter.accepts)(character, all);
    this.entry = {
      ...modelEntry(this.model, (change) => element.isEnabled() && this.edit(change)),
      setText: (value) => this.setText(value),
      state: () => this.state(),
      caretBox: () => this.view?.boxAt((this.model.draft ?? this.model.now).caret) ?? element.internals.box,
    };
  }

  /** What it holds, even if that is shown as a password. */
  getRealText(): string {
    return this.model.text;
  }

  getDisplayedText(): string {
    return textOf(this.displayed());
  }

  /** Replaces the text, which is not filtered, and puts the caret at its end. It cannot be undone. */
  setText(text: string): void {
    this.edit(() => {
      this.picker.stop();
      this.model.reset(String(text));
      this.model.select(Number.POSITIVE_INFINITY);
    });
  }

  /** Cuts a longer text short. -1 is no limit. */
  setMaxLength(maxLength: number): void {
    this.edit(() => this.element.setAttribute('maxLength', maxLength));
  }

  /** Takes the place of the `filter` parameter, until it is given undefined. */
  setFilter(filter: TextFilter | undefined): void {
    this.ownFilter = filter;
    this.model.forgetHistory();
  }

  getSelection(): { readonly start: number; readonly end: number } {
    const [start, end] = this.model.selection;
    return { start, end };
  }

  /** Selects from one index to another, where the caret goes. With no arguments, selects all. */
  select(from = 0, to = Number.POSITIVE_INFINITY): void {
    this.edit(() => this.model.select(from, to));
  }

  setCursorPosition(index: number): void {
    this.select(index, index);
  }

  /** @internal */
  override onBind(): void {
    this.onAttributeChange('text');
  }

  /** @internal */
  override onAttributeChange(name: string): void {
    if (name === 'text' || name === 'textDirection')
      this.part('#text')?.setAttribute('textDirection', this.element.getAttribute('textDirection'));
    if (!Object.hasOwn(TEXT_PARAMETERS, name)) return;
    const { model } = this;
    this.settings = this.read(TEXT_PARAMETERS);
    const { text, maxLength, passwordChar } = this.settings;
    model.maxLength = maxLength < 0 ? Number.POSITIVE_INFINITY : Math.floor(maxLength);
    model.reset(name === 'text' ? text : model.text);
    // Undo could bring back what the new limits refuse.
    if (name === 'maxLength' || name === 'filter') model.forgetHistory();
    this.keys.isSecret = passwordChar !== '';
    this.revealsCaret ||= this.element.hasFocus();
    this.redraw();
  }

  /** @internal */
  override onFocus(hasFocus: boolean): void {
    this.edit(() => {
      this.picker.stop();
      if (!hasFocus) this.model.commit();
    });
    if (!hasFocus) this.showBoundNumber();
  }

  /** @internal */
  override onKey(input: KeyInput): boolean {
    const { key, ctrl, repeat } = input;
    const { picker, model } = this;
    const isPicking = picker.index !== undefined;
    const submits = key === 'Enter' ? ctrl || !model.isMultiLine : key === 'GamepadA' && isPicking;
    let isTaken = true;
    this.edit(() => {
      if (isPicking && picker.press(key)) return;
      picker.stop();
      if (submits) model.commit();
      else if (key === 'GamepadA') picker.start();
      else isTaken = (isPicking && key === 'GamepadB') || this.keys.press(input);
    });
    if (submits) this.showBoundNumber();
    if (submits && !repeat) this.publish(new TextFieldSubmitEvent(this.element, model.text));
    return isTaken;
  }

  /** @internal */
  override onPointer(event: ControlPointerEvent): boolean {
    if (event.button !== 'primary') return false;
    this.edit(() => {
      this.picker.stop();
      this.selector?.follow(event);
    });
    return true;
  }

  /** @internal */
  override onLayout(): void {
    const { view, parts, model, settings } = this;
    if (!view || !parts) return;
    const hasFocus = this.element.hasFocus();
    const { caret } = model.draft ?? model.now;
    // A field that is not being edited shows its start; a text area stays where it was scrolled to.
    const follows = hasFocus && (this.revealsCaret || !model.isMultiLine);
    view.arrange(this.displayed(), follows ? caret : model.isMultiLine ? undefined : 0);
    this.revealsCaret = false;
    const selection = hasFocus && !model.draft ? model.selection : ([0, 0] as const);
    parts.showText(selection, settings);
    parts.showThumb();
    const isOnShow = view.visibleRows.some(([start, end]) => start <= caret && caret <= end);
    const isSlot = this.picker.index === model.now.characters.length;
    const hasCaret = hasFocus && isOnShow && this.blink.isLit && selection[0] === selection[1] && !isSlot;
    parts.showCaret(hasCaret ? view.boxAt(caret) : undefined);
    const slot = { ...view.boxAt(caret), width: view.lineHeight >> 1 };
    const marked = isSlot ? [slot] : view.boxesOf(model.draft?.composed ?? selection);
    parts.showMarks(marked, model.draft !== undefined, settings);
  }

  /** @internal */
  override describe(): Accessible {
    return {
      role: 'textbox',
      text: this.getDisplayedText(),
      states: { placeholder: this.settings.placeholder || undefined },
    };
  }

  /** @internal */
  override saveState(): string | undefined {
    const { text } = this.model;
    return this.bound('text') || text === this.settings.text ? undefined : text;
  }

  /** @internal */
  override restoreState(text: string): void {
    this.model.reset(text);
    this.redraw();
  }

  /** @internal The parts are written when layout next comes by, so many changes cost one. */
  protected redraw(): void {
    this.requestLayout();
  }

  private edit(change: () => void): void {
    const before = this.model.text;
    change();
    const hasFocus = this.element.hasFocus();
    this.revealsCaret = hasFocus;
    // A caret with effects of its own does its own blinking.
    this.blink.restart(hasFocus && this.part('#cursor')?.internals.hasEffects === false);
    const { text } = this.model;
    if (text === before) return;
    // A number stays a number, and is left alone while the text is none, as "-" is.
    const held = this.bound('text')?.value;
    const value = typeof held === 'number' ? inKind(text, held) : text;
    if (typeof held !== 'number' || typeof value === 'number') this.writeBack('text', value);
    this.publish(new TextFieldChangedEvent(this.element, text));
  }

  /** What was left unfinished in a field for a number gives way to the game's value. */
  private showBoundNumber(): void {
    const value = this.bound('text')?.value;
    if (typeof value !== 'number' || inKind(this.model.text, value) === value) return;
    this.model.reset(String(value));
    this.redraw();
  }

  private displayed(): Characters {
    const { characters } = this.model.draft ?? this.model.now;
    const [mask] = charactersOf(this.settings.passwordChar);
    const { index, isTurned } = this.picker;
    return mask ? characters.map((character, at) => (isTurned && at === index ? character : mask)) : characters;
  }

  private state(): EntryState {
    const { draft, now } = this.model;
    const { characters, anchor, caret } = draft ?? now;
    return {
      text: textOf(characters),
      anchor: offsetOf(characters, anchor),
      caret: offsetOf(characters, caret),
      isSecret: this.keys.isSecret,
      isComposing: draft !== undefined,
      inputMode: this.settings.filter.inputMode ?? 'text',
    };
  }
}
