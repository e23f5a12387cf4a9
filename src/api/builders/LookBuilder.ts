import { BoxBuilder } from './BoxBuilder.js';
import type { Keyword, SizeValue, Value } from './TagBuilder.js';

/** Colours, images and text. Each method sets the attribute of the same name. */
export abstract class LookBuilder extends BoxBuilder {
  visible(value: Value<boolean> = true): this {
    return this.set('visible', value);
  }

  childClip(value: Value<boolean> = true): this {
    return this.set('childClip', value);
  }

  filter(value: Value<boolean> = true): this {
    return this.set('filter', value);
  }

  renderOrder(value: Value<number>): this {
    return this.set('renderOrder', value);
  }

  backgroundColor(value: Value<string>): this {
    return this.set('backgroundColor', value);
  }

  backgroundImage(value: Value<string>): this {
    return this.set('backgroundImage', value);
  }

  filename(value: Value<string>): this {
    return this.set('filename', value);
  }

  imageMode(value: Value<string>): this {
    return this.set('imageMode', value);
  }

  color(value: Value<string>): this {
    return this.set('color', value);
  }

  borderColor(value: Value<string>): this {
    return this.set('borderColor', value);
  }

  shadowColor(value: Value<string>): this {
    return this.set('shadowColor', value);
  }

  inset(value: Value<SizeValue>): this {
    return this.set('inset', value);
  }

  borderRadius(value: Value<SizeValue>): this {
    return this.set('borderRadius', value);
  }

  borderWidth(value: Value<SizeValue>): this {
    return this.set('borderWidth', value);
  }

  shadowBlur(value: Value<SizeValue>): this {
    return this.set('shadowBlur', value);
  }

  shadowOffsetX(value: Value<SizeValue>): this {
    return this.set('shadowOffsetX', value);
  }

  shadowOffsetY(value: Value<SizeValue>): this {
    return this.set('shadowOffsetY', value);
  }

  text(value: Value<string | number>): this {
    return this.set('text', value);
  }

  font(value: Value<string>): this {
    return this.set('font', value);
  }

  selectionColor(value: Value<string>): this {
    return this.set('selectionColor', value);
  }

  wrap(value: Value<boolean> = true): this {
    return this.set('wrap', value);
  }

  textHAlign(value: Value<Keyword<'textHAlign'>>): this {
    return this.set('textHAlign', value);
  }

  textHAlignLeft(): this {
    return this.textHAlign('left');
  }

  textHAlignCenter(): this {
    return this.textHAlign('center');
  }

  textHAlignRight(): this {
    return this.textHAlign('right');
  }

  textVAlign(value: Value<Keyword<'textVAlign'>>): this {
    return this.set('textVAlign', value);
  }

  textVAlignTop(): this {
    return this.textVAlign('top');
  }

  textVAlignCenter(): this {
    return this.textVAlign('center');
  }

  textVAlignBottom(): this {
    return this.textVAlign('bottom');
  }

  textLineHeight(value: Value<SizeValue>): this {
    return this.set('textLineHeight', value);
  }

  textIndent(pixels: Value<number>): this {
    return this.set('textIndent', pixels);
  }

  textMinHeight(value: Value<SizeValue>): this {
    return this.set('textMinHeight', value);
  }
}
