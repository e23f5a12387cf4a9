/** Where the target of a `follow` is. */
export interface Sighting {
  readonly offScreen: boolean;
  /** From the middle of the screen, in degrees clockwise from up. 0 while it is on the screen. */
  readonly bearing: number;
}

/** What `SELF` tells of an element. The sighting is that of the nearest one that follows something. */
export interface ElementState extends Sighting {
  readonly hovered: boolean;
  readonly pressed: boolean;
  readonly focused: boolean;
  readonly disabled: boolean;
  /** Of the nearest row. */
  readonly index: number | undefined;
}

export type Device = 'mouse' | 'touch' | 'keyboard' | 'gamepad';

/** What `DISPLAY` tells. The size is that which screens are laid out at. */
export interface DisplayState {
  readonly width: number;
  readonly height: number;
  readonly isPortrait: boolean;
  /** The last one used. */
  readonly device: Device;
  readonly locale: string;
}

/** A builder's function in place of an expression. */
export type StateReader = (self: ElementState, display: DisplayState) => unknown;
