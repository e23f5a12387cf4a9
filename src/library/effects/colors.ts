import { type Canvas, defineEffect } from '../../api/index.js';
import { fadeColor, mixColors } from '../../base/values/color.js';
import { mix } from '../../base/values/geometry.js';
import { attribute } from '../../markup/schema/table.js';
import { ALPHA, COLOR, keyword, PIXELS } from '../../markup/schema/value-types.js';
import { keyframed } from './keyframed.js';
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

export const fade = defineEffect({
  doc: 'Multiplies the alpha of the element and its children. Takes keyframes.',
  parameters: {
    start: attribute(ALPHA, 'The first alpha; `#0` if unset.'),
    end: attribute(ALPHA, 'The last alpha; `#f` if unset.'),
    startColor: attribute(ALPHA, 'An older word for `start`.', '#0'),
    endColor: attribute(ALPHA, 'An older word for `end`.', '#f'),
  },
  create: ({ parameters: { startColor, endColor, start = startColor, end = endColor }, values }) => ({
    paint: (canvas, frame) => canvas.fade(keyframed(values, frame) ?? mix(start, end, frame.time)),
  }),
});

const LOOK_COLORS = [
  'backgroundColor',
  'borderColor',
  'shadowColor',
  'color',
] as const satisfies (keyof Canvas['look'])[];
const LOOK_LENGTHS = ['borderWidth', 'borderRadius', 'shadowBlur'] as const satisfies (keyof Canvas['look'])[];
const NEW_COLOR = attribute(COLOR, 'The new colour.');
const NEW_LENGTH = attribute(PIXELS, 'The new length.');

export const restyle = defineEffect({
  doc: "Blends the element's own colours, border and shadow to new values. Its children keep theirs.",
  parameters: {
    backgroundColor: NEW_COLOR,
    borderColor: NEW_COLOR,
    shadowColor: NEW_COLOR,
    color: NEW_COLOR,
    borderWidth: NEW_LENGTH,
    borderRadius: NEW_LENGTH,
    shadowBlur: NEW_LENGTH,
  },
  create: ({ parameters }) => ({
    paint({ look }, { time }) {
      for (const name of LOOK_COLORS) {
        const color = parameters[name];
        if (color !== undefined) look[name] = mixColors(look[name] ?? fadeColor(color, 0), color, time);
      }
      for (const name of LOOK_LENGTHS) look[name] = mix(look[name], parameters[name] ?? look[name], time);
    },
  }),
});
