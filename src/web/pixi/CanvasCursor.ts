import type { EventSystem, Renderer } from 'pixi.js';

/** Borrows the default cursor of a canvas while any display asks for one, and then gives the game's own back. */
export class CanvasCursor {
  private readonly wanted = new Map<object, string>();
  private borrowed:
    | {
        readonly style: EventSystem['cursorStyles'][string] | undefined;
        readonly inline: string | undefined;
        shown: string;
      }
    | undefined;

  constructor(
    private readonly renderer: Renderer,
    private readonly canvas: HTMLElement,
  ) {}

  /** Through Pixi's table of cursors, which would otherwise put its default back. */
  show(asker: object, css: string | undefined): void {
    this.wanted.delete(asker);
    if (css !== undefined) this.wanted.set(asker, css);
    const shown = [...this.wanted.values()].at(-1);
    if (shown === undefined) this.giveBack();
    else this.borrow(shown);
  }

  private borrow(shown: string): void {
    const events: EventSystem | undefined = this.renderer.events;
    const style = events?.cursorStyles.default;
    // Over a sprite with a cursor of its own, the canvas's style is that sprite's, not the game's.
    const inline = events?.rootBoundary.cursor ? undefined : this.canvas.style.cursor;
    if (!this.borrowed) this.borrowed = { style, inline, shown };
    else
      this.borrowed =
        events && style !== this.borrowed.shown ? { style, inline: undefined, shown } : { ...this.borrowed, shown };
    if (events) events.cursorStyles.default = shown;
    this.canvas.style.cursor = shown;
  }

  private giveBack(): void {
    const { borrowed } = this;
    const events: EventSystem | undefined = this.renderer.events;
    this.borrowed = undefined;
    if (!borrowed) return;
    const isUntouched = !events || events.cursorStyles.default === borrowed.shown;
    if (events && isUntouched) events.cursorStyles.default = borrowed.style ?? 'inherit';
    if (events?.domElement) {
      // Pixi applies a cursor only when its name changes.
      events.setCursor('inherit');
      events.setCursor(events.rootBoundary.cursor);
    }
    const isPlain = isUntouched && !events?.rootBoundary.cursor && (borrowed.style ?? 'inherit') === 'inherit';
    if (isPlain && borrowed.inline !== undefined) this.canvas.style.cursor = borrowed.inline;
  }
}
