import type { BitmapFont } from './BitmapFont.js';
import type { DrawnFont } from './DrawnFont.js';
import type { VectorFont } from './VectorFont.js';

export type Font = BitmapFont | VectorFont | DrawnFont;
