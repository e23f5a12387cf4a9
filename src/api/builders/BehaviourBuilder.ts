import type { Point } from '../../base/values/geometry.js';
import {
  type Decorated,
  type Dictionary,
  dictionary,
  type EffectDefinition,
  type Handler,
  type Interaction,
  NONE,
  type When,
} from '../../markup/definitions.js';
import type { EffectEvent } from '../../markup/schema/effect-attributes.js';
import { INPUT_ATTRIBUTES } from '../../markup/schema/element-attributes.js';
import type { HandlerName } from '../../markup/schema/handler-names.js';
import { FOLLOW_ATTRIBUTES, REFERENCE_ATTRIBUTES } from '../../markup/schema/tag-attributes.js';
import { addSetters } from './add-setters.js';
import type { EffectBuilder } from './EffectBuilder.js';
import { LookBuilder } from './LookBuilder.js';
import { type Condition, type Keyword, setAttribute, type Value } from './TagBuilder.js';

/** The attributes of a `<when>`. */
class WhenBuilder extends LookBuilder {
  toWhen(test: Condition): When {
    return { ...this.tag(), test: { value: test } };
  }
}

/** Input, handlers and effects. A handler is `method(args)` on the controller, or a function. */
export abstract class BehaviourBuilder extends LookBuilder {
  private handlers: Dictionary<Interaction> | undefined;
  private effects: readonly EffectDefinition[] = NONE;
  private whens: readonly When[] | undefined;

  /** Overrides attributes while a test holds, as `<when>` does. The last one that holds wins. */
  when(test: Condition, override: (attributes: LookBuilder) => unknown): this {
    const attributes = new WhenBuilder();
    override(attributes);
    this.whens = [...(this.whens ?? []), attributes.toWhen(test)];
    return this;
  }

  /** Sets any handler of `<interact>`. */
  interact(name: HandlerName, call: string | Handler): this {
    this.handlers = dictionary(this.handlers, { [name]: { call } });
    return this;
  }

  interactOnClick(call: string | Handler): this {
    return this.interact('onClick', call);
  }

  interactOnRelease(call: string | Handler): this {
    return this.interact('onRelease', call);
  }

  interactOnClickRepeat(call: string | Handler): this {
    return this.interact('onClickRepeat', call);
  }

  interactOnClickMouseMove(call: string | Handler): this {
    return this.interact('onClickMouseMove', call);
  }

  interactOnMultiClick(call: string | Handler): this {
    return this.interact('onMultiClick', call);
  }

  interactOnMouseOver(call: string | Handler): this {
    return this.interact('onMouseOver', call);
  }

  interactOnMouseWheel(call: string | Handler): this {
    return this.interact('onMouseWheel', call);
  }

  interactOnCancel(call: string | Handler): this {
    return this.interact('onCancel', call);
  }

  interactOnLink(call: string | ((id: string) => unknown)): this {
    return this.interact('onLink', call as string | Handler);
  }

  interactOnDrop<T>(call: string | ((payload: T) => unknown)): this {
    return this.interact('onDrop', call as string | Handler);
  }

  /** Has it drawn where a Pixi container is, or at a point of the display. */
  follow(target: Value<Point | string | undefined>): this {
    return this.set('follow', typeof target === 'object' && !('get' in target) ? () => target : target);
  }

  interactOnClickAlternateKey(key: string): this {
    this.handlers = dictionary(this.handlers, { onClickAlternateKey: { call: key } });
    return this;
  }

  /** Adds an effect for any event. */
  effect(event: EffectEvent, effect: EffectBuilder): this {
    this.effects = [...this.effects, effect.toEffect(event)];
    return this;
  }

  onStartScreenEffect(effect: EffectBuilder): this {
    return this.effect('onStartScreen', effect);
  }

  onEndScreenEffect(effect: EffectBuilder): this {
    return this.effect('onEndScreen', effect);
  }

