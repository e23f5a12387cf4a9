import { type Canvas, defineEffect, type EffectFrame } from '../../api/index.js';
import { fadeColor, WHITE } from '../../base/values/color.js';
import { inset } from '../../base/values/geometry.js';
import { toPixels } from '../../base/values/size.js';
import { attribute, type Values } from '../../markup/schema/table.js';
import { ALPHA, BOOLEAN, IMAGE, IMAGE_MODE, LENGTH } from '../../markup/schema/value-types.js';
import { INSET, PULSE, pulse } from './parameters.js';

const OVERLAY = {
  filename: attribute(IMAGE, 'The image.'),
  imageMode: attribute(IMAGE_MODE, 'How it fills its area.', 'normal'),
  alpha: attribute(ALPHA, 'Its alpha.', '#f'),
  ...INSET,
  width: attribute(LENGTH, "Its width, if not the box's."),
  height: attribute(LENGTH, "Its height, if not the box's."),
  center: attribute(BOOLEAN, 'Centres it on the box.', 'false'),
  hideIfNotEnoughSpace: attribute(BOOLEAN, 'Leaves it out if the box is smaller.', 'false'),
  activeBeforeStartDelay: attribute(BOOLEAN, 'Draws it during the delay too.', 'false'),
};

function drawOverlay(
  canvas: Canvas,
  parameters: Values<typeof OVERLAY>,
  { elapsed }: EffectFrame,
  alpha: number,
): void {
  const { box } = canvas;
  const { filename, center, hideIfNotEnoughSpace } = parameters;
  if (!filename || (elapsed < 0 && !parameters.activeBeforeStartDelay)) return;
  const width = parameters.width ? toPixels(parameters.width, box.width) : box.width;
  const height = parameters.height ? toPixels(parameters.height, box.height) : box.height;
  if (hideIfNotEnoughSpace && (width > box.width || height > box.height)) return;
  const x = box.x + (center ? Math.trunc((box.width - width) / 2) : 0);
  const y = box.y + (center ? Math.trunc((box.height - height) / 2) : 0);
  const area = inset({ x, y, width, height }, toPixels(parameters.inset, box.width));
  canvas.drawImage(filename, area, parameters.imageMode, fadeColor(WHITE, parameters.alpha * alpha));
}

export const imageOverlay = defineEffect({
  doc: 'Draws an image over the box.',
  parameters: OVERLAY,
  create: ({ parameters }) => ({ paint: (canvas, frame) => drawOverlay(canvas, parameters, frame, 1) }),
});

export const imageOverlayPulsate = defineEffect({
  doc: 'Draws an image whose alpha pulses.',
  continuous: true,
  parameters: { ...OVERLAY, ...PULSE },
  create: ({ parameters }) => ({
    paint: (canvas, frame) => drawOverlay(canvas, parameters, frame, pulse(parameters, frame)),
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
  create({ element, parameters }) {
    const show = (file: string | undefined, mode = parameters.imageMode): void =>
      element.internals.substituteImage(file, mode);
    return {
      start: () => show(parameters.active, parameters.imageModeActive),
      end: () => show(parameters.inactive, parameters.imageModeInactive),
    };
  },
});
