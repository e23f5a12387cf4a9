import { Align, FlexDirection, Justify, PositionType, Wrap } from 'yoga-layout/load';
import { BOTTOM, exactPixels, LEFT, NO_SIDES, RIGHT, type Size, TOP } from '../../../base/values/size.js';
import { automaticMinWidth } from '../content-width.js';
import { ratioOf } from '../css-child.js';
import type { Space } from '../Layout.js';
import type { CssValues, LayoutBox, LayoutProperties, Limits } from '../LayoutBox.js';
import { type FlexStyle, INITIAL_STYLE, isRow } from './flex-style.js';
import { forWrappedLine } from './wrapped-margins.js';

const DIRECTIONS = {
  row: FlexDirection.Row,
  column: FlexDirection.Column,
  'row-reverse': FlexDirection.RowReverse,
  'column-reverse': FlexDirection.ColumnReverse,
};
const WRAPS = { nowrap: Wrap.NoWrap, wrap: Wrap.Wrap, 'wrap-reverse': Wrap.WrapReverse };
const JUSTIFICATIONS = {
  stretch: Justify.FlexStart,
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

/** Yoga lacks `start` and `end`, which keep their side when the flow is reversed. */
function alongFlow(word: CssValues['alignContent'], flow: string): keyof typeof ALIGNMENTS {
  if (word !== 'start' && word !== 'end') return word;
  return (word === 'start') === flow.endsWith('reverse') ? 'flex-end' : 'flex-start';
}

function length(size: Size | undefined): FlexStyle['width'] {
  if (size?.unit === '%') return `${size.value}%`;
  return size?.unit === 'px' ? size.value : undefined;
}

/** How a box lays out its children. */
function containerStyle({ css }: LayoutProperties): FlexStyle {
  return {
    ...INITIAL_STYLE,
    direction: DIRECTIONS[css.flexDirection],
    wrap: WRAPS[css.flexWrap],
    justify: JUSTIFICATIONS[alongFlow(css.justifyContent, css.flexDirection)],
    alignItems: ALIGNMENTS[alongFlow(css.alignItems ?? 'stretch', css.flexWrap)],
    alignContent: ALIGNMENTS[alongFlow(css.alignContent, css.flexWrap)],
    rowGap: length(css.gap[0]),
    columnGap: length(css.gap[1]),
  };
}

/** The outermost box of a run, whose size and padding are settled outside Yoga. */
export function rootStyle({ properties }: LayoutBox, { width, height, padding }: Space): FlexStyle {
  const limitOf = (name: keyof Limits, size: number | undefined): number | undefined =>
    size === undefined ? exactPixels(properties.limits?.[name], undefined) : undefined;
  return {
    ...containerStyle(properties),
    padding,
    width: width && Math.max(0, width),
    height: height && Math.max(0, height),
    minHeight: limitOf('minHeight', height),
    maxHeight: limitOf('maxHeight', height),
  };
}

/** Yoga derives one size from the other before it limits that other one, so the limit must be carried over. */
function carriedOver(limit: Size | undefined, size: Size, unit: '%w' | '%h'): number | undefined {
  return size.unit === unit && limit?.unit === 'px' ? (limit.value * size.value) / 100 : undefined;
}

/** Yoga adds up its children's sizes before it limits them, and a box that is sized by them comes out too small. */
function atLeast(size: Size, min: Size | undefined): FlexStyle['width'] {
  return size.unit === 'px' && min?.unit === 'px' ? Math.max(size.value, min.value) : length(size);
}

function alignmentOf({ width, height, margin, limits, css }: LayoutProperties, parent: CssValues): Align {
  const [size, before, after] = isRow(parent)
    ? [height, margin[TOP], margin[BOTTOM]]
    : [width, margin[LEFT], margin[RIGHT]];
  if (css.position !== 'absolute') {
    // Yoga would measure it as if stretched, although these margins keep it from that.
    if (before.unit === 'auto' || after.unit === 'auto') return Align.FlexStart;
    // 100% fills the line even where the parent's size comes from its content, as a divider should.
    const isWhole = size.unit === '%' && size.value === 100 && before.value === 0 && after.value === 0;
    if (isWhole && parent.flexWrap === 'nowrap' && !limits) return Align.Stretch;
  }
  return css.alignSelf ? ALIGNMENTS[alongFlow(css.alignSelf, parent.flexWrap)] : Align.Auto;
}

function declaredStyle(properties: LayoutProperties, parent: CssValues): FlexStyle {
  const { width, height, margin, padding, childLayout, limits = {}, css } = properties;
  const isAbsolute = css.position === 'absolute';
  // `*` keeps its Nifty meaning along the main axis: an equal share of what is left.
  const fills = (isRow(parent) ? width : height).unit === '*';
  const grow = css.flexGrow || Number(fills);
  return {
    ...(childLayout === 'flex' ? containerStyle(properties) : INITIAL_STYLE),
    // The padding of a box with one of Nifty's layouts is part of its measured size.
    padding: childLayout === 'flex' || childLayout === 'grid' ? padding.map(length) : NO_SIDES,
    margin: margin.map((side) => (side.unit === 'auto' ? 'auto' : length(side))),
    position: isAbsolute ? PositionType.Absolute : PositionType.Relative,
    insets: isAbsolute ? [css.top, css.right, css.bottom, css.left].map(length) : INITIAL_STYLE.insets,
    alignSelf: alignmentOf(properties, parent),
    grow,
    shrink: css.flexShrink,
    basis: length(css.flexBasis) ?? (fills ? 0 : 'auto'),
    aspectRatio: ratioOf(properties),
    width: atLeast(width, grow ? undefined : limits.minWidth),
    height: atLeast(height, grow ? undefined : limits.minHeight),
    minWidth: length(limits.minWidth) ?? carriedOver(limits.minHeight, width, '%h'),
    maxWidth: length(limits.maxWidth) ?? carriedOver(limits.maxHeight, width, '%h'),
    minHeight: length(limits.minHeight) ?? carriedOver(limits.minWidth, height, '%w'),
    maxHeight: length(limits.maxHeight) ?? carriedOver(limits.maxWidth, height, '%w'),
  };
}

/** Elements that look alike share their properties, and so their style, for as long as their parents are alike too. */
const declared = new WeakMap<LayoutProperties, { readonly parent: CssValues; readonly style: FlexStyle }>();

/** A box inside a flex parent. */
export function childStyle(box: LayoutBox, parent: CssValues): FlexStyle {
  const { properties } = box;
  let known = declared.get(properties);
  if (known?.parent.flexDirection !== parent.flexDirection || known.parent.flexWrap !== parent.flexWrap) {
    known = { parent, style: forWrappedLine(declaredStyle(properties, parent), parent) };
    declared.set(properties, known);
  }
  let { style } = known;
  if (properties.limits?.minWidth?.unit === 'auto') style = { ...style, minWidth: automaticMinWidth(box) };
  if (!properties.safeArea || !box.layout) return style;
  const insets = box.safeInsets;
  return {
    ...style,
    padding: style.padding.map((side, index) => (typeof side === 'number' ? side + (insets[index] as number) : side)),
    border: insets.map((inset, index) => (typeof style.padding[index] === 'number' ? 0 : inset)),
  };
}
