export * from './api/index.js';
export * from './library/controls/index.js';
export type { NiftyOptions } from './library/create-nifty.js';
export { type LayerPopup, PopupLayerState } from './library/PopupLayerState.js';
export { HotReloader } from './web/hot-reload/HotReloader.js';
