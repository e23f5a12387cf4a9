import { defineEffect } from '../../api/EffectType.js';
import type { Element } from '../../api/Element.js';
import { mixColors } from '../../base/values/color.js';
import { inset, type Rect } from '../../base/values/geometry.js';
import { type Size, toPixels } from '../../base/values/size.js';
import { attribute } from '../../markup/schema/table.js';
import { BOOLEAN, COLOR, keyword, LENGTH } from '../../markup/schema/value-types.js';
import { COLOR_RANGE, INSET, PULSE, pulse } from './parameters.js';

const WIDTH = { width: attribute(LENGTH, "A width about the centre; percentages are of the parent's.") };

function barOver(box: Rect, width: Size | undefined, { node }: Element): Rect {
  if (!width) return box;
  const pixels = toPixels(width, (node.parent ?? node).width);
  return { x: box.x + Math.trunc(box.width / 2) - Math.trunc(pixels / 2), y: box.y, width: pixels, height: box.height };
}

export const colorBar = defineEffect({
  doc: 'Fills the box with a colour.',
  parameters: { color: attribute(COLOR, 'The colour.', '#fff'), ...WIDTH, ...INSET },
  create: ({ element, parameters }) => ({
    paint(canvas) {
      const bar = barOver(canvas.box, parameters.width, element);
      canvas.fillRect(inset(bar, toPixels(parameters.inset, bar.height)), parameters.color);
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
    paint(canvas) {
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
