export { ImageBuilder, LayerBuilder, PanelBuilder, TextBuilder } from './api/builders/basic-builders.js';
export { ControlBuilder } from './api/builders/ControlBuilder.js';
export {
  ControlDefinitionBuilder,
  PopupBuilder,
  ScreenBuilder,
  StyleBuilder,
} from './api/builders/definition-builders.js';
export { EffectBuilder } from './api/builders/EffectBuilder.js';
export type { ElementBuilder } from './api/builders/ElementBuilder.js';
export { HoverEffectBuilder } from './api/builders/HoverEffectBuilder.js';
export type { Value } from './api/builders/TagBuilder.js';
export { type Accessible, Control, type ControlPointerEvent } from './api/Control.js';
export { defineEffect, type EffectContext, type EffectType } from './api/EffectType.js';
export type { Element } from './api/Element.js';
export {
  ElementClickedEvent,
  ElementDisableEvent,
  ElementEnableEvent,
  ElementHideEvent,
  ElementReleasedEvent,
  ElementShowEvent,
  ElementWheelEvent,
  NiftyEvent,
} from './api/events.js';
export type { NiftyControllers, NiftyScreens } from './api/generated-types.js';
export type { Nifty } from './api/Nifty.js';
export type { Screen } from './api/Screen.js';
export type { ScreenController } from './api/ScreenController.js';
export { ScreenState } from './api/ScreenState.js';
export type { LoadProgress } from './assets/Progress.js';
export { type Diagnostic, formatDiagnostic } from './base/diagnostics/Diagnostics.js';
export { NiftyError } from './base/diagnostics/NiftyError.js';
export type { Action, KeyInput } from './base/host/keys.js';
export type { Point, Rect } from './base/values/geometry.js';
export { plainText } from './base/values/plain-text.js';
export type { Effect, EffectFrame } from './behaviour/animation/Effect.js';
export type { SoundSystem } from './behaviour/sound/SoundSystem.js';
export type { AppStateManager } from './behaviour/states/AppStateManager.js';
export { BaseAppState } from './behaviour/states/BaseAppState.js';
export { FixedStepLoop } from './behaviour/states/FixedStepLoop.js';
export * from './library/controls/basic/index.js';
export * from './library/controls/containers/index.js';
export * from './library/controls/scrolling/index.js';
export * from './library/controls/text/index.js';
export type { NiftyOptions } from './library/create-nifty.js';
export { type LayerPopup, PopupLayerState } from './library/PopupLayerState.js';
export type { EffectEvent } from './markup/schema/effect-attributes.js';
export { parameter } from './markup/schema/parameter.js';
export type { Canvas } from './tree/paint/Canvas.js';
export { HotReloader } from './web/hot-reload/HotReloader.js';
