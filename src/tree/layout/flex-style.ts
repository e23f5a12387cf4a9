import { Align, Edge, FlexDirection, Gutter, Justify, type Node, Wrap } from 'yoga-layout/load';
import type { Size } from '../../base/values/size.js';
import { FLEX_ATTRIBUTES } from '../../markup/schema/element-attributes.js';
import { readValues, type Values } from '../../markup/schema/table.js';
import type { LayoutBox } from './LayoutBox.js';

export type FlexValues = Values<typeof FLEX_ATTRIBUTES>;

const EDGES = [Edge.Top, Edge.Right, Edge.Bottom, Edge.Left] as const;
const DIRECTIONS = {
  row: FlexDirection.Row,
  column: FlexDirection.Column,
  'row-reverse': FlexDirection.RowReverse,
  'column-reverse': FlexDirection.ColumnReverse,
};
const WRAPS = { nowrap: Wrap.NoWrap, wrap: Wrap.Wrap, 'wrap-reverse': Wrap.WrapReverse };
const JUSTIFICATIONS = {
  'flex-start': Justify.FlexStart,
  center: Justify.Center,
  'flex-end': Justify.FlexEnd,
  'space-between': Justify.SpaceBetween,
  'space-around': Justify.SpaceAround,
  'space-evenly': Justify.SpaceEvenly,
};
const ALIGNMENTS = {
  stretch: Align.Stretch,
  'flex-start': Align.FlexStart,
  center: Align.Center,
  'flex-end': Align.FlexEnd,
  'space-between': Align.SpaceBetween,
  'space-around': Align.SpaceAround,
  'space-evenly': Align.SpaceEvenly,
};

/** Bad values were reported when the element was made. */
export function flexValuesOf({ attributes }: LayoutBox): FlexValues {
  return readValues(FLEX_ATTRIBUTES, attributes, () => {});
}

function length(size: Size | undefined): number | `${number}%` | undefined {
  if (size?.unit === '%') return `${size.value}%`;
  return size?.unit === 'px' ? size.value : undefined;
}

/** Yoga derives a `%w` or `%h` size before it limits the other one, so that limit must be carried over. */
function carriedOver(limit: Size | undefined, size: Size, unit: '%w' | '%h'): number | undefined {
  return size.unit === unit && limit?.unit === 'px' ? (limit.value * size.value) / 100 : undefined;
}

export function styleContainer(node: Node, box: LayoutBox, flex: FlexValues): void {
  node.setFlexDirection(DIRECTIONS[flex.flexDirection]);
  node.setFlexWrap(WRAPS[flex.flexWrap]);
  node.setJustifyContent(JUSTIFICATIONS[flex.justifyContent]);
  node.setAlignItems(ALIGNMENTS[flex.alignItems]);
  node.setAlignContent(ALIGNMENTS[flex.alignContent]);
  node.setGap(Gutter.Row, length(flex.gap[0]));
  node.setGap(Gutter.Column, length(flex.gap[1]));
  for (const [side, edge] of EDGES.entries()) node.setPadding(edge, length(box.properties.padding[side]));
}

export function styleItem(node: Node, box: LayoutBox, flex: FlexValues, isRow: boolean): void {
  const { width, height, margin } = box.properties;
  // `*` keeps its Nifty meaning along the main axis: an equal share of what is left.
  const fills = (isRow ? width : height).unit === '*';
  node.setWidth(length(width));
  node.setHeight(length(height));
  if (height.unit === '%w') node.setAspectRatio(100 / height.value);
  if (width.unit === '%h') node.setAspectRatio(width.value / 100);
  node.setFlexGrow(flex.flexGrow || (fills ? 1 : 0));
  node.setFlexShrink(flex.flexShrink);
  node.setFlexBasis(length(flex.flexBasis) ?? (fills ? 0 : 'auto'));
  if (flex.alignSelf) node.setAlignSelf(ALIGNMENTS[flex.alignSelf]);
  node.setMinWidth(length(flex.minWidth) ?? carriedOver(flex.minHeight, width, '%h'));
  node.setMaxWidth(length(flex.maxWidth) ?? carriedOver(flex.maxHeight, width, '%h'));
  node.setMinHeight(length(flex.minHeight) ?? carriedOver(flex.minWidth, height, '%w'));
  node.setMaxHeight(length(flex.maxHeight) ?? carriedOver(flex.maxWidth, height, '%w'));
  for (const [side, edge] of EDGES.entries()) node.setMargin(edge, length(margin[side]));
}
