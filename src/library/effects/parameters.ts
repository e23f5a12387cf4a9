import type { EffectFrame } from '../../api/index.js';
import { attribute, type Values } from '../../markup/schema/table.js';
import { BOOLEAN, COLOR, keyword, LENGTH, NUMBER } from '../../markup/schema/value-types.js';

export const COLOR_RANGE = {
  startColor: attribute(COLOR, 'The colour at the start.', '#0000'),
  endColor: attribute(COLOR, 'The colour at the end.', '#ffff'),
};

export const INSET = { inset: attribute(LENGTH, 'Smaller than the box on each side.', '0') };

export const PULSE = {
  period: attribute(NUMBER, 'Milliseconds of one pulse.', '1000'),
  pulsateType: attribute(keyword(['sin', 'sinRaised', 'rectangle']), 'The shape of the pulse.', 'sin'),
  cycle: attribute(BOOLEAN, '`false` stops after half a period.', 'true'),
  reverse: attribute(BOOLEAN, 'Starts half a period later.', 'false'),
};

const WAVES = {
  sin: (angle: number): number => Math.abs(Math.sin(angle)),
  sinRaised: (angle: number): number => (1 - Math.cos(angle)) / 2,
  rectangle: (angle: number): number => (Math.sin(angle) > 0 ? 1 : 0),
};

/** From 0 to 1. */
export function pulse({ period, pulsateType, cycle, reverse }: Values<typeof PULSE>, { elapsed }: EffectFrame): number {
  const periods = period > 0 ? Math.max(0, elapsed) / period : 0;
  return WAVES[pulsateType](Math.PI * ((cycle ? periods : Math.min(0.5, periods)) + (reverse ? 0.5 : 0)));
}
