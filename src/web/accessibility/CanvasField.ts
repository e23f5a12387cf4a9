import type { TextEntry } from '../../base/host/TextEntry.js';

/** The part of the EditContext API that is used here. TypeScript's DOM types lack it. */
interface EditContext extends EventTarget {
  readonly text: string;
  readonly selectionEnd: number;
  updateText(start: number, end: number, text: string): void;
  updateSelection(start: number, end: number): void;
  updateControlBounds(bounds: DOMRect): void;
  updateSelectionBounds(bounds: DOMRect): void;
}

type Editable = HTMLCanvasElement & { editContext?: EditContext | null };

function editContextClass(): (new () => EditContext) | undefined {
  return (globalThis as { EditContext?: new () => EditContext }).EditContext;
}

/** While a canvas itself is in full screen, all else on the page is inert, so the canvas has to take the typing. */
export class CanvasField {
  private readonly context = new (editContextClass() as new () => EditContext)();
  private readonly attached = new AbortController();

  static isNeededFor(canvas: HTMLElement): boolean {
    return canvas.matches(':fullscreen') && editContextClass() !== undefined;
  }

  constructor(
    private readonly canvas: Editable,
    readonly entry: TextEntry,
    afterEdit: () => void,
  ) {
    const { context } = this;
    const options = { signal: this.attached.signal };
    let isComposing = false;
    const adopt = (): void => {
      entry.adopt(context.text, context.selectionEnd, isComposing);
      afterEdit();
    };
    context.addEventListener('compositionstart', () => (isComposing = true), options);
    context.addEventListener('textupdate', adopt, options);
    context.addEventListener(
      'compositionend',
      () => {
        isComposing = false;
        adopt();
      },
      options,
    );
    for (const type of ['copy', 'cut', 'paste'] as const)
      document.addEventListener(
        type,
        (event) => {
          this.useClipboard(event);
          afterEdit();
        },
        options,
      );
    // The control has had the key by now, and the next may come before the next frame.
    canvas.addEventListener('keydown', () => this.write(), options);
    canvas.editContext = context;
    canvas.focus({ preventScroll: true });
    this.write();
  }

  /** `box` is where the input method should show its choices. */
  write(box?: DOMRect): void {
    const { context } = this;
    const { text, anchor, caret, isComposing } = this.entry.state();
    if (box) context.updateControlBounds(box);
    if (box) context.updateSelectionBounds(box);
    if (isComposing) return;
    if (context.text !== text) context.updateText(0, context.text.length, text);
    context.updateSelection(anchor, caret);
  }

  detach(): void {
    this.attached.abort();
    this.canvas.editContext = null;
  }

  private useClipboard(event: ClipboardEvent): void {
    const { entry } = this;
    const { text, anchor, caret, isSecret } = entry.state();
    const [start, end] = [Math.min(anchor, caret), Math.max(anchor, caret)];
    event.preventDefault();
    if (event.type === 'paste') entry.paste(event.clipboardData?.getData('text/plain') ?? '');
    else if (!isSecret && start < end) event.clipboardData?.setData('text/plain', text.slice(start, end));
    if (event.type === 'cut' && !isSecret) entry.adopt(text.slice(0, start) + text.slice(end), start, false);
  }
}
