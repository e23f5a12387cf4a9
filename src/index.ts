export type { Effect, EffectFrame } from './animation/Effect.js';
export type { NiftyOptions } from './app/create-engine.js';
export { type LayerPopup, PopupLayerState } from './app/PopupLayerState.js';
export { ScreenState } from './app/ScreenState.js';
export type { LoadProgress } from './assets/Progress.js';
export { ImageBuilder, LayerBuilder, PanelBuilder, TextBuilder } from './builder/basic-builders.js';
export { ControlBuilder } from './builder/ControlBuilder.js';
export { ControlDefinitionBuilder, PopupBuilder, ScreenBuilder, StyleBuilder } from './builder/definition-builders.js';
export { EffectBuilder } from './builder/EffectBuilder.js';
export type { ElementBuilder } from './builder/ElementBuilder.js';
export { HoverEffectBuilder } from './builder/HoverEffectBuilder.js';
export type { Value } from './builder/TagBuilder.js';
export * from './controls/basic/index.js';
export * from './controls/containers/index.js';
export * from './controls/scrolling/index.js';
export * from './controls/text/index.js';
export { type Diagnostic, formatDiagnostic } from './diagnostics/Diagnostics.js';
export { NiftyError } from './diagnostics/NiftyError.js';
export { HotReloader } from './hot/HotReloader.js';
export type { Action, KeyInput } from './input/keys.js';
export type { Canvas } from './paint/Canvas.js';
export { type Accessible, Control, type ControlPointerEvent } from './runtime/Control.js';
export { defineEffect, type EffectContext, type EffectType } from './runtime/EffectType.js';
export type { Element } from './runtime/Element.js';
export {
  ElementClickedEvent,
  ElementDisableEvent,
  ElementEnableEvent,
  ElementHideEvent,
  ElementReleasedEvent,
  ElementShowEvent,
  ElementWheelEvent,
  NiftyEvent,
} from './runtime/events.js';
export type { NiftyControllers, NiftyScreens } from './runtime/generated-types.js';
export type { Nifty } from './runtime/Nifty.js';
export type { Screen } from './runtime/Screen.js';
export type { ScreenController } from './runtime/ScreenController.js';
export type { EffectEvent } from './schema/effect-attributes.js';
export { parameter } from './schema/parameter.js';
export type { SoundSystem } from './sound/SoundSystem.js';
export type { AppStateManager } from './states/AppStateManager.js';
export { BaseAppState } from './states/BaseAppState.js';
export { FixedStepLoop } from './states/FixedStepLoop.js';
export type { Point, Rect } from './values/geometry.js';
export { plainText } from './values/plain-text.js';
