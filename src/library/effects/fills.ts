import { defineEffect, type Element, type Rect } from '../../api/index.js';
import { mixColors } from '../../base/values/color.js';

import { type Sides, type Size, toPixels } from '../../base/values/size.js';
import { attribute } from '../../markup/schema/table.js';
import { BOOLEAN, COLOR, COLORS, keyword, LENGTH, LENGTHS } from '../../markup/schema/value-types.js';
import { COLOR_RANGE, PULSE, pulse } from './parameters.js';

const WIDTH = { width: attribute(LENGTH, "A width about the centre; percentages are of the parent's.") };

function barOver(box: Rect, width: Size | undefined, element: Element): Rect {
  if (!width) return box;
  const pixels = toPixels(width, (element.getParent() ?? element).internals.box.width);
  return { x: box.x + Math.trunc(box.width / 2) - Math.trunc(pixels / 2), y: box.y, width: pixels, height: box.height };
}

export const colorBar = defineEffect({
  doc: 'Fills the box with a colour.',
  parameters: {
    color: attribute(COLOR, 'The colour.', '#fff'),
    ...WIDTH,
    inset: attribute(LENGTHS, 'Smaller than the box on each side.', '0'),
  },
  create: ({ element, parameters }) => ({
    paint(canvas) {
      const bar = barOver(canvas.box, parameters.width, element);
      const [top, right, bottom, left] = sidesIn(parameters.inset, { ...bar, width: bar.height });
      const area = {
        x: bar.x + left,
        y: bar.y + top,
        width: bar.width - left - right,
        height: bar.height - top - bottom,
      };
      canvas.fillRect(area, parameters.color);
    },
  }),
});

export const renderQuad = defineEffect({
  doc: 'Fills the box with a colour that changes over time.',
  parameters: { ...COLOR_RANGE, ...WIDTH },
  create: ({ element, parameters: { startColor, endColor, width } }) => ({
    paint: (canvas, { time }) =>
      canvas.fillRect(barOver(canvas.box, width, element), mixColors(startColor, endColor, time)),
  }),
});

export const pulsate = defineEffect({
  doc: 'Fills the box with a colour that pulses.',
  continuous: true,
  parameters: {
    ...COLOR_RANGE,
    ...WIDTH,
    ...PULSE,
    changeColorOnly: attribute(BOOLEAN, 'Recolours the element instead.', 'false'),
  },
  create: ({ element, parameters }) => ({
    paint(canvas, frame) {
      if (frame.elapsed < 0) return;
      const color = mixColors(parameters.startColor, parameters.endColor, pulse(parameters, frame));
      if (parameters.changeColorOnly) canvas.setColor(color);
      else canvas.fillRect(barOver(canvas.box, parameters.width, element), color);
    },
  }),
});

export const gradient = defineEffect({
  doc: 'Fills the box through the `offset` and `color` of each `<value>`.',
  parameters: { direction: attribute(keyword(['vertical', 'horizontal']), 'The axis.', 'vertical') },
  create: ({ parameters, values }) => ({
    paint(canvas, { elapsed }) {
      if (elapsed < 0) return;
      const { x, y, width, height } = canvas.box;
      const isVertical = parameters.direction === 'vertical';
      const stops = values.map(({ offset, color }) => ({ at: toPixels(offset, isVertical ? height : width), color }));
      for (const [index, { at, color: from }] of stops.entries()) {
        const next = stops[index + 1];
        if (!next) break;
        if (isVertical)
          canvas.fillGradient({ x, y: y + at, width, height: next.at - at }, [from, from, next.color, next.color]);
        else canvas.fillGradient({ x: x + at, y, width: next.at - at, height }, [from, next.color, next.color, from]);
      }
    },
  }),
});

function sidesIn([top, right, bottom, left]: Sides<Size>, { width, height }: Rect): Sides<number> {
  return [toPixels(top, height), toPixels(right, width), toPixels(bottom, height), toPixels(left, width)];
}

export const border = defineEffect({
  doc: 'Draws lines just outside the box.',
  parameters: {
    border: attribute(LENGTHS, 'Their widths.', '1px'),
    color: attribute(COLORS, 'Their colours.', '#fff'),
    inset: attribute(LENGTHS, 'Moves them inward.', '0'),
  },
  create: ({ parameters }) => ({
    paint(canvas) {
      const { box } = canvas;
      const [top, right, bottom, left] = sidesIn(parameters.border, box);
      const [inTop, inRight, inBottom, inLeft] = sidesIn(parameters.inset, box);
      const [topColor, rightColor, bottomColor, leftColor] = parameters.color;
      const x = box.x + inLeft - left;
      const y = box.y + inTop - top;
      const width = box.width - inLeft - inRight + left + right;
      const height = box.height - inTop - inBottom + top + bottom;
      canvas.fillRect({ x, y, width: left, height }, leftColor);
      canvas.fillRect({ x: x + width - right, y, width: right, height }, rightColor);
      canvas.fillRect({ x, y, width, height: top }, topColor);
      canvas.fillRect({ x, y: y + height - bottom, width, height: bottom }, bottomColor);
    },
  }),
});
