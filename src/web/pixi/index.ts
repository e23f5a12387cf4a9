export type { GameTouch, InputManager, Trigger } from '../../behaviour/input/InputManager.js';
export type { Inspector, InspectorOptions } from '../inspector/Inspector.js';
export { pixiAssets } from './assets/pixi-assets.js';
export { inspect } from './inspect.js';
export { NiftyDisplay, type NiftyDisplayOptions } from './NiftyDisplay.js';
export { SimpleApplication, type SimpleApplicationOptions } from './SimpleApplication.js';
export { showInElement } from './show-in-element.js';
