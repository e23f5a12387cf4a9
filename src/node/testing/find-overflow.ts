import type { Control } from '../../api/Control.js';
import { alignedOffset, lineOffset } from '../../base/values/alignment.js';
import type { Rect } from '../../base/values/geometry.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { TypesetText } from '../../tree/text/typeset/TypesetText.js';
import { writtenElement } from './written-element.js';

export interface OverflowOptions {
  /** Widths and heights of the display. The default is the present size. */
  readonly sizes?: readonly (readonly [width: number, height: number])[];
  /** The default is the present locale. */
  readonly locales?: readonly string[];
}

/** A text that does not fit. */
export interface Overflow {
  /** All of the rest, in a sentence that starts with `file:line:column`. */
  readonly message: string;
  /** Of the text, or of the control that it is a part of. */
  readonly id?: string;
  readonly text: string;
  readonly size: readonly [width: number, height: number];
  readonly locale: string;
}

/** The share of a line's height, above and below, that holds next to no ink. */
const LEADING = 0.2;

/** The texts on show that reach past their own box, a box around them or the screen. */
export function findOverflow(root: UiNode, size: Overflow['size'], locale: string): Overflow[] {
  const found: Overflow[] = [];
  root.walk((node) => {
    const problem = node.visible && problemOf(node);
    if (problem) {
      const { id, source } = writtenElement(node);
      const text = node.text?.lines.map((line) => line.text).join('\n') ?? '';
      const place = source ? `${source.file}:${source.line}:${source.column}: ` : '';
      const message = `${place}${JSON.stringify(text)} ${problem} (${size.join('x')}, ${locale}).`;
      found.push({ message, ...(id !== undefined && { id }), text, size, locale });
    }
    return node.visible;
  });
  return found;
}

function problemOf(node: UiNode): string | undefined {
  const ink = inkOf(node);
  if (!ink) return undefined;
  if (node.text instanceof TypesetText && node.text.fitted.isCutOff) return 'loses lines to maxLines, with no ellipsis';
  let checksAcross = true;
  let checksDown = true;
  for (let box: UiNode | undefined = node; box; box = box.parent) {
    const scroller = scrollerOf(box);
    if (scroller) {
      checksAcross &&= /^(false|off)$/i.test(scroller.attribute('horizontal')?.trim() ?? '');
      checksDown = false;
    }
    const across = checksAcross ? Math.max(box.x - ink.x, 0) + Math.max(ink.x + ink.width - box.x - box.width, 0) : 0;
    const down = checksDown ? Math.max(box.y - ink.y, 0) + Math.max(ink.y + ink.height - box.y - box.height, 0) : 0;
    if (across + down > 0 && (box === node || isBoundary(box)))
      return `${failureAt(box, node)} by ${across || down} px ${across ? 'horizontally' : 'vertically'}`;
    if (box.effects.some(({ attributes }) => attributes.name === 'autoScroll')) checksDown = false;
  }
  return undefined;
}

function failureAt(box: UiNode, text: UiNode): string {
  if (!box.parent?.parent) return 'runs off the screen';
  const written = writtenElement(box);
  const isOwn = written === writtenElement(text);
  const name = isOwn ? 'its box' : written.id ? `"${written.id}"` : `the ${written.kind} around it`;
  return box.properties.childClip ? `is cut off at ${name}` : `overflows ${name}`;
}

/** An absolute layout places children freely, and often has no size of its own. */
function isBoundary({ parent, properties, width, height }: UiNode): boolean {
  return (
    !parent || properties.childClip !== false || (properties.childLayout !== 'absolute' && width > 0 && height > 0)
  );
}

/** The control that moves the content of a box, if the box is that control or one of its parts. */
function scrollerOf(box: UiNode): UiNode | undefined {
  const scrolls = (node: UiNode): unknown =>
    node.control?.scrollBy ?? (node.control as Control | undefined)?.describe?.().role === 'textbox';
  const owner = box.closest((node) => scrolls(node) || !node.isPart);
  return owner && scrolls(owner) ? owner : undefined;
}

function inkOf({ text, lines, properties, isMirrored, x, y, width, height }: UiNode): Rect | undefined {
  if (!text || !lines?.some((line) => line.text.trim())) return undefined;
  const fitted = text instanceof TypesetText ? text.fitted : undefined;
  const { font } = fitted?.composer ?? text;
  let [left, right] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  const placed = text instanceof TypesetText ? text.placed : [];
  for (const [index, line] of lines.entries()) {
    const start = placed[index]?.x ?? x + lineOffset(properties, width - line.width, isMirrored);
    const blank = (trimmed: string): number => font.width(line.text) - font.width(trimmed);
    left = Math.min(left, start + blank(line.text.trimStart()));
    right = Math.max(right, start + line.width - blank(line.text.trimEnd()));
  }
  const blockHeight = fitted?.height ?? lines.length * font.lineHeight;
  const leading = Math.round(font.lineHeight * LEADING);
  const top = y + alignedOffset(properties.textVAlign, height - blockHeight) + leading;
  return { x: left, y: top, width: right - left, height: blockHeight - 2 * leading };
}
