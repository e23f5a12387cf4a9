import type { TextEntry } from '../../base/host/TextEntry.js';

/**
 * An unseen `<input>` or `<textarea>` that holds the same text and selection as a control. Only a real field gets
 * input methods, on-screen keyboards, dictation and the clipboard.
 */
export class NativeField {
  readonly dom: HTMLInputElement | HTMLTextAreaElement;
  /** The selection as it was last written, to tell the platform's changes from the echo of ours. */
  private written = '';

  constructor(
    private readonly entry: TextEntry,
    hasFocus: () => boolean,
    afterEdit: () => void,
  ) {
    const dom = document.createElement(entry.isMultiLine ? 'textarea' : 'input');
    this.dom = dom;
    dom.spellcheck = false;
    for (const name of ['autocomplete', 'autocapitalize', 'autocorrect', 'wrap']) dom.setAttribute(name, 'off');
    const adopt = (isComposing: boolean): void => {
      entry.adopt(dom.value, dom.selectionEnd ?? 0, isComposing);
      afterEdit();
    };
    dom.addEventListener('input', (event) => adopt((event as InputEvent).isComposing === true));
    // A control that lost the focus has ended the composition itself, and the game may have changed its text since.
    dom.addEventListener('compositionend', () => hasFocus() && adopt(false));
    dom.addEventListener('paste', (event) => {
      event.preventDefault();
      entry.paste((event as ClipboardEvent).clipboardData?.getData('text/plain') ?? '');
      afterEdit();
    });
    // The control has had the key by now, and the next may come before the next frame.
    dom.addEventListener('keydown', () => this.write());
  }

  /** Follows a caret that was moved by a screen reader or an on-screen keyboard. */
  readSelection(): void {
    const [anchor, caret] = this.selection();
    if (`${anchor},${caret}` === this.written || this.entry.state().isComposing) return;
    this.entry.select(anchor, caret);
    this.write();
  }

  write(): void {
    const { dom } = this;
    const { text, anchor, caret, isSecret, isComposing, inputMode } = this.entry.state();
    // Any write would end the composition.
    if (isComposing) return;
    const type = isSecret ? 'password' : 'text';
    if (dom instanceof HTMLInputElement && dom.type !== type) dom.type = type;
    if (dom.inputMode !== inputMode) dom.inputMode = inputMode;
    if (dom.value !== text) dom.value = text;
    this.written = `${anchor},${caret}`;
    // Safari focuses a field whose selection is set.
    if (dom.matches(':focus') && this.selection().join() !== this.written)
      dom.setSelectionRange(Math.min(anchor, caret), Math.max(anchor, caret), caret < anchor ? 'backward' : 'forward');
  }

  private selection(): [anchor: number, caret: number] {
    const [start, end] = [this.dom.selectionStart ?? 0, this.dom.selectionEnd ?? 0];
    return this.dom.selectionDirection === 'backward' ? [end, start] : [start, end];
  }
}
