// The effects that the built-in themes use, and that every game therefore has.

import { defineEffect } from '../../api/EffectType.js';
import { fadeColor, mixColors } from '../../base/values/color.js';
import { mix, type Rect } from '../../base/values/geometry.js';
import type { ImageMode } from '../../base/values/image-mode.js';
import { type Sides, type Size, toPixels } from '../../base/values/size.js';
import { attribute } from '../../markup/schema/table.js';
import { ALPHA, COLOR, COLORS, IMAGE, IMAGE_MODE, LENGTHS, NAME, PIXELS } from '../../markup/schema/value-types.js';
import type { Look } from '../../tree/paint/Canvas.js';
import { keyframed } from './keyframed.js';
import { command } from './target.js';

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

const LOOK_COLORS = ['backgroundColor', 'borderColor', 'shadowColor', 'color'] as const satisfies (keyof Look)[];
const LOOK_LENGTHS = ['borderWidth', 'borderRadius', 'shadowBlur'] as const satisfies (keyof Look)[];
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

export const changeImage = defineEffect({
  doc: 'Shows another image while it lasts.',
  parameters: {
    active: attribute(IMAGE, 'The image while it lasts.'),
    inactive: attribute(IMAGE, "The image afterwards, if not the element's own."),
    imageMode: attribute(IMAGE_MODE, 'The mode of both.', 'normal'),
    imageModeActive: attribute(IMAGE_MODE, 'The mode of the first.'),
    imageModeInactive: attribute(IMAGE_MODE, 'The mode of the second.'),
  },
  create({ element: { node, engine }, parameters }) {
    const show = (file: string | undefined, mode: ImageMode = parameters.imageMode): void => {
      node.substitute = file ? { image: engine.assets.image(file), mode } : undefined;
      node.substitute?.image.whenSettled(() => node.repaint());
      node.repaint();
    };
    return {
      start: () => show(parameters.active, parameters.imageModeActive),
      end: () => show(parameters.inactive, parameters.imageModeInactive),
    };
  },
});

export const changeMouseCursor = defineEffect({
  doc: 'Changes the cursor while it lasts.',
  parameters: { id: attribute(NAME, 'A registered cursor, or a CSS one.', 'pointer') },
  create: ({ nifty, parameters }) => ({
    start: () => nifty.setMouseCursor(parameters.id),
    end: () => nifty.setMouseCursor(undefined),
  }),
});

export const focus = defineEffect({
  doc: 'Gives the focus to the target, or the element.',
  ...command((target) => target.setFocus()),
});
