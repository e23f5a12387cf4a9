import type { Color } from '../../base/values/color.js';
import type { Point, Rect } from '../../base/values/geometry.js';
import type { ImageMode } from '../../base/values/image-mode.js';
import type { Sides } from '../../base/values/size.js';
import type { BlendMode } from './Pen.js';
import type { Shape } from './Surface.js';

/** The attributes of one element that an effect may override while it is drawn. */
export interface Look {
  backgroundColor: Color | undefined;
  borderColor: Color;
  borderWidth: number;
  borderRadius: number;
  shadowColor: Color | undefined;
  shadowBlur: number;
  color: Color;
}

/** What an effect draws with, in layout pixels. Changes of state reach the element and its children. */
export interface Canvas {
  /** The element's box, before effects. */
  readonly box: Rect;
  /** Assign to these to change how the element itself is drawn. */
  readonly look: Look;
  translate(x: number, y: number): void;
  scale(x: number, y: number, about: Point): void;
  /** Clockwise, in radians. */
  rotate(angle: number, about: Point): void;
  /** Multiplies the alpha. */
  fade(alpha: number): void;
  clip(area: Rect): void;
  /** Replaces the colour of text and backgrounds. */
  setColor(color: Color): void;
  setFont(font: string): void;
  setBlendMode(mode: BlendMode): void;
  /** Scales each line of text about its centre. */
  scaleText(factor: number): void;
  /** Shows only so many characters of each text, each where it is in the whole. */
  revealText(count: number): void;
  /** Scales each image about its centre. */
  scaleImages(factor: number): void;
  /** `restore` undoes the changes of state since the matching `save`. */
  save(): void;
  restore(): void;
  fillRect(area: Rect, color: Color): void;
  /** The corners run clockwise from the top left. */
  fillGradient(area: Rect, corners: Sides<Color>): void;
  fillShape(area: Rect, color: Color, shape: Partial<Shape>): void;
  drawImage(file: string, area: Rect, mode?: ImageMode, tint?: Color): void;
  /** Draws the element itself, without its children: all of it, only its text, or all but that. */
  drawElement(only?: 'text' | 'box'): void;
}
