import { EASINGS, type Easing } from '../../base/values/easing.js';
import type { EffectDefinition } from '../../markup/definitions.js';
import type { EFFECT_ATTRIBUTES, EffectEvent } from '../../markup/schema/effect-attributes.js';
import type { Values } from '../../markup/schema/table.js';
import type { EffectPhase } from '../../tree/paint/PaintNode.js';

export type EffectSettings = Values<typeof EFFECT_ATTRIBUTES>;

export interface Timing {
  readonly delay: number;
  /** Infinite for an effect that is at its end value at once and never ends. */
  readonly length: number;
  readonly ease: Easing;
  /** Whether it is still drawn when its time is up. */
  readonly holds: boolean;
  readonly phase: EffectPhase;
}

const DEFAULT_LENGTH = 1000;
const HOLDING: readonly EffectEvent[] = [
  'onActive',
  'onTrue',
  'onHover',
  'onFocus',
  'onEnabled',
  'onDisabled',
  'onHide',
  'onEndScreen',
];
const ENDLESS: readonly EffectEvent[] = [
  'onActive',
  'onTrue',
  'onHover',
  'onStartHover',
  'onFocus',
  'onEnabled',
  'onDisabled',
];

export function timingOf({ event }: EffectDefinition, settings: EffectSettings, lastKeyframe: number): Timing {
  const { timeType, factor, oneShot, overlay, post } = settings;
  const unset = ENDLESS.includes(event) ? Number.POSITIVE_INFINITY : DEFAULT_LENGTH;
  const length = timeType === 'infinite' ? Number.POSITIVE_INFINITY : lastKeyframe || (settings.length ?? unset);
  const easing = EASINGS[settings.easing];
  return {
    delay: Math.max(0, settings.startDelay),
    length: oneShot ? 0 : Math.max(0, length),
    ease: timeType === 'exp' ? (time) => easing(time ** Math.max(0, factor)) : easing,
    holds: settings.neverStopRendering || (HOLDING.includes(event) && !oneShot),
    phase: overlay ? 'overlay' : post ? 'post' : 'pre',
  };
}

export function runsUnder(
  alternateKey: string | undefined,
  { alternateEnable, alternateDisable }: EffectSettings,
): boolean {
  return (
    (!alternateEnable || alternateEnable === alternateKey) && (!alternateDisable || alternateDisable !== alternateKey)
  );
}
