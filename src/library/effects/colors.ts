import { defineEffect } from '../../api/EffectType.js';
import { mixColors } from '../../base/values/color.js';
import { attribute } from '../../markup/schema/table.js';
import { COLOR, keyword } from '../../markup/schema/value-types.js';
import { COLOR_RANGE, PULSE, pulse } from './parameters.js';

export const alphaHide = defineEffect({
  doc: 'Keeps the element invisible until the effect ends.',
  create: () => ({ paint: (canvas) => canvas.fade(0) }),
});

export const changeColor = defineEffect({
  doc: 'Replaces the colour of text and backgrounds.',
  parameters: { color: attribute(COLOR, 'The colour.', '#fff') },
  create: ({ parameters }) => ({ paint: (canvas) => canvas.setColor(parameters.color) }),
});

export const textColorAnimated = defineEffect({
  doc: 'Replaces that colour with one that changes over time.',
  parameters: COLOR_RANGE,
  create: ({ parameters: { startColor, endColor } }) => ({
    paint: (canvas, { time }) => canvas.setColor(mixColors(startColor, endColor, time)),
  }),
});

export const colorPulsate = defineEffect({
  doc: 'Replaces that colour with one that pulses.',
  continuous: true,
  parameters: { ...COLOR_RANGE, ...PULSE },
  create: ({ parameters }) => ({
    paint: (canvas, frame) =>
      canvas.setColor(mixColors(parameters.startColor, parameters.endColor, pulse(parameters, frame))),
  }),
});

export const blendMode = defineEffect({
  doc: 'Sets how what follows is blended.',
  parameters: { blendMode: attribute(keyword(['blend', 'multiply', 'add']), 'The mode.', 'blend') },
  create: ({ parameters }) => ({ paint: (canvas) => canvas.setBlendMode(parameters.blendMode) }),
});
