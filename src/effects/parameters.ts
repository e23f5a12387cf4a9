import type { EffectFrame } from '../animation/Effect.js';
import { attribute, type Values } from '../schema/table.js';
import { BOOLEAN, COLOR, ELEMENT_ID, keyword, LENGTH, NUMBER } from '../schema/value-types.js';
import { mix } from '../values/geometry.js';

export const TARGET = { targetElement: attribute(ELEMENT_ID, 'An id, `#part`, `#parent` or `#parent#id`.') };

export const COLOR_RANGE = {
  startColor: attribute(COLOR, 'The colour at the start.', '#0000'),
  endColor: attribute(COLOR, 'The colour at the end.', '#ffff'),
};

export const INSET = { inset: attribute(LENGTH, 'Smaller than the box on each side.', '0') };

export const PULSE = {
  period: attribute(NUMBER, 'Milliseconds of one pulse.', '1000'),
  pulsateType: attribute(keyword(['sin', 'sinRaised', 'rectangle']), 'The shape of the pulse.', 'sin'),
  cycle: attribute(BOOLEAN, '`false` stops after one period.', 'true'),
  reverse: attribute(BOOLEAN, 'From the end value to the start value.', 'false'),
};

const WAVES = {
  sin: (angle: number): number => Math.abs(Math.sin(angle)),
  sinRaised: (angle: number): number => (1 - Math.cos(angle)) / 2,
  rectangle: (angle: number): number => (Math.sin(angle) > 0 ? 1 : 0),
};

/** From 0 to 1. */
export function pulse({ period, pulsateType, cycle, reverse }: Values<typeof PULSE>, { elapsed }: EffectFrame): number {
  const periods = period > 0 ? Math.max(0, elapsed) / period : 0;
  const value = WAVES[pulsateType](Math.PI * (cycle ? periods : Math.min(1, periods)));
  return reverse ? 1 - value : value;
}

/** The value that keyframes give at an effect's time; undefined without any. */
export function keyframed(
  keyframes: readonly { time: number; value: number }[],
  { time }: EffectFrame,
): number | undefined {
  if (keyframes.length === 0) return undefined;
  const sorted = keyframes.toSorted((a, b) => a.time - b.time);
  const at = time * (sorted.at(-1)?.time ?? 0);
  const before = sorted.findLast((frame) => frame.time <= at);
  const after = sorted.find((frame) => frame.time > at);
  if (!before || !after) return (before ?? after)?.value;
  return mix(before.value, after.value, (at - before.time) / (after.time - before.time));
}
