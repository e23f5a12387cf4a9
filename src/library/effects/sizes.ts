import { type Canvas, defineEffect, type EffectType } from '../../api/index.js';
import { mix } from '../../base/values/geometry.js';
import { attribute } from '../../markup/schema/table.js';
import { FACTOR } from '../../markup/schema/value-types.js';
import { keyframed } from './keyframed.js';
import { PULSE, pulse } from './parameters.js';

type Resize = (canvas: Canvas, factor: number) => void;

const resizeImages: Resize = (canvas, factor) => canvas.scaleImages(Math.max(0, factor));
const resizeText: Resize = (canvas, factor) => canvas.scaleText(Math.max(0, factor));

function growing(resize: Resize): EffectType {
  return defineEffect({
    motion: true,
    parameters: {
      startSize: attribute(FACTOR, 'The first factor.', '1'),
      endSize: attribute(FACTOR, 'The last factor.', '2'),
      maxSize: attribute(FACTOR, 'The factor at the centre of a hover area.'),
    },
    create: ({ parameters: { startSize, endSize, maxSize }, values }) => ({
      paint: (canvas, frame) =>
        resize(canvas, keyframed(values, frame) ?? mix(startSize, maxSize ?? endSize, frame.time)),
    }),
  });
}

function pulsing(resize: Resize): EffectType {
  return defineEffect({
    motion: true,
    continuous: true,
    parameters: {
      startSize: attribute(FACTOR, 'The smallest size.', '0%'),
      endSize: attribute(FACTOR, 'The largest size.', '100%'),
      ...PULSE,
    },
    create: ({ parameters }) => ({
      paint: (canvas, frame) => resize(canvas, mix(parameters.startSize, parameters.endSize, pulse(parameters, frame))),
    }),
  });
}

export const imageSize = defineEffect({
  doc: 'Scales each image about its centre. Takes keyframes.',
  ...growing(resizeImages),
});
export const textSize = defineEffect({
  doc: 'Scales each line of text about its centre. Takes keyframes.',
  ...growing(resizeText),
});
export const imageSizePulsate = defineEffect({ doc: 'Makes images pulse in size.', ...pulsing(resizeImages) });
export const textSizePulsate = defineEffect({ doc: 'Makes text pulse in size.', ...pulsing(resizeText) });
