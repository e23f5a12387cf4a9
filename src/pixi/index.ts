export type { GameTouch, InputManager, Trigger } from '../browser/InputManager.js';
export { NiftyDisplay, type NiftyDisplayOptions } from './NiftyDisplay.js';
export { SimpleApplication, type SimpleApplicationOptions } from './SimpleApplication.js';
