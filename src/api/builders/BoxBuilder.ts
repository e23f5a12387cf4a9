import { type Keyword, type SizeValue, TagBuilder, type Value } from './TagBuilder.js';

/** Name, size and place. Each method sets the attribute of the same name. */
export abstract class BoxBuilder extends TagBuilder {
  id(id: string): this {
    return this.set('id', id);
  }

  style(value: Value<string>): this {
    return this.set('style', value);
  }

  width(value: Value<SizeValue>): this {
    return this.set('width', value);
  }

  height(value: Value<SizeValue>): this {
    return this.set('height', value);
  }

  x(value: Value<SizeValue>): this {
    return this.set('x', value);
  }

  y(value: Value<SizeValue>): this {
    return this.set('y', value);
  }

  align(value: Value<Keyword<'align'>>): this {
    return this.set('align', value);
  }

  alignLeft(): this {
    return this.align('left');
  }

  alignCenter(): this {
    return this.align('center');
  }

  alignRight(): this {
    return this.align('right');
  }

  valign(value: Value<Keyword<'valign'>>): this {
    return this.set('valign', value);
  }

  valignTop(): this {
    return this.valign('top');
  }

  valignCenter(): this {
    return this.valign('center');
  }

  valignBottom(): this {
    return this.valign('bottom');
  }

  childLayout(value: Value<Keyword<'childLayout'>>): this {
    return this.set('childLayout', value);
  }

  childLayoutVertical(): this {
    return this.childLayout('vertical');
  }

  childLayoutHorizontal(): this {
    return this.childLayout('horizontal');
  }

  childLayoutCenter(): this {
    return this.childLayout('center');
  }

  childLayoutAbsolute(): this {
    return this.childLayout('absolute');
  }

  childLayoutAbsoluteInside(): this {
    return this.childLayout('absolute-inside');
  }

  childLayoutOverlay(): this {
    return this.childLayout('overlay');
  }

  childLayoutFlex(): this {
    return this.childLayout('flex');
  }

  padding(value: Value<SizeValue>): this {
    return this.set('padding', value);
  }

  paddingTop(value: Value<SizeValue>): this {
    return this.set('paddingTop', value);
  }

  paddingRight(value: Value<SizeValue>): this {
    return this.set('paddingRight', value);
  }

  paddingBottom(value: Value<SizeValue>): this {
    return this.set('paddingBottom', value);
  }

  paddingLeft(value: Value<SizeValue>): this {
    return this.set('paddingLeft', value);
  }

  margin(value: Value<SizeValue>): this {
    return this.set('margin', value);
  }

  marginTop(value: Value<SizeValue>): this {
    return this.set('marginTop', value);
  }

  marginRight(value: Value<SizeValue>): this {
    return this.set('marginRight', value);
  }

  marginBottom(value: Value<SizeValue>): this {
    return this.set('marginBottom', value);
  }

  marginLeft(value: Value<SizeValue>): this {
    return this.set('marginLeft', value);
  }

  flexDirection(value: Value<Keyword<'flexDirection'>>): this {
    return this.set('flexDirection', value);
  }

  flexWrap(value: Value<Keyword<'flexWrap'>>): this {
    return this.set('flexWrap', value);
  }

  justifyContent(value: Value<Keyword<'justifyContent'>>): this {
    return this.set('justifyContent', value);
  }

  alignItems(value: Value<Keyword<'alignItems'>>): this {
    return this.set('alignItems', value);
  }

  alignContent(value: Value<Keyword<'alignContent'>>): this {
    return this.set('alignContent', value);
  }

  alignSelf(value: Value<Keyword<'alignSelf'>>): this {
    return this.set('alignSelf', value);
  }

  flexGrow(value: Value<number>): this {
    return this.set('flexGrow', value);
  }

  flexShrink(value: Value<number>): this {
    return this.set('flexShrink', value);
  }

  gap(value: Value<SizeValue>): this {
    return this.set('gap', value);
  }

  flexBasis(value: Value<SizeValue>): this {
    return this.set('flexBasis', value);
  }

  minWidth(value: Value<SizeValue>): this {
    return this.set('minWidth', value);
  }

  maxWidth(value: Value<SizeValue>): this {
    return this.set('maxWidth', value);
  }

  minHeight(value: Value<SizeValue>): this {
    return this.set('minHeight', value);
  }

  maxHeight(value: Value<SizeValue>): this {
    return this.set('maxHeight', value);
  }
}
