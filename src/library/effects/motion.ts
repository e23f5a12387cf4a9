import { defineEffect, type EffectFrame, type Point, type Rect } from '../../api/index.js';
import { mix } from '../../base/values/geometry.js';
import { type Size, toPixels } from '../../base/values/size.js';
import { attribute } from '../../markup/schema/table.js';
import { BOOLEAN, keyword, LENGTH, NUMBER, PIXELS } from '../../markup/schema/value-types.js';
import { keyframed } from './keyframed.js';
import { TARGET } from './target.js';

const MODES = ['in', 'out', 'fromOffset', 'toOffset', 'fromPosition', 'toPosition'] as const;
const DIRECTIONS = ['left', 'right', 'top', 'bottom'] as const;

/** The offset that puts a box just off the screen. */
function offScreen(
  direction: (typeof DIRECTIONS)[number] | undefined,
  box: Rect,
  screen: { width: number; height: number },
): Point {
  const x = direction === 'left' ? -box.x - box.width : direction === 'right' ? screen.width - box.x : 0;
  const y = direction === 'top' ? -box.y - box.height : direction === 'bottom' ? screen.height - box.y : 0;
  return { x, y };
}

export const move = defineEffect({
  doc: 'Moves the element to or from its place.',
  motion: true,
  parameters: {
    mode: attribute(keyword(MODES), 'Where it comes from or goes to.', 'in'),
    direction: attribute(keyword(DIRECTIONS), 'The screen edge, for `in` and `out`.'),
    offsetX: attribute(PIXELS, 'For the offset modes.', '0'),
    offsetY: attribute(PIXELS, 'For the offset modes.', '0'),
    ...TARGET,
  },
  create({ nifty, parameters: { mode, direction, offsetX, offsetY, targetElement }, find }) {
    const target = mode.endsWith('Position') ? find(targetElement) : undefined;
    const isOffset = mode.endsWith('Offset');
    const arrives = mode === 'in' || mode.startsWith('from');
    const offset = { x: offsetX, y: offsetY };
    const farEnd = (box: Rect): Point => {
      if (target) return { x: target.internals.box.x - box.x, y: target.internals.box.y - box.y };
      return isOffset ? offset : offScreen(direction, box, nifty.getScreenSize());
    };
    return {
      paint(canvas, { time }) {
        const { x, y } = farEnd(canvas.box);
        const share = arrives ? 1 - time : time;
        canvas.translate(Math.round(x * share), Math.round(y * share));
      },
    };
  },
});

export const autoScroll = defineEffect({
  doc: 'Moves the element vertically, as credits roll.',
  parameters: { start: attribute(PIXELS, 'The first offset.', '0'), end: attribute(PIXELS, 'The last offset.', '0') },
  create: ({ parameters: { start, end } }) => ({
    paint: (canvas, { time }) => canvas.translate(0, Math.round(mix(start, end, time))),
  }),
});

/** From -1 to 1. It depends on the time alone, so that a frame can be drawn again and tested. */
function jitter(seed: number): number {
  return ((Math.abs(Math.sin(seed * 12.9898)) * 43758.5453) % 2) - 1;
}

export const shake = defineEffect({
  doc: 'Shakes the element, less and less until the effect ends.',
  motion: true,
  continuous: true,
  parameters: {
    distance: attribute(PIXELS, 'The largest offset.', '10'),
    global: attribute(BOOLEAN, 'Shakes the whole screen.', 'true'),
  },
  create({ element, parameters: { distance, global } }) {
    const offsetAt = ({ elapsed, time, isEndless }: EffectFrame): Point => {
      const reach = elapsed < 0 ? 0 : distance * (isEndless ? 1 : 1 - time);
      return { x: Math.round(reach * jitter(elapsed + 1)), y: Math.round(reach * jitter(elapsed + 1.5)) };
    };
    if (global) {
      const { internals } = element;
      return {
        update: (frame) => internals.displaceScreen(offsetAt(frame)),
        end: () => internals.displaceScreen({ x: 0, y: 0 }),
      };
    }
    return {
      paint(canvas, frame) {
        const { x, y } = offsetAt(frame);
        canvas.translate(x, y);
      },
    };
  },
});

export const followMouse = defineEffect({
  doc: 'Draws the element beside the pointer, within the screen.',
  continuous: true,
  parameters: {
    offsetX: attribute(PIXELS, 'Right of the pointer.', '20'),
    offsetY: attribute(PIXELS, 'Below the pointer.', '20'),
  },
  create: ({ nifty, parameters: { offsetX, offsetY } }) => ({
    paint(canvas) {
      const pointer = nifty.getPointerPosition();
      if (!pointer) return;
      const { x, y, width, height } = canvas.box;
      const screen = nifty.getScreenSize();
      const left = Math.min(pointer.x + offsetX, screen.width - width);
      const top = Math.min(pointer.y + offsetY, screen.height - height);
      canvas.translate(Math.round(left - x), Math.round(top - y));
    },
  }),
});

const PIVOT = {
  pivotX: attribute(LENGTH, 'The fixed point, from the left.', '50%'),
  pivotY: attribute(LENGTH, 'The fixed point, from the top.', '50%'),
};

function pivotIn({ x, y, width, height }: Rect, { pivotX, pivotY }: { pivotX: Size; pivotY: Size }): Point {
  return { x: x + toPixels(pivotX, width), y: y + toPixels(pivotY, height) };
}

export const scale = defineEffect({
  doc: 'Scales the element with its children. Takes keyframes.',
  motion: true,
  parameters: {
    start: attribute(NUMBER, 'The first factor.', '1'),
    end: attribute(NUMBER, 'The last factor.', '1'),
    ...PIVOT,
  },
  create: ({ parameters, values }) => ({
    paint(canvas, frame) {
      const factor = Math.max(0, keyframed(values, frame) ?? mix(parameters.start, parameters.end, frame.time));
      canvas.scale(factor, factor, pivotIn(canvas.box, parameters));
    },
  }),
});

export const rotate = defineEffect({
  doc: 'Turns the element with its children, clockwise. Takes keyframes.',
  motion: true,
  parameters: {
    start: attribute(NUMBER, 'The first angle, in degrees.', '0'),
    end: attribute(NUMBER, 'The last angle.', '0'),
    ...PIVOT,
  },
  create: ({ parameters, values }) => ({
    paint(canvas, frame) {
      const degrees = keyframed(values, frame) ?? mix(parameters.start, parameters.end, frame.time);
      canvas.rotate((degrees * Math.PI) / 180, pivotIn(canvas.box, parameters));
    },
  }),
});
