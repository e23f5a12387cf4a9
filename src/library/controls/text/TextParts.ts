import { type Element, PanelBuilder, plainText, type Rect } from '../../../api/index.js';
import { type Color, fadeColor, formatColor } from '../../../base/values/color.js';
import { clamp } from '../../../base/values/geometry.js';
import { placeAt } from '../mirroring.js';
import type { Span } from './characters.js';
import type { TextView } from './TextView.js';

export interface TextLook {
  readonly placeholder: string;
  readonly placeholderColor: Color | undefined;
  readonly highlightColor: Color | undefined;
}

const SHORTEST_THUMB = 12;

export function colorCode(color: Color): string {
  return `\\${formatColor(color)}#`;
}

/** Writes a view of a field's text into its parts: the text, the caret, the highlights and the scroll thumb. */
export class TextParts {
  private readonly highlights: Element[] = [];

  constructor(
    private readonly view: TextView,
    private readonly text: Element,
    private readonly cursor: Element | undefined,
    private readonly thumb: Element | undefined,
  ) {}

  showText(selection: Span, { placeholder, placeholderColor }: TextLook): void {
    const { characters, visibleRows } = this.view;
    const { color, selectionColor } = this.text.internals.values;
    const piece = (from: number, to: number): string => plainText(characters.slice(from, to).join(''));
    const rows = visibleRows.map(([start, end]) => {
      const [from, to] = [clamp(selection[0], start, end), clamp(selection[1], start, end)];
      if (from === to || selectionColor === undefined) return piece(start, end);
      return piece(start, from) + colorCode(selectionColor) + piece(from, to) + colorCode(color) + piece(to, end);
    });
    const hint = colorCode(placeholderColor ?? fadeColor(color, 0.6)) + plainText(placeholder);
    const marked = (): string =>
      rows.map((row, index) => this.view.markFor(visibleRows[index] as Span) + row).join('\n');
    const knewDirections = this.text.internals.text?.script !== undefined;
    this.text.setColoredText(placeholder && characters.length === 0 ? hint : marked());
    if (!knewDirections && this.text.internals.text?.script && characters.length > 0)
      this.text.setColoredText(marked());
  }

  /** Highlights a selection, or underlines what is being composed. */
  showMarks(boxes: readonly Rect[], isComposed: boolean, { highlightColor }: TextLook): void {
    const { color } = this.text.internals.values;
    for (const spare of this.highlights.splice(boxes.length)) spare.markForRemoval();
    for (const [index, { x, y, width, height }] of boxes.entries()) {
      const highlight = this.highlights[index] ?? this.cursor?.getParent()?.add(new PanelBuilder(), 0);
      if (!highlight) return;
      this.highlights[index] = highlight;
      placeAt(highlight, { x, y: isComposed ? y + height - 1 : y, width });
      highlight.setWidth(width);
      highlight.setHeight(isComposed ? 1 : height);
      const fill = isComposed ? color : (highlightColor ?? fadeColor(color, 0.3));
      highlight.setAttribute('backgroundColor', formatColor(fill));
    }
  }

  /** Undefined hides it. */
  showCaret(box: Rect | undefined): void {
    const { cursor } = this;
    cursor?.setVisible(box !== undefined);
    if (!cursor || !box) return;
    const { internals } = cursor;
    const hasOwnHeight =
      (internals.kind === 'image' && internals.values.filename) || internals.styleValue('height') !== undefined;
    cursor.setHeight(hasOwnHeight ? undefined : box.height);
    const { width, height } = internals.box;
    placeAt(cursor, { x: box.x - (width >> 1), y: box.y + ((box.height - height) >> 1), width });
  }

  showThumb(): void {
    const { thumb } = this;
    const { area, rows, pageSize, firstRow } = this.view;
    const hidden = rows.length - pageSize;
    thumb?.setVisible(hidden > 0);
    if (!thumb || hidden <= 0) return;
    const height = Math.max(SHORTEST_THUMB, Math.round((area.height * pageSize) / rows.length));
    thumb.setHeight(height);
    const { box, isMirrored } = thumb.internals;
    const x = isMirrored ? area.x - 2 * box.width : area.x + area.width + box.width;
    placeAt(thumb, { x, y: area.y + ((area.height - height) * firstRow) / hidden, width: box.width });
  }
}
