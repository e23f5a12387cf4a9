import type { EffectFrame } from '../../api/index.js';
import { mix } from '../../base/values/geometry.js';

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
