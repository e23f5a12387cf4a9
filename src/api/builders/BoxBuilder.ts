import {
  CSS_ATTRIBUTES,
  LAYOUT_ATTRIBUTES,
  LIMIT_ATTRIBUTES,
  SIDE_ATTRIBUTES,
} from '../../markup/schema/element-attributes.js';
import { REFERENCE_ATTRIBUTES } from '../../markup/schema/tag-attributes.js';
import { addSetters } from './add-setters.js';
import { type Keyword, type SizeValue, setAttribute, TagBuilder, type Value } from './TagBuilder.js';

/** Name, size and place. */
export abstract class BoxBuilder extends TagBuilder {
  /** Its name; `#part` inside a control. */
  id(id: string): this {
    return this.set('id', id);
  }
}

/** @internal */
export const BOX_SETTERS = addSetters(
  BoxBuilder,
  {
    style: REFERENCE_ATTRIBUTES.style,
    ...LAYOUT_ATTRIBUTES,
    ...SIDE_ATTRIBUTES,
    ...LIMIT_ATTRIBUTES,
    ...CSS_ATTRIBUTES,
  },
  setAttribute,
  ['align', 'valign', 'childLayout'],
);

// "npm run generate" writes the rest of this file from the schema.
export interface BoxBuilder {
  /** A style, or a `#part` of the enclosing one. */
  style(value: Value<string>): this;
  /** The width. */
  width(value: Value<SizeValue>): this;
  /** The height. */
  height(value: Value<SizeValue>): this;
  /** The left edge in an absolute layout. */
  x(value: Value<SizeValue>): this;
  /** The top edge in an absolute layout. */
  y(value: Value<SizeValue>): this;
  /** Horizontal place in the parent. */
  align(value: Value<Keyword<'align'>>): this;
  /** `align="left"` */
  alignLeft(): this;
  /** `align="center"` */
  alignCenter(): this;
  /** `align="right"` */
  alignRight(): this;
  /** Vertical place in the parent. */
  valign(value: Value<Keyword<'valign'>>): this;
  /** `valign="top"` */
  valignTop(): this;
  /** `valign="center"` */
  valignCenter(): this;
  /** `valign="bottom"` */
  valignBottom(): this;
  /** How the children are placed. */
  childLayout(value: Value<Keyword<'childLayout'>>): this;
  /** `childLayout="vertical"` */
  childLayoutVertical(): this;
  /** `childLayout="horizontal"` */
  childLayoutHorizontal(): this;
  /** `childLayout="center"` */
  childLayoutCenter(): this;
  /** `childLayout="absolute"` */
  childLayoutAbsolute(): this;
  /** `childLayout="absolute-inside"` */
  childLayoutAbsoluteInside(): this;
  /** `childLayout="overlay"` */
  childLayoutOverlay(): this;
  /** `childLayout="flex"` */
  childLayoutFlex(): this;
  /** `childLayout="grid"` */
  childLayoutGrid(): this;
  /** Space inside the box, in CSS order. The default is `0`. */
  padding(value: Value<SizeValue>): this;
  /** Space around the box, in CSS order. In flex and grid, `auto` takes what is spare. The default is `0`. */
  margin(value: Value<SizeValue>): this;
  /** `rtl` mirrors the layouts and controls inside; unset follows the parent. */
  layoutDirection(value: Value<Keyword<'layoutDirection'>>): this;
  /** Adds the display's insets, such as a notch, to the padding. The default is `false`. */
  safeArea(value?: Value<boolean>): this;
  /** One side of `padding`. */
  paddingTop(value: Value<SizeValue>): this;
  /** One side of `padding`. */
  paddingRight(value: Value<SizeValue>): this;
  /** One side of `padding`. */
  paddingBottom(value: Value<SizeValue>): this;
  /** One side of `padding`. */
  paddingLeft(value: Value<SizeValue>): this;
  /** One side of `margin`. */
  marginTop(value: Value<SizeValue>): this;
  /** One side of `margin`. */
  marginRight(value: Value<SizeValue>): this;
  /** One side of `margin`. */
  marginBottom(value: Value<SizeValue>): this;
  /** One side of `margin`. */
  marginLeft(value: Value<SizeValue>): this;
  /** The least width, in any layout; `auto` is that of its content. */
  minWidth(value: Value<SizeValue>): this;
  /** A limit on its size, in any layout. */
  maxWidth(value: Value<SizeValue>): this;
  /** A limit on its size, in any layout. */
  minHeight(value: Value<SizeValue>): this;
  /** A limit on its size, in any layout. */
  maxHeight(value: Value<SizeValue>): this;
  /** Children along the main axis, or a grid's columns. The default is `stretch`. */
  justifyContent(value: Value<Keyword<'justifyContent'>>): this;
  /** Lines across it, or a grid's rows. The default is `stretch`. */
  alignContent(value: Value<Keyword<'alignContent'>>): this;
  /** Each child across its line or row; unset stretches. */
  alignItems(value: Value<Keyword<'alignItems'>>): this;
  /** `alignItems` for one child. */
  alignSelf(value: Value<Keyword<'alignSelf'>>): this;
  /** Space between rows, then columns. The default is `0`. */
  gap(value: Value<SizeValue>): this;
  /** `absolute` takes a child out of the flow. The default is `static`. */
  position(value: Value<Keyword<'position'>>): this;
  /** With `position="absolute"`, how far it is from that edge of the parent. */
  left(value: Value<SizeValue>): this;
  /** With `position="absolute"`, how far it is from that edge of the parent. */
  top(value: Value<SizeValue>): this;
  /** With `position="absolute"`, how far it is from that edge of the parent. */
  right(value: Value<SizeValue>): this;
  /** With `position="absolute"`, how far it is from that edge of the parent. */
  bottom(value: Value<SizeValue>): this;
  /** Gives a child the size that it lacks. */
  aspectRatio(value: Value<string | number>): this;
  /** The main axis. The default is `row`. */
  flexDirection(value: Value<Keyword<'flexDirection'>>): this;
  /** Breaks children into lines. The default is `nowrap`. */
  flexWrap(value: Value<Keyword<'flexWrap'>>): this;
  /** Its share of spare space. The default is `0`. */
  flexGrow(value: Value<number>): this;
  /** Its share of missing space. The default is `1`. */
  flexShrink(value: Value<number>): this;
  /** Its size before growing or shrinking. */
  flexBasis(value: Value<SizeValue>): this;
  /** The columns. The default is `none`. */
  gridTemplateColumns(value: Value<string>): this;
  /** The rows. The default is `none`. */
  gridTemplateRows(value: Value<string>): this;
  /** Further columns, in turn. The default is `auto`. */
  gridAutoColumns(value: Value<string>): this;
  /** Further rows, in turn. The default is `auto`. */
  gridAutoRows(value: Value<string>): this;
  /** The order in which cells fill; `dense` goes back for holes. The default is `row`. */
  gridAutoFlow(value: Value<Keyword<'gridAutoFlow'>>): this;
  /** Each child across its column; unset stretches. */
  justifyItems(value: Value<Keyword<'justifyItems'>>): this;
  /** The columns that a child takes. The default is `auto`. */
  gridColumn(value: Value<string | number>): this;
  /** The rows that a child takes. The default is `auto`. */
  gridRow(value: Value<string | number>): this;
  /** `justifyItems` for one child. */
  justifySelf(value: Value<Keyword<'justifySelf'>>): this;
}
