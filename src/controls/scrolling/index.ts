export { ProgressBar } from './ProgressBar.js';
export { ProgressBarBuilder, ScrollbarBuilder, SliderBuilder } from './range-builders.js';
export { Scrollbar, ScrollbarChangedEvent } from './Scrollbar.js';
export { Slider, SliderChangedEvent } from './Slider.js';
