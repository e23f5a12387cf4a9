import { AUTO, BOTTOM, LEFT, pixels, RIGHT, type Size, sameSize, TOP, toPixels } from '../../base/values/size.js';
import type { LayoutBox, Pass } from './LayoutBox.js';

export function textHeight({ text, properties }: LayoutBox, wrapWidth: number): number {
  if (!text) return 0;
  const { textLineHeight, textMinHeight } = properties;
  const natural = text.font.lineHeight;
  const height = text.linesAt(wrapWidth).length * (textLineHeight ? toPixels(textLineHeight, natural) : natural);
  return textMinHeight ? Math.max(height, toPixels(textMinHeight, natural)) : height;
}

/** Stores a measured size, and tells whether it differs from the last. */
export function setMeasured(pass: Pass, width: Size, height: Size): boolean {
  const changed = !sameSize(pass.measuredWidth, width) || !sameSize(pass.measuredHeight, height);
  pass.measuredWidth = pass.askedWidth = width;
  pass.measuredHeight = pass.askedHeight = height;
  return changed;
}

/** Measures a box whose children are measured, and tells whether the result changed. */
export function measure(box: LayoutBox, round: number): boolean {
  const { properties, text } = box;
  let { width, height } = properties;
  const wrapWidth = box.wraps && round > 0 ? box.passAt(round - 1).wrapWidth : 0;
  if (wrapWidth > 0) {
    if (width.unit !== '*') width = pixels(wrapWidth);
    return setMeasured(box.passAt(round), width, pixels(textHeight(box, wrapWidth)));
  }
  if (!box.wraps) {
    box.wrapWidth = 0;
    const image = box.imageSize();
    if (width.unit === 'auto' && (text || image)) width = pixels(text?.width ?? image?.width ?? 0);
    if (height.unit === 'auto' && (text || image)) height = pixels(image?.height ?? textHeight(box, 0));
  }
  if (properties.childLayout || box.children.length > 0) {
    width = fromChildren(box, round, true) ?? width;
    height = fromChildren(box, round, false) ?? height;
  }
  return setMeasured(box.passAt(round), width, height);
}

function marginPixels(margin: Size): number {
  return margin.unit === 'px' ? margin.value : 0;
}

/** The size on one axis that the children give a box; undefined where they have no say. */
function fromChildren(box: LayoutBox, round: number, isWidth: boolean): Size | undefined {
  const { childLayout = 'vertical', padding, width, height } = box.properties;
  const { unit } = isWidth ? width : height;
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
  return pixels(content + toPixels(padding[leading], content) + toPixels(padding[trailing], content));
}

/** Fixes the width of a wrapping text, if there is one to be had, just before its parent places it. */
export function wrapBeforePlacing(box: LayoutBox, round: number, parentWidth: number): void {
  const before = round > 0 ? box.passAt(round - 1) : undefined;
  let wrapWidth = before?.wrapWidth ?? 0;
  if (wrapWidth === 0 && parentWidth !== 0) {
    wrapWidth = Math.max(0, before?.width || toPixels(box.properties.width, parentWidth));
  }
  box.setWrapWidth(round, wrapWidth);
  const pass = box.passAt(round);
  pass.askedWidth = wrapWidth > 0 ? pixels(wrapWidth) : pass.measuredWidth;
  pass.askedHeight = wrapWidth > 0 ? pixels(textHeight(box, wrapWidth)) : pass.measuredHeight;
}
