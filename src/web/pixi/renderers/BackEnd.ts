import type { Renderer } from 'pixi.js';
import type { QuadBuffer } from '../../../render/quads/QuadBuffer.js';
import type { Placement } from './Placement.js';

/** Draws one view's quads with one of Pixi's renderers. */
export interface BackEnd {
  draw(renderer: Renderer, placement: Placement): void;
  destroy(): void;
}

export type BackEndClass = new (quads: QuadBuffer) => BackEnd;
