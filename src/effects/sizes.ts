import type { Canvas } from '../paint/Canvas.js';
import { defineEffect, type EffectType } from '../runtime/EffectType.js';
import { attribute } from '../schema/table.js';
import { FACTOR } from '../schema/value-types.js';
import { mix } from '../values/geometry.js';
import { keyframed, PULSE, pulse } from './parameters.js';

type Resize = (canvas: Canvas, factor: number) => void;

const resizeImages: Resize = (canvas, factor) => canvas.scaleImages(Math.max(0, factor));
const resizeText: Resize = (canvas, factor) => canvas.scaleText(Math.max(0, factor));

function growing(doc: string, resize: Resize): EffectType {
  return defineEffect({
    doc,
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

function pulsing(doc: string, resize: Resize): EffectType {
  return defineEffect({
    doc,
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

export const imageSize = growing('Scales each image about its centre. Takes keyframes.', resizeImages);
export const textSize = growing('Scales each line of text about its centre. Takes keyframes.', resizeText);
export const imageSizePulsate = pulsing('Makes images pulse in size.', resizeImages);
export const textSizePulsate = pulsing('Makes text pulse in size.', resizeText);
