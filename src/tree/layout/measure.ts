import {
  AUTO,
  BOTTOM,
  followsContent,
  LEFT,
  pixels,
  RIGHT,
  type Size,
  sameSize,
  TOP,
  toPixels,
  type Unit,
} from '../../base/values/size.js';
import { innerBox, ownPadding } from './boxes.js';
import { limitHeight, limitWidth } from './content-width.js';
import type { Extent, Layout } from './Layout.js';
import { LAST_ROUND, type LayoutBox, type Pass } from './LayoutBox.js';

export function textHeight({ text, properties }: LayoutBox, wrapWidth: number): number {
  if (!text) return 0;
  const { textLineHeight, textMinHeight } = properties;
  const natural = text.font.lineHeight;
  const height = text.heightAt(wrapWidth, textLineHeight && toPixels(textLineHeight, natural));
  return textMinHeight ? Math.max(height, toPixels(textMinHeight, natural)) : height;
}

/** Stores a measured size, and tells whether it differs from the last. */
function setMeasured(pass: Pass, width: Size, height: Size): boolean {
  const changed = !sameSize(pass.measuredWidth, width) || !sameSize(pass.measuredHeight, height);
  pass.measuredWidth = pass.askedWidth = width;
  pass.measuredHeight = pass.askedHeight = height;
  return changed;
}

/** Measures a box whose children are measured, and tells whether the result changed. */
export function measure(box: LayoutBox, round: number): boolean {
  const { properties, text, layout } = box;
  if (layout) return measureBlock(box, layout, round);
  let { width, height } = properties;
  const wrapWidth = box.wraps && round > 0 ? box.passAt(round - 1).wrapWidth : 0;
  if (wrapWidth > 0) {
    if (width.unit !== '*') width = pixels(wrapWidth);
    return setMeasured(box.passAt(round), width, pixels(limitHeight(box, textHeight(box, wrapWidth), undefined)));
  }
  if (!box.wraps) {
    box.wrapWidth = 0;
    const image = box.imageSize();
    if (width.unit === 'auto' && (text || image)) width = pixels(text?.width ?? image?.width ?? 0);
    if (height.unit === 'auto' && (text || image)) height = pixels(image?.height ?? textHeight(box, 0));
  }
  if ((properties.childLayout || box.children.length > 0) && !text?.placeLinks) {
    width = fromChildren(box, round, true, properties.width.unit) ?? width;
    height = fromChildren(box, round, false, properties.height.unit) ?? height;
  }
  if (properties.limits && !box.parent?.layout) {
    if (width.unit === 'px') width = pixels(limitWidth(box, width.value, undefined));
    if (height.unit === 'px') height = pixels(limitHeight(box, height.value, undefined));
  }
  return setMeasured(box.passAt(round), width, height);
}

function fitsHeight({ properties: { height } }: LayoutBox): boolean {
  return height.unit === 'auto' || followsContent(height);
}

/** Whether nothing asks how big a box would like to be: it is a layer, or the root. */
export function fillsScreen({ parent }: LayoutBox): boolean {
  return !parent || (!parent.parent && parent.properties.childLayout === 'overlay');
}

/** Whether the height of a flex or grid box follows from a width that only its Nifty parent can give it. */
export function awaitsWidth(box: LayoutBox): boolean {
  const { width } = box.properties;
  return fitsHeight(box) && width.unit !== 'px' && !followsContent(width) && !fillsScreen(box);
}

