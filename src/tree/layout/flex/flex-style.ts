import { Align, Edge, FlexDirection, Gutter, Justify, type Node, PositionType, Wrap } from 'yoga-layout/load';
import { NO_SIDES } from '../../../base/values/size.js';
import type { CssValues } from '../LayoutBox.js';

type Length = number | `${number}%` | undefined;

/** What Yoga is told of one node. Each array is in the order of `EDGES`. */
export interface FlexStyle {
  readonly direction: FlexDirection;
  readonly wrap: Wrap;
  readonly justify: Justify;
  readonly alignItems: Align;
  readonly alignContent: Align;
  readonly rowGap: Length;
  readonly columnGap: Length;
  readonly padding: readonly Length[];
  /** Holds the safe area beside a padding in percent, which it cannot be added to. */
  readonly border: readonly number[];
  readonly margin: readonly (Length | 'auto')[];
  readonly position: PositionType;
  readonly insets: readonly Length[];
  readonly alignSelf: Align;
  readonly grow: number;
  readonly shrink: number;
  readonly basis: Length | 'auto';
  readonly aspectRatio: number | undefined;
  readonly width: Length;
  readonly height: Length;
  readonly minWidth: Length;
  readonly maxWidth: Length;
  readonly minHeight: Length;
  readonly maxHeight: Length;
}

/** That of a new node, under Yoga's web defaults. */
export const INITIAL_STYLE: FlexStyle = {
  direction: FlexDirection.Row,
  wrap: Wrap.NoWrap,
  justify: Justify.FlexStart,
  alignItems: Align.Stretch,
  alignContent: Align.Stretch,
  rowGap: 0,
  columnGap: 0,
  padding: NO_SIDES,
  border: NO_SIDES,
  margin: NO_SIDES,
  position: PositionType.Relative,
  insets: [undefined, undefined, undefined, undefined],
  alignSelf: Align.Auto,
  grow: 0,
  shrink: 1,
  basis: 'auto',
  aspectRatio: undefined,
  width: undefined,
  height: undefined,
  minWidth: undefined,
  maxWidth: undefined,
  minHeight: undefined,
  maxHeight: undefined,
};

const EDGES = [Edge.Top, Edge.Right, Edge.Bottom, Edge.Left] as const;

/** Every call into Yoga is costly, so only what differs is sent. */
export function restyle(node: Node, from: FlexStyle, to: FlexStyle): void {
  if (to.direction !== from.direction) node.setFlexDirection(to.direction);
  if (to.wrap !== from.wrap) node.setFlexWrap(to.wrap);
  if (to.justify !== from.justify) node.setJustifyContent(to.justify);
  if (to.alignItems !== from.alignItems) node.setAlignItems(to.alignItems);
  if (to.alignContent !== from.alignContent) node.setAlignContent(to.alignContent);
  if (to.rowGap !== from.rowGap) node.setGap(Gutter.Row, to.rowGap);
  if (to.columnGap !== from.columnGap) node.setGap(Gutter.Column, to.columnGap);
  if (to.position !== from.position) node.setPositionType(to.position);
  if (to.alignSelf !== from.alignSelf) node.setAlignSelf(to.alignSelf);
  if (to.grow !== from.grow) node.setFlexGrow(to.grow);
  if (to.shrink !== from.shrink) node.setFlexShrink(to.shrink);
  if (to.basis !== from.basis) node.setFlexBasis(to.basis);
  if (to.aspectRatio !== from.aspectRatio) node.setAspectRatio(to.aspectRatio);
  if (to.width !== from.width) node.setWidth(to.width);
  if (to.height !== from.height) node.setHeight(to.height);
  if (to.minWidth !== from.minWidth) node.setMinWidth(to.minWidth);
  if (to.maxWidth !== from.maxWidth) node.setMaxWidth(to.maxWidth);
  if (to.minHeight !== from.minHeight) node.setMinHeight(to.minHeight);
  if (to.maxHeight !== from.maxHeight) node.setMaxHeight(to.maxHeight);
  for (let side = 0; side < EDGES.length; side++) {
    const edge = EDGES[side] as Edge;
    if (to.padding[side] !== from.padding[side]) node.setPadding(edge, to.padding[side]);
    if (to.border[side] !== from.border[side]) node.setBorder(edge, to.border[side]);
    if (to.margin[side] !== from.margin[side]) node.setMargin(edge, to.margin[side]);
    if (to.insets[side] !== from.insets[side]) node.setPosition(edge, to.insets[side]);
  }
}

export function isRow({ flexDirection }: CssValues): boolean {
  return flexDirection.startsWith('row');
}
