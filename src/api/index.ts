// All that games, and the standard controls and effects, may use of the core. Whatever is listed here is public.

export type { LoadProgress } from '../assets/Progress.js';
export { type Diagnostic, formatDiagnostic } from '../base/diagnostics/Diagnostics.js';
export { NiftyError } from '../base/diagnostics/NiftyError.js';
export type { Action, KeyInput } from '../base/host/keys.js';
export type { Point, Rect } from '../base/values/geometry.js';
export { plainText } from '../base/values/plain-text.js';
export type { Effect, EffectFrame } from '../behaviour/animation/Effect.js';
export type { SoundSystem } from '../behaviour/sound/SoundSystem.js';
export type { AppStateManager } from '../behaviour/states/AppStateManager.js';
export { BaseAppState } from '../behaviour/states/BaseAppState.js';
export { FixedStepLoop } from '../behaviour/states/FixedStepLoop.js';
export type { Binding } from '../markup/definitions.js';
export type { EffectEvent } from '../markup/schema/effect-attributes.js';
export { parameter } from '../markup/schema/parameter.js';
export type { InputMapping } from '../runtime/input/Keyboard.js';
export type { Canvas } from '../tree/paint/Canvas.js';
export { ImageBuilder, LayerBuilder, PanelBuilder, TextBuilder } from './builders/basic-builders.js';
export { ControlBuilder } from './builders/ControlBuilder.js';
export {
  ControlDefinitionBuilder,
  PopupBuilder,
  ScreenBuilder,
  StyleBuilder,
} from './builders/definition-builders.js';
export { EffectBuilder } from './builders/EffectBuilder.js';
export type { ElementBuilder } from './builders/ElementBuilder.js';
export { HoverEffectBuilder } from './builders/HoverEffectBuilder.js';
export type { SizeValue, Value } from './builders/TagBuilder.js';
export { type Accessible, Control, type ControlPointerEvent } from './Control.js';
export { defineEffect, type EffectContext, type EffectType } from './EffectType.js';
export type { Buildable, Element } from './Element.js';
export type { ElementInternals } from './ElementInternals.js';
export {
  ElementClickedEvent,
  ElementDisableEvent,
  ElementEnableEvent,
  ElementHideEvent,
  ElementReleasedEvent,
  ElementShowEvent,
  ElementWheelEvent,
  FocusGainedEvent,
  FocusLostEvent,
  NiftyEvent,
} from './events.js';
export type { NiftyControllers, NiftyScreens } from './generated-types.js';
export type { Nifty } from './Nifty.js';
export type { Screen } from './Screen.js';
export type { ScreenController } from './ScreenController.js';
export { ScreenState } from './ScreenState.js';
