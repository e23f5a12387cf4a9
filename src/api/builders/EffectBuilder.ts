import { type Attributes, dictionary, type EffectDefinition, type Tagged } from '../../markup/definitions.js';
import { type EasingName, EFFECT_ATTRIBUTES, type EffectEvent } from '../../markup/schema/effect-attributes.js';
import { addSetters } from './add-setters.js';

type Plain = string | number | boolean;

export function asAttributes(values: Readonly<Record<string, Plain | undefined>>): Attributes {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return dictionary(Object.fromEntries(given.map(([name, value]) => [name, String(value)])));
}

/** One effect, for `onStartScreenEffect` and its like. */
export class EffectBuilder {
  private readonly attributes: Attributes;
  private readonly values: Tagged[] = [];
  private readonly callbacks: { onStart?: () => void; onEnd?: () => void } = {};

  constructor(name: string) {
    this.attributes = dictionary({ name });
  }

  /** Sets a parameter of this kind of effect. */
  effectParameter(name: string, value: Plain): this {
    this.attributes[name] = String(value);
    return this;
  }

  /** Sets several at once. */
  effectParameters(parameters: Readonly<Record<string, Plain>>): this {
    Object.assign(this.attributes, asAttributes(parameters));
    return this;
  }

  /** Adds a keyframe or a gradient stop. */
  effectValue(value: { time: number; value: number } | { offset: string | number; color: string }): this {
    this.values.push({ attributes: asAttributes(value) });
    return this;
  }

  /** A curve for time. */
  easing(value: EasingName): this {
    return this.effectParameter('easing', value);
  }

  /** `method(args)` on the controller, or a function. */
  onStartEffectCallback(callback: string | (() => void)): this {
    if (typeof callback === 'string') return this.effectParameter('onStartEffect', callback);
    this.callbacks.onStart = callback;
    return this;
  }

  /** `method(args)` on the controller, or a function. */
  onEndEffectCallback(callback: string | (() => void)): this {
    if (typeof callback === 'string') return this.effectParameter('onEndEffect', callback);
    this.callbacks.onEnd = callback;
    return this;
  }

  /** @internal */
  toEffect(event: EffectEvent): EffectDefinition {
    return { event, attributes: dictionary(this.attributes), values: [...this.values], ...this.callbacks };
  }
}

const { name: _name, onStartEffect: _onStart, onEndEffect: _onEnd, ...SETTINGS } = EFFECT_ATTRIBUTES;

/** @internal */
export const EFFECT_SETTERS = addSetters(EffectBuilder, SETTINGS, (builder, name, value) =>
  builder.effectParameter(name, value as Plain),
);

// "npm run generate" writes the rest of this file from the schema.
export interface EffectBuilder {
  /** Milliseconds; 1000, or none for a state. */
  length(value: number): this;
  /** Milliseconds held at time 0. The default is `0`. */
  startDelay(value: number): this;
  /** How time passes. The default is `linear`. */
  timeType(value: 'linear' | 'exp' | 'infinite'): this;
  /** The power for `exp`. The default is `1`. */
  factor(value: number): this;
  /** Ends as soon as it has begun. The default is `false`. */
  oneShot(value?: boolean): this;
  /** After the element, before its children. The default is `false`. */
  post(value?: boolean): this;
  /** After the children. The default is `false`. */
  overlay(value?: boolean): this;
  /** Holds its end value. The default is `false`. */
  neverStopRendering(value?: boolean): this;
  /** The key for `startEffect`. */
  customKey(value: string): this;
  /** Runs only under this alternate key. */
  alternateEnable(value: string): this;
  /** Does not run under this one. */
  alternateDisable(value: string): this;
  /** Ignored: effects always reach children. The default is `true`. */
  inherit(value?: boolean): this;
}
