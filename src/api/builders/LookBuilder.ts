import {
  ART_ATTRIBUTES,
  IMAGE_ATTRIBUTES,
  LOOK_ATTRIBUTES,
  TEXT_ATTRIBUTES,
  TYPOGRAPHY_ATTRIBUTES,
} from '../../markup/schema/element-attributes.js';
import { addSetters } from './add-setters.js';
import { BoxBuilder } from './BoxBuilder.js';
import { type Keyword, type SizeValue, setAttribute, type Value } from './TagBuilder.js';

/** Colours, images and text. */
export abstract class LookBuilder extends BoxBuilder {
  /** Cuts the content off at the box; `rounded` cuts it and the image to `borderRadius`. */
  childClip(value: Value<boolean> | Value<boolean | 'rounded'> = true): this {
    return this.set('childClip', value);
  }

  /** Keeps the lines off the side that they align to; takes no space. */
  textIndent(pixels: Value<number>): this {
    return this.set('textIndent', pixels);
  }
}

/** @internal */
export const LOOK_SETTERS = addSetters(
  LookBuilder,
  { ...LOOK_ATTRIBUTES, ...ART_ATTRIBUTES, ...TEXT_ATTRIBUTES, ...TYPOGRAPHY_ATTRIBUTES, ...IMAGE_ATTRIBUTES },
  setAttribute,
  ['textHAlign', 'textVAlign'],
);

// "npm run generate" writes the rest of this file from the schema.
export interface LookBuilder {
  /** A hidden element keeps its place. The default is `true`. */
  visible(value?: Value<boolean>): this;
  /** Draw order among siblings; 0 is the index. The default is `0`. */
  renderOrder(value: Value<number>): this;
  /** Fills the box. */
  backgroundColor(value: Value<string>): this;
  /** An image that fills the box. */
  backgroundImage(value: Value<string>): this;
  /** How the image fills the box. The default is `normal`. */
  imageMode(value: Value<string>): this;
  /** In place of `imageMode`: the part of the image. */
  imageArea(value: Value<string>): this;
  /** In place of `imageMode`: how that part fills the box. */
  renderStrategy(value: Value<string>): this;
  /** `false` keeps hard pixels in a scaled image. The default is `true`. */
  filter(value?: Value<boolean>): this;
  /** Lightens or darkens this text, or text on this fill, if it is unreadable. The default is `false`. */
  autoContrast(value?: Value<boolean>): this;
  /** Rounds background, border and shadow. The default is `0`. */
  borderRadius(value: Value<SizeValue>): this;
  /** A line inside the edge; takes no space. The default is `0`. */
  borderWidth(value: Value<SizeValue>): this;
  /** The colour of that line. The default is `#fff`. */
  borderColor(value: Value<string>): this;
  /** A shadow or glow around the box. */
  shadowColor(value: Value<string>): this;
  /** How far it reaches. The default is `12`. */
  shadowBlur(value: Value<SizeValue>): this;
  /** Moves it right. The default is `0`. */
  shadowOffsetX(value: Value<SizeValue>): this;
  /** Moves it down. The default is `0`. */
  shadowOffsetY(value: Value<SizeValue>): this;
  /** From 0 to 1. The default is `1`. */
  opacity(value: Value<string | number>): this;
  /** Degrees, clockwise. The default is `0`. */
  rotation(value: Value<number>): this;
  /** How large it is drawn. The default is `1`. */
  scale(value: Value<string | number>): this;
  /** Draws it further right; percentages are of its own size. The default is `0`. */
  offsetX(value: Value<SizeValue>): this;
  /** Draws it further down. The default is `0`. */
  offsetY(value: Value<SizeValue>): this;
  /** The point that it turns and scales about. The default is `50%,50%`. */
  pivot(value: Value<string>): this;
  /** From 0 to 1. The default is `0`. */
  grayscale(value: Value<string | number>): this;
  /** How it is blended; unset follows the parent. */
  blendMode(value: Value<Keyword<'blendMode'>>): this;
  /** Fills the box, over `backgroundColor`. */
  backgroundGradient(value: Value<string>): this;
  /** Stretches an image, or keeps its shape. The default is `fill`. */
  imageFit(value: Value<Keyword<'imageFit'>>): this;
  /** How much of its own background and image shows, from 0 to 1. The default is `1`. */
  fillAmount(value: Value<string | number>): this;
  /** Where that grows toward. The last two start at the top. The default is `right`. */
  fillDirection(value: Value<Keyword<'fillDirection'>>): this;
  /** The text; `\#f00#` recolours what follows. */
  text(value: Value<string | number>): this;
  /** A `.fnt`, or `Face.woff2#size=24`. */
  font(value: Value<string>): this;
  /** The colour of text, or the tint of an image. The default is `#fff`. */
  color(value: Value<string>): this;
  /** The colour of selected text in a field. */
  selectionColor(value: Value<string>): this;
  /** Lines in the box. The default is `center`. */
  textHAlign(value: Value<Keyword<'textHAlign'>>): this;
  /** `textHAlign="left"` */
  textHAlignLeft(): this;
  /** `textHAlign="center"` */
  textHAlignCenter(): this;
  /** `textHAlign="right"` */
  textHAlignRight(): this;
  /** The block in the box. The default is `center`. */
  textVAlign(value: Value<Keyword<'textVAlign'>>): this;
  /** `textVAlign="top"` */
  textVAlignTop(): this;
  /** `textVAlign="center"` */
  textVAlignCenter(): this;
  /** `textVAlign="bottom"` */
  textVAlignBottom(): this;
  /** Breaks lines at the width. The default is `false`. */
  wrap(value?: Value<boolean>): this;
  /** The measured height of a line. */
  textLineHeight(value: Value<SizeValue>): this;
  /** The least measured height. */
  textMinHeight(value: Value<SizeValue>): this;
  /** Reads tags such as `[b]` and `[img=coin.png]`. The default is `false`. */
  richText(value?: Value<boolean>): this;
  /** An outline behind all the glyphs; takes no space. The default is `0`. */
  textOutlineWidth(value: Value<SizeValue>): this;
  /** Its colour. The default is `#000`. */
  textOutlineColor(value: Value<string>): this;
  /** A shadow or glow behind the text. */
  textShadowColor(value: Value<string>): this;
  /** Moves that right. The default is `0`. */
  textShadowOffsetX(value: Value<SizeValue>): this;
  /** Moves it down. The default is `0`. */
  textShadowOffsetY(value: Value<SizeValue>): this;
  /** How far it reaches. The default is `0`. */
  textShadowBlur(value: Value<SizeValue>): this;
  /** Extra space between letters. The default is `0`. */
  letterSpacing(value: Value<SizeValue>): this;
  /** Extra space between lines. The default is `0`. */
  lineSpacing(value: Value<SizeValue>): this;
  /** What a text does that does not fit. The default is `visible`. */
  textOverflow(value: Value<Keyword<'textOverflow'>>): this;
  /** The least size that it shrinks to. The default is `50%`. */
  textMinScale(value: Value<string | number>): this;
  /** The most lines that show; 0 is all. The default is `0`. */
  maxLines(value: Value<number>): this;
  /** How many characters show, or a percentage. The default is `100%`. */
  textReveal(value: Value<SizeValue>): this;
  /** A paragraph's base direction. The default is `auto`. */
  textDirection(value: Value<Keyword<'textDirection'>>): this;
  /** The image. */
  filename(value: Value<string>): this;
  /** Draws the image smaller than the box. The default is `0`. */
  inset(value: Value<SizeValue>): this;
}
