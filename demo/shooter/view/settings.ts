export interface ViewSettings {
  /** From 0, bare lines, through 1, as designed, to 2. */
  glow: number;
  /** Off, the linear light goes to the screen unencoded, and looks darker and harsher. */
  gammaCorrection: boolean;
  /** The display's gamma, from about 1.6 to 2.8. Higher values brighten the dark tones. */
  gamma: number;
  /** How much blasts shake the screen, from 0 to 1. */
  shake: number;
}

/** The calibration at which light is encoded to plain sRGB. */
export const NEUTRAL_GAMMA = 2.2;

export const DEFAULT_SETTINGS: Readonly<ViewSettings> = {
  glow: 1,
  gammaCorrection: true,
  gamma: NEUTRAL_GAMMA,
  shake: 1,
};
