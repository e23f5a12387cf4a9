import type { Element } from '../../../api/Element.js';
import type { Font } from '../../../assets/fonts/Font.js';
import { wrapLine } from '../../../base/text/wrap.js';
import type { Color } from '../../../base/values/color.js';
import { plainText } from '../../../base/values/plain-text.js';
import type { UiNode } from '../../../tree/elements/UiNode.js';
import { CONTENT } from '../../../tree/layout/LayoutBox.js';
import { ListBox } from '../lists/ListBox.js';
import { printable } from '../text/characters.js';
import { colorCode } from '../text/TextParts.js';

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

function labelIn(node: UiNode): UiNode | undefined {
  return node.find(({ kind }) => kind === 'text');
}

/** Fills a row of a list with a line. */
export function showLine({ text, color, icon, isContinued }: LogLine, { node, engine }: Element): void {
  const [label, image] = [labelIn(node), node.find(({ kind }) => kind === 'image')];
  if (label) engine.elementOf(label).setColoredText((color === undefined ? '' : colorCode(color)) + plainText(text));
  if (!image) return;
  const element = engine.elementOf(image);
  element.setImage(isContinued ? undefined : icon);
  element.setWidth(icon ? undefined : 0);
}

/** Lines that wrap in a list. The oldest are dropped, and the newest stay in view unless the player scrolls back. */
export class LineLog {
  lines: LogLine[] = [];
  private isStale = false;
  /** Whether new lines are scrolled to. */
  private follows = true;
  private readonly list: ListBox<LogLine> | undefined;
  private shown: { font: Font; width: number; height: number } | undefined;
  private wrapped = new WeakMap<LogLine, LogLine[]>();

  constructor(element: Element | undefined) {
    this.list = element?.getNiftyControl(ListBox<LogLine>);
    this.list?.setViewConverter(showLine);
  }

  /** The list follows when layout next comes by, so a burst of lines costs one update. */
  set(lines: LogLine[]): void {
    this.lines = lines;
    this.isStale = true;
    this.list?.element.node.invalidate(CONTENT);
  }

  scrollToEnd(): void {
    this.follows = true;
    this.list?.showItemByIndex(this.list.itemCount() - 1);
  }

  page(by: number): boolean {
    return this.list?.scrollBy(0, by * this.list.getDisplayItemCount() * this.list.rowHeight) ?? false;
  }

  /** For after each layout. */
  update(iconWidth: number): void {
    const { list, lines, shown } = this;
    const rows = list?.element.node.findById('#child-root');
    const label = rows && labelIn(rows);
    if (!list || !rows?.parent || !label?.text) return;
    const { font } = label.text;
    const { y, width, height } = rows.parent;
    const isResized = font !== shown?.font || width !== shown.width || height !== shown.height;
    // While the list has work left, its rows may not be where they will end up.
    if (!isResized && !list.element.node.dirty) this.follows = rows.y + rows.height <= y + height + 1;
    if (!isResized && !this.isStale) return;
    this.isStale = false;
    if (isResized) this.wrapped = new WeakMap();
    this.shown = { font, width, height };
    const room = width - 2 * label.properties.textIndent;
    list.clear();
    list.addAllItems(lines.flatMap((line) => this.wrap(line, font, room - (line.icon ? iconWidth : 0))));
    if (this.follows) this.scrollToEnd();
  }

  private wrap(line: LogLine, font: Font, width: number): LogLine[] {
    const rows =
      this.wrapped.get(line) ??
      printable(line.text, true)
        .split('\n')
        .flatMap((text) => (width > 0 ? wrapLine(text, font, width).map((range) => text.slice(...range)) : text))
        .map((text, index) => ({ ...line, text, isContinued: index > 0 }));
    this.wrapped.set(line, rows);
    return rows;
  }
}