/** A flex or grid box, for a Nifty parent. Like a block in CSS, an unset width fills and an unset height is the content's. */
function measureBlock(box: LayoutBox, layout: Layout<LayoutBox>, round: number): boolean {
  let { width, height } = box.properties;
  const givenHeight = height.unit === 'px' ? limitHeight(box, height.value, undefined) : undefined;
  const extentAt = (across: number | undefined): Extent =>
    layout.measure(box, {
      width: across,
      height: givenHeight,
      padding: ownPadding(box, across ?? 0, givenHeight ?? 0),
    });
  if (fillsScreen(box)) return setMeasured(box.passAt(round), width, height);
  const fitted = followsContent(width) ? extentAt(undefined) : undefined;
  const given = width.unit === 'px' ? width.value : fitted && Math.ceil(fitted.width);
  if (given !== undefined) width = pixels(limitWidth(box, given, undefined));
  // The first round is only there to find the width.
  const across = given !== undefined ? width.value : round > 0 ? box.passAt(round - 1).width : undefined;
  const extent =
    !fitsHeight(box) || across === undefined ? undefined : fitted && across === given ? fitted : extentAt(across);
  if (fitsHeight(box)) height = pixels(limitHeight(box, Math.round(extent?.height ?? 0), undefined));
  else if (givenHeight !== undefined) height = pixels(givenHeight);
  return setMeasured(box.passAt(round), width, height);
}

function marginPixels(margin: Size): number {
  return margin.unit === 'px' ? margin.value : 0;
}

/** The size on one axis that the children give a box; undefined where they have no say. */
function fromChildren(box: LayoutBox, round: number, isWidth: boolean, unit: Unit): Size | undefined {
  const { childLayout = 'vertical', padding } = box.properties;
  if (unit !== 'auto' && unit !== 'sum' && unit !== 'max') return undefined;
  const leading = isWidth ? LEFT : TOP;
  const trailing = isWidth ? RIGHT : BOTTOM;
  let sum = 0;
  let max = 0;
  for (const child of box.children) {
    const pass = child.passAt(round);
    const size = isWidth ? pass.measuredWidth : pass.measuredHeight;
    if (size.unit === 'px') {
      const { margin } = child.properties;
      const extent = size.value + marginPixels(margin[leading]) + marginPixels(margin[trailing]);
      sum += extent;
      max = Math.max(max, extent);
    } else if (unit === 'auto') {
      return AUTO;
    }
  }
  const measures = childLayout === 'vertical' || childLayout === 'horizontal' || childLayout === 'center';
  if (unit === 'auto' && (!measures || box.children.length === 0)) return undefined;
  const adds = unit === 'auto' ? childLayout === (isWidth ? 'horizontal' : 'vertical') : unit === 'sum';
  const content = adds ? sum : max;
  const insets = box.safeInsets[leading] + box.safeInsets[trailing];
  return pixels(content + toPixels(padding[leading], content) + toPixels(padding[trailing], content) + insets);
}

/** The height of the text, the image or the sized children of a box whose own height is a share of its parent's. */
export function heightOfContent(box: LayoutBox): number {
  const { childLayout = 'vertical' } = box.properties;
  if (box.text) return textHeight(box, 0);
  if (childLayout.startsWith('absolute')) return 0;
  return (
    box.imageSize()?.height ??
    fromChildren(box, LAST_ROUND, false, childLayout === 'vertical' ? 'sum' : 'max')?.value ??
    0
  );
}

/** Fixes the width of a wrapping text, if there is one to be had, just before its parent places it. */
export function wrapBeforePlacing(box: LayoutBox, round: number, parent: LayoutBox): void {
  const parentWidth = parent.passAt(round).width;
  const before = round > 0 ? box.passAt(round - 1) : undefined;
  let wrapWidth = before?.wrapWidth ?? 0;
  if (wrapWidth === 0 && parentWidth !== 0) {
    wrapWidth = Math.max(0, before?.width || toPixels(box.properties.width, parentWidth));
    if (wrapWidth > 0 && box.properties.limits) wrapWidth = limitWidth(box, wrapWidth, innerBox(parent, round).width);
  }
  box.setWrapWidth(round, wrapWidth);
  const pass = box.passAt(round);
  pass.askedWidth = wrapWidth > 0 ? pixels(wrapWidth) : pass.measuredWidth;
  pass.askedHeight = wrapWidth > 0 ? pixels(textHeight(box, wrapWidth)) : pass.measuredHeight;
}
