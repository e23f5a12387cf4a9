import { type Attributes, dictionary, type EffectDefinition, type Tagged } from '../../markup/definitions.js';
import type { EasingName, EffectEvent } from '../../markup/schema/effect-attributes.js';

type Plain = string | number | boolean;

export function asAttributes(values: Readonly<Record<string, Plain | undefined>>): Attributes {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return dictionary(Object.fromEntries(given.map(([name, value]) => [name, String(value)])));
}

/** One effect, for `onStartScreenEffect` and its like. Each method sets the attribute of the same name. */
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

  length(value: number): this {
    return this.effectParameter('length', value);
  }

  startDelay(value: number): this {
    return this.effectParameter('startDelay', value);
  }

  factor(value: number): this {
    return this.effectParameter('factor', value);
  }

  timeType(value: 'linear' | 'exp' | 'infinite'): this {
    return this.effectParameter('timeType', value);
  }

  easing(value: EasingName): this {
    return this.effectParameter('easing', value);
  }

  oneShot(value = true): this {
    return this.effectParameter('oneShot', value);
  }

  post(value = true): this {
    return this.effectParameter('post', value);
  }

  overlay(value = true): this {
    return this.effectParameter('overlay', value);
  }

  neverStopRendering(value = true): this {
    return this.effectParameter('neverStopRendering', value);
  }

  inherit(value = true): this {
    return this.effectParameter('inherit', value);
  }

  customKey(value: string): this {
    return this.effectParameter('customKey', value);
  }

  alternateEnable(value: string): this {
    return this.effectParameter('alternateEnable', value);
  }

  alternateDisable(value: string): this {
    return this.effectParameter('alternateDisable', value);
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
