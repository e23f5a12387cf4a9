import type { EffectDefinition } from '../markup/definitions.js';
import type { EffectPhase } from '../paint/PaintNode.js';
import type { EFFECT_ATTRIBUTES, EffectEvent, HOVER_ATTRIBUTES } from '../schema/effect-attributes.js';
import type { Values } from '../schema/table.js';
import { EASINGS, type Easing } from '../values/easing.js';
import type { Point, Rect } from '../values/geometry.js';
import { toPixels } from '../values/size.js';

export type EffectSettings = Values<typeof EFFECT_ATTRIBUTES>;
export type HoverArea = Values<typeof HOVER_ATTRIBUTES>;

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
  'onHover',
  'onFocus',
  'onEnabled',
  'onDisabled',
  'onHide',
  'onEndScreen',
];
const ENDLESS: readonly EffectEvent[] = ['onActive', 'onHover', 'onStartHover', 'onFocus', 'onEnabled', 'onDisabled'];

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

/** From 1 at the centre of a hover area to 0 at its edge; undefined outside it. */
export function falloffAt(area: HoverArea, box: Rect, point: Point): number | undefined {
  const width = area.hoverWidth ? toPixels(area.hoverWidth, box.width) : box.width;
  const height = area.hoverHeight ? toPixels(area.hoverHeight, box.height) : box.height;
  const across = Math.abs(point.x - box.x - box.width / 2) / (width / 2);
  const down = Math.abs(point.y - box.y - box.height / 2) / (height / 2);
  if (!(across <= 1 && down <= 1)) return undefined;
  const distance = { none: 0, horizontal: across, vertical: down, both: Math.hypot(across, down) };
  return area.hoverFalloffType === 'linear' ? Math.max(0, 1 - distance[area.hoverFalloffConstraint]) : 1;
}
