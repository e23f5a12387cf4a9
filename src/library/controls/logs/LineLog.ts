import { type Element, plainText } from '../../../api/index.js';
import type { FontMetrics } from '../../../base/text/FontMetrics.js';
import { measureIn, wrapLine } from '../../../base/text/wrap.js';
import type { Color } from '../../../base/values/color.js';
import { ListBox } from '../lists/ListBox.js';
import { printable } from '../text/characters.js';
import { colorCode } from '../text/TextParts.js';
import { firstOfKind } from '../traverse.js';

export interface LogLine {
  readonly text: string;
  readonly color?: Color;
  /** Its colour is the theme's, and follows that. */
  readonly isError?: boolean;
  /** An image file, shown before the text. */
  readonly icon?: string;
  /** It continues the line above, and so only keeps the room for its icon. */
  readonly isContinued?: boolean;
}

/** Fills a row of a list with a line. */
export function showLine({ text, color, icon, isContinued }: LogLine, row: Element): void {
  const [label, image] = [firstOfKind(row, 'text'), firstOfKind(row, 'image')];
  label?.setColoredText((color === undefined ? '' : colorCode(color)) + plainText(text));
  image?.setImage(isContinued ? undefined : icon);
  image?.setWidth(icon ? undefined : 0);
}

/** Lines that wrap in a list. The oldest are dropped, and the newest stay in view unless the player scrolls back. */
export class LineLog {
  lines: LogLine[] = [];
  private isStale = false;
  /** Whether new lines are scrolled to. */
  private follows = true;
  private readonly list: ListBox<LogLine> | undefined;
  private shown: { font: FontMetrics; width: number; height: number } | undefined;
  private wrapped = new WeakMap<LogLine, LogLine[]>();

  constructor(element: Element | undefined) {
    this.list = element?.getNiftyControl(ListBox<LogLine>);
    this.list?.setViewConverter(showLine);
  }

  /** The list follows when layout next comes by, so a burst of lines costs one update. */
  set(lines: LogLine[]): void {
    this.lines = lines;
    this.isStale = true;
    this.list?.element.internals.requestLayout();
  }

  scrollToEnd(): void {
    this.follows = true;
    this.list?.showItemByIndex(this.list.itemCount() - 1);
  }

  step(rows: number): boolean {
    return this.list?.scrollBy(0, rows * this.list.rowHeight) ?? false;
  }

  page(by: number): boolean {
    return this.step(by * (this.list?.getDisplayItemCount() ?? 0));
  }

  /** For after each layout. */
  update(iconWidth: number): void {
    const { list, lines, shown } = this;
    const container = list?.element.findElementById('#child-root');
    const viewport = container?.getParent();
    const label = container && firstOfKind(container, 'text')?.internals;
    if (!list || !container || !viewport || !label?.text) return;
    const { font } = label.text;
    const { y, width, height } = viewport.internals.box;
    const rows = container.internals.box;
    const isResized = font !== shown?.font || width !== shown.width || height !== shown.height;
    // While the list has work left, its rows may not be where they will end up.
    if (!isResized && !list.element.internals.needsLayout) this.follows = rows.y + rows.height <= y + height + 1;
    if (!isResized && !this.isStale) return;
    this.isStale = false;
    if (isResized) this.wrapped = new WeakMap();
    this.shown = { font, width, height };
    const room = width - 2 * label.values.textIndent;
    list.clear();
    list.addAllItems(lines.flatMap((line) => this.wrap(line, font, room - (line.icon ? iconWidth : 0))));
    if (this.follows) this.scrollToEnd();
  }

  private wrap(line: LogLine, font: FontMetrics, width: number): LogLine[] {
    const breaksIn = (text: string): ReadonlySet<number> | undefined =>
      this.list?.element.internals.breaksIn(text, () => {
        this.shown = undefined;
      });
    const rows =
      this.wrapped.get(line) ??
      printable(line.text, true)
        .split('\n')
        .flatMap((text) =>
          width > 0
            ? wrapLine(text, measureIn(text, font), width, breaksIn(text)).map((range) => text.slice(...range))
            : text,
        )
        .map((text, index) => ({ ...line, text, isContinued: index > 0 }));
    this.wrapped.set(line, rows);
    return rows;
  }
}