  onShowEffect(effect: EffectBuilder): this {
    return this.effect('onShow', effect);
  }

  onHideEffect(effect: EffectBuilder): this {
    return this.effect('onHide', effect);
  }

  onActiveEffect(effect: EffectBuilder): this {
    return this.effect('onActive', effect);
  }

  onCustomEffect(effect: EffectBuilder): this {
    return this.effect('onCustom', effect);
  }

  onHoverEffect(effect: EffectBuilder): this {
    return this.effect('onHover', effect);
  }

  onStartHoverEffect(effect: EffectBuilder): this {
    return this.effect('onStartHover', effect);
  }

  onEndHoverEffect(effect: EffectBuilder): this {
    return this.effect('onEndHover', effect);
  }

  onClickEffect(effect: EffectBuilder): this {
    return this.effect('onClick', effect);
  }

  onFocusEffect(effect: EffectBuilder): this {
    return this.effect('onFocus', effect);
  }

  onGetFocusEffect(effect: EffectBuilder): this {
    return this.effect('onGetFocus', effect);
  }

  onLostFocusEffect(effect: EffectBuilder): this {
    return this.effect('onLostFocus', effect);
  }

  onEnabledEffect(effect: EffectBuilder): this {
    return this.effect('onEnabled', effect);
  }

  onDisabledEffect(effect: EffectBuilder): this {
    return this.effect('onDisabled', effect);
  }

  /** The effect holds while a test does. */
  onTrueEffect(test: Condition, effect: EffectBuilder): this {
    return this.watching('onTrue', test, effect);
  }

  /** The effect starts at each change of a value, but not at the first value. */
  onChangeEffect(value: Condition, effect: EffectBuilder): this {
    return this.watching('onChange', value, effect);
  }

  protected decorated(): Decorated {
    const { attributes, bindings } = this.tag();
    return { attributes, bindings, interact: this.handlers, effects: this.effects, whens: this.whens };
  }

  private watching(event: EffectEvent, value: Condition, effect: EffectBuilder): this {
    this.effects = [...this.effects, { ...effect.toEffect(event), watched: { value } }];
    return this;
  }
}

/** @internal */
export const BEHAVIOUR_SETTERS = addSetters(
  BehaviourBuilder,
  { ...INPUT_ATTRIBUTES, ...REFERENCE_ATTRIBUTES, ...FOLLOW_ATTRIBUTES },
  setAttribute,
);

// "npm run generate" writes the rest of this file from the schema.
export interface BehaviourBuilder {
  /** A disabled element takes no input. The default is `true`. */
  enabled(value?: Value<boolean>): this;
  /** Takes pointer events; handlers imply it. The default is `false`. */
  visibleToMouse(value?: Value<boolean>): this;
  /** Can have the focus. The default is `false`. */
  focusable(value?: Value<boolean>): this;
  /** `false` gets the focus only from code, Tab and moves from another element. The default is `true`. */
  autoFocus(value?: Value<boolean>): this;
  /** A registered control class or controller. */
  controller(value: Value<string>): this;
  /** Sends keys to its controller. */
  inputMapping(value: Value<string>): this;
  /** Comes before that element in the Tab order. */
  focusableInsertBeforeElementId(value: Value<string>): this;
  /** Where focus goes in that direction. */
  focusUp(value: Value<string>): this;
  /** Where focus goes in that direction. */
  focusDown(value: Value<string>): this;
  /** Where focus goes in that direction. */
  focusLeft(value: Value<string>): this;
  /** Where focus goes in that direction. */
  focusRight(value: Value<string>): this;
  /** What a screen reader calls it. */
  accessibleName(value: Value<string>): this;
  /** Attributes that glide to new values, as in `color 120, width 200 backOut`. */
  transition(value: Value<string>): this;
  /** What it does when that is off the screen. The default is `none`. */
  followEdge(value: Value<Keyword<'followEdge'>>): this;
}
