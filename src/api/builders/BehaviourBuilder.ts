import {
  type Decorated,
  type Dictionary,
  dictionary,
  type EffectDefinition,
  type Handler,
  type Interaction,
  NONE,
} from '../../markup/definitions.js';
import type { EffectEvent } from '../../markup/schema/effect-attributes.js';
import type { HandlerName } from '../../markup/schema/handler-names.js';
import type { EffectBuilder } from './EffectBuilder.js';
import { LookBuilder } from './LookBuilder.js';
import type { Value } from './TagBuilder.js';

/** Input, handlers and effects. A handler is `method(args)` on the controller, or a function. */
export abstract class BehaviourBuilder extends LookBuilder {
  private handlers: Dictionary<Interaction> | undefined;
  private effects: readonly EffectDefinition[] = NONE;

  enabled(value: Value<boolean> = true): this {
    return this.set('enabled', value);
  }

  visibleToMouse(value: Value<boolean> = true): this {
    return this.set('visibleToMouse', value);
  }

  focusable(value: Value<boolean> = true): this {
    return this.set('focusable', value);
  }

  controller(value: Value<string>): this {
    return this.set('controller', value);
  }

  inputMapping(value: Value<string>): this {
    return this.set('inputMapping', value);
  }

  focusableInsertBeforeElementId(value: Value<string>): this {
    return this.set('focusableInsertBeforeElementId', value);
  }

  focusUp(value: Value<string>): this {
    return this.set('focusUp', value);
  }

  focusDown(value: Value<string>): this {
    return this.set('focusDown', value);
  }

  focusLeft(value: Value<string>): this {
    return this.set('focusLeft', value);
  }

  focusRight(value: Value<string>): this {
    return this.set('focusRight', value);
  }

  accessibleName(value: Value<string>): this {
    return this.set('accessibleName', value);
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

  protected decorated(): Decorated {
    const { attributes, bindings } = this.tag();
    return { attributes, bindings, interact: this.handlers, effects: this.effects };
  }
}
