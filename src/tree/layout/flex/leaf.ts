import { Align, type MeasureFunction, MeasureMode } from 'yoga-layout/load';
import { exactPixels, NO_SIDES } from '../../../base/values/size.js';
import { limitWidth } from '../content-width.js';
import { heightAt, reflows, wrapWidthOf } from '../css-child.js';
import type { CssValues, LayoutBox } from '../LayoutBox.js';
import { type FlexStyle, isRow } from './flex-style.js';

/** What Nifty's rules measured, before any text in it was wrapped. */
function measuredWidthOf(box: LayoutBox): number {
  return exactPixels(box.passAt(0).measuredWidth, undefined) ?? 0;
}

/** Yoga adds the padding of a grid itself. */
function widthIn(box: LayoutBox, offered: number, mode: MeasureMode): number {
  if (mode === MeasureMode.Exactly) return offered;
  if (box.layout) {
    const widest = box.layout.measure(box, { width: undefined, height: undefined, padding: NO_SIDES }).width;
    // Along a row, a box starts from its widest content, and shrinks from there.
    const fits = mode === MeasureMode.AtMost && offered < widest && !(box.parent && isRow(box.parent.properties.css));
    return fits ? Math.max(offered, box.layout.minContentWidth(box)) : widest;
  }
  if (!box.wraps || !box.text) return measuredWidthOf(box);
  return mode === MeasureMode.AtMost ? Math.min(box.text.width, wrapWidthOf(offered)) : box.text.width;
}

/** Yoga holds on to this function, which must not keep a box alive that the game has dropped. */
export function measureFunction(held: WeakRef<LayoutBox>): MeasureFunction {
  return (offered, mode) => {
    const box = held.deref() as LayoutBox;
    const width = widthIn(box, offered, mode);
    // Yoga applies the limits afterwards, and keeps the height.
    return { width, height: heightAt(box, limitWidth(box, width, undefined), NO_SIDES) };
  };
}

/**
 * A call back from Yoga costs many times what a node does. So where a box's content has one size, and that size is what
 * the box would get, it is written into the style. Tells whether Yoga may still have to ask.
 */
export function withContentSize(
  box: LayoutBox,
  style: FlexStyle,
  parent: CssValues,
): [style: FlexStyle, isAsked: boolean] {
  if (reflows(box)) return [style, true];
  const [width, height] = [measuredWidthOf(box), exactPixels(box.measuredHeight, undefined) ?? 0];
  const { css } = box.properties;
  if (style.aspectRatio !== undefined || css.position === 'absolute') return [style, width + height > 0];
  const stretches =
    style.alignSelf === Align.Auto ? (parent.alignItems ?? 'stretch') === 'stretch' : style.alignSelf === Align.Stretch;
  const [setsWidth, setsHeight] = isRow(parent) ? [true, !stretches] : [!stretches, true];
  const sized = {
    ...style,
    width: style.width ?? (setsWidth && width > 0 ? width : undefined),
    height: style.height ?? (setsHeight && height > 0 ? height : undefined),
  };
  return [sized, (sized.width === undefined && width > 0) || (sized.height === undefined && height > 0)];
}
