import { type Color, parseColor } from '../../../base/values/color.js';
import { reveal } from '../../../base/values/plain-text.js';
import type { Typography } from '../../layout/LayoutBox.js';
import type { ColorChange } from '../Line.js';
import { COLOR_CODE } from '../TextBlock.js';
import { type Cap, capOf } from './caps.js';
import type { RichTag } from './tags.js';

export interface Link {
  readonly id: string;
}

/** What the tags around a stretch of text say. */
export interface SpanStyle {
  readonly color?: Color;
  readonly font?: string;
  readonly size?: number;
  readonly b?: true;
  readonly i?: true;
  readonly u?: true;
  readonly s?: true;
  readonly wave?: true;
  readonly shake?: true;
  readonly link?: Link;
  /** From a `[style]`. */
  readonly typography?: Partial<Typography>;
  /** The span names a key or a button, and is drawn as one. */
  readonly cap?: Cap;
  /** The span is one character, which stands for this. */
  readonly image?: { readonly file: string; readonly width?: number; readonly height?: number };
}

export interface Span {
  readonly start: number;
  readonly end: number;
  readonly style: SpanStyle;
}

/** Takes the place of an image in the text. */
export const OBJECT = '\ufffc';

/** Outside all tags. */
export const PLAIN: SpanStyle = {};

function imageOf(value: string): SpanStyle['image'] {
  const sides: Record<string, number> = {};
  const file = value.replace(/\s+(width|height)=(\d{1,4})(?:px)?/g, (_, side: string, pixels: string) => {
    sides[side] = Number(pixels);
    return '';
  });
  return { file, ...sides };
}

function styleOf({ name, value, color }: RichTag, named: (id: string) => SpanStyle): SpanStyle {
  if (name === 'color') return { color };
  if (name === 'size') return { size: Number.parseFloat(value) };
  if (name === 'font') return { font: value };
  if (name === 'link') return { link: { id: value } };
  return name === 'style' ? named(value) : { [name]: true };
}

/** A font brings its own size. */
function within(outer: SpanStyle, inner: SpanStyle): SpanStyle {
  if (outer === PLAIN) return inner;
  return { ...outer, ...(inner.font?.includes('size=') && { size: undefined }), ...inner };
}

/** A text without its tags and colour codes, and what those said of each stretch of it. */
export class StyledText {
  text = '';
  readonly spans: Span[] = [];
  /** From colour codes. */
  readonly colors: ColorChange[] = [];
  readonly links: Link[] = [];

  /** `named` gives what a `[style]` stands for, and `capFor` an `[input]`. */
  constructor(
    marked: string,
    tags: readonly RichTag[] = [],
    named: (id: string) => SpanStyle = () => ({}),
    capFor: (input: string) => Cap = () => capOf(),
  ) {
    const open = new Map<RichTag, SpanStyle>();
    let style = PLAIN;
    let end = 0;
    for (const tag of tags) {
      this.addMarked(marked.slice(end, tag.at), style);
      end = tag.at + tag.written.length;
      if (tag.name === 'lb') this.add('[', style);
      else if (tag.name === 'img') this.add(OBJECT, { ...style, image: imageOf(tag.value) });
      else if (tag.name === 'input') this.addCap(capFor(tag.value), style);
      else {
        if (tag.closes) open.delete(tag.closes);
        else open.set(tag, styleOf(tag, named));
        style = [...open.values()].reduce(within, PLAIN);
      }
    }
    this.addMarked(marked.slice(end), style);
  }

  /** The spans that a range touches. */
  spansIn(start: number, end: number): Span[] {
    const { spans } = this;
    let first = 0;
    for (let last = spans.length; first < last; ) {
      const middle = (first + last) >> 1;
      if ((spans[middle] as Span).end <= start) first = middle + 1;
      else last = middle;
    }
    let last = first;
    while ((spans[last]?.start ?? end) < end) last++;
    return spans.slice(first, last);
  }

  private addCap(cap: Cap, style: SpanStyle): void {
    this.add(cap.name, { ...style, cap });
  }

  private addMarked(marked: string, style: SpanStyle): void {
    if (!/[\\\r]/.test(marked)) {
      this.add(reveal(marked), style);
      return;
    }
    for (const [index, part] of marked.split(COLOR_CODE).entries()) {
      if (index % 2) this.colors.push({ start: this.text.length, color: parseColor(part) as Color });
      else this.add(reveal(part).replace(/\r\n?/g, '\n'), style);
    }
  }

  private add(text: string, style: SpanStyle): void {
    if (!text) return;
    const start = this.spans.at(-1)?.style === style ? (this.spans.pop() as Span).start : this.text.length;
    this.text += text;
    this.spans.push({ start, end: this.text.length, style });
    if (style.link && !this.links.includes(style.link)) this.links.push(style.link);
  }
}
