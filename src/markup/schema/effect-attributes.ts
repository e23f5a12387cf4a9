import { EASINGS } from '../../base/values/easing.js';
import { attribute, type Table } from './table.js';
import { BOOLEAN, CALL, COLOR, keyword, LENGTH, NAME, NUMBER, TEXT } from './value-types.js';

/** In the order in which their effects are drawn. */
export const EFFECT_EVENTS = [
  'onShow',
  'onHide',
  'onStartScreen',
  'onEndScreen',
  'onCustom',
  'onActive',
  'onTrue',
  'onHover',
  'onStartHover',
  'onEndHover',
  'onFocus',
  'onLostFocus',
  'onGetFocus',
  'onClick',
  'onChange',
  'onEnabled',
  'onDisabled',
] as const;

/** When an effect starts. */
export type EffectEvent = (typeof EFFECT_EVENTS)[number];

/** The names that `easing` takes. */
export type EasingName = keyof typeof EASINGS;

/** What every effect takes. */
export const EFFECT_ATTRIBUTES = {
  name: attribute(NAME, 'The effect.'),
  length: attribute(NUMBER, 'Milliseconds; 1000, or none for a state.'),
  startDelay: attribute(NUMBER, 'Milliseconds held at time 0.', '0'),
  timeType: attribute(keyword(['linear', 'exp', 'infinite']), 'How time passes.', 'linear'),
  factor: attribute(NUMBER, 'The power for `exp`.', '1'),
  easing: attribute(keyword(Object.keys(EASINGS) as EasingName[]), 'A curve for time.', 'linear'),
  oneShot: attribute(BOOLEAN, 'Ends as soon as it has begun.', 'false'),
  post: attribute(BOOLEAN, 'After the element, before its children.', 'false'),
  overlay: attribute(BOOLEAN, 'After the children.', 'false'),
  neverStopRendering: attribute(BOOLEAN, 'Holds its end value.', 'false'),
  customKey: attribute(NAME, 'The key for `startEffect`.'),
  alternateEnable: attribute(NAME, 'Runs only under this alternate key.'),
  alternateDisable: attribute(NAME, 'Does not run under this one.'),
  onStartEffect: attribute(CALL, 'Called when it starts.'),
  onEndEffect: attribute(CALL, 'Called when it ends.'),
  inherit: attribute(BOOLEAN, 'Ignored: effects always reach children.', 'true'),
};

/** The one attribute that each of these events watches. */
export const WATCHING_ATTRIBUTES: Readonly<Record<string, Table>> = {
  onTrue: { test: attribute(TEXT, 'An expression. The effect holds while it is true.') },
  onChange: { value: attribute(TEXT, 'An expression. The effect starts whenever its value changes.') },
};

export const EFFECT_VALUE_ATTRIBUTES = {
  time: attribute(NUMBER, 'A keyframe, in milliseconds.', '0'),
  value: attribute(NUMBER, 'The value there.', '0'),
  offset: attribute(LENGTH, 'A gradient stop.', '0'),
  color: attribute(COLOR, 'The colour there.', '#fff'),
};
