export { type NiftyPluginOptions, nifty } from './plugin.js';
