import type { Rect } from '../../base/values/geometry.js';

/** An element's place in the layout. */
export interface LayoutNode extends Rect {
  id?: string;
  /** `panel`, `text` and so on, or the name of a control. */
  kind: string;
  /** Its start tag's `<`; a control's is its `<control>`. */
  source?: { file: string; line: number; column: number };
  /** Its own flag. */
  visible: boolean;
  /** Its own flag. */
  enabled: boolean;
  focused?: boolean;
  /** Text after wrapping and fitting, in reading order, without colour codes and tags. */
  lines?: string[];
  /** A control's state, number or selection, where that was asked for. */
  value?: boolean | number | string | readonly (string | number)[];
  /** It comes from the body of a control. */
  isPart: boolean;
  children: LayoutNode[];
}

/** A clockwise rotation, in radians, that follows the op's own clip. `clip` is in force outside it. */
export interface Rotation {
  x: number;
  y: number;
  angle: number;
  clip?: Rect;
}

/** One thing drawn, in the pixels of the display, after effects. Colours are `#rrggbbaa`. */
export type PaintOp = {
  clip?: Rect;
  blendMode?: 'multiply' | 'add';
  /** Innermost first. */
  rotations?: Rotation[];
  /** Further cuts: a rounded box, or the share of a turn from the top, which is negative when counterclockwise. */
  masks?: (Rect & { radius?: number; sweep?: number })[];
  grayscale?: number;
} & (
  | (Rect & {
      kind: 'rect';
      color: string;
      radius?: number;
      /** Only a ring of this width inside the edge is drawn. */
      border?: number;
      /** It is a shadow, whose edge fades over this distance. */
      blur?: number;
      /** The shadow leaves its own area clear. */
      hollow?: boolean;
    })
  | (Rect & { kind: 'gradient'; corners: string[] })
  | (Rect & {
      /** A `backgroundGradient`. Without an angle, it is radial. */
      kind: 'ramp';
      angle?: number;
      stops: { at: number; color: string }[];
    })
  | (Rect & {
      kind: 'image';
      file: string;
      /** The frame of a sheet that shows. */
      frame?: string;
      source: Rect;
      color: string;
    })
  | (DrawnText & { kind: 'text' })
  | (DrawnText & {
      /** What lies behind a text. */
      kind: 'textOutline' | 'textShadow';
      /** How much thicker it is than the glyphs. */
      spread?: number;
      blur?: number;
    })
);

/** A line, or a stretch of one that has one font and one direction. */
export interface DrawnText {
  text: string;
  font: string;
  x: number;
  y: number;
  scale: number;
  /** The colour of the first character. */
  color: string;
  /** Where colour codes change it. */
  colors?: { start: number; color: string }[];
  /** These two are there where they are made up, for want of a face. */
  bold?: boolean;
  italic?: boolean;
}
