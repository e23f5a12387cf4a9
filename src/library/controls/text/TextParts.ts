import { type Element, PanelBuilder, plainText, type Rect } from '../../../api/index.js';
import { type Color, fadeColor, formatColor } from '../../../base/values/color.js';
import { clamp } from '../../../base/values/geometry.js';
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

/** Puts an element of an absolute layout at a place on the screen. */
function place(element: Element, x: number, y: number): void {
  const origin = (element.getParent() ?? element).internals.innerBox;
  element.setPosition(Math.round(x - origin.x), Math.round(y - origin.y));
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
    this.text.setColoredText(placeholder && characters.length === 0 ? hint : rows.join('\n'));
  }

  /** Highlights a selection, or underlines what is being composed. */
  showMarks(boxes: readonly Rect[], isComposed: boolean, { highlightColor }: TextLook): void {
    const { color } = this.text.internals.values;
    for (const spare of this.highlights.splice(boxes.length)) spare.markForRemoval();
    for (const [index, { x, y, width, height }] of boxes.entries()) {
      const highlight = this.highlights[index] ?? this.cursor?.getParent()?.add(new PanelBuilder(), 0);
      if (!highlight) return;
      this.highlights[index] = highlight;
      place(highlight, x, isComposed ? y + height - 1 : y);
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
    place(cursor, box.x - (width >> 1), box.y + ((box.height - height) >> 1));
  }

  showThumb(): void {
    const { thumb } = this;
    const { area, rows, pageSize, firstRow } = this.view;
    const hidden = rows.length - pageSize;
    thumb?.setVisible(hidden > 0);
    if (!thumb || hidden <= 0) return;
    const height = Math.max(SHORTEST_THUMB, Math.round((area.height * pageSize) / rows.length));
    thumb.setHeight(height);
    place(
      thumb,
      area.x + area.width + thumb.internals.box.width,
      area.y + ((area.height - height) * firstRow) / hidden,
    );
  }
}
