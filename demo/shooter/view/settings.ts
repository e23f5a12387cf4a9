export interface ViewSettings {
  /** From 0, bare lines, through 1, as designed, to 2. */
  glow: number;
  /** Off, the linear light goes to the screen unencoded, and looks darker and harsher. */
  gammaCorrection: boolean;
  /** The display's gamma, from about 1.6 to 2.8. Higher values brighten the dark tones. */
  gamma: number;
  /** How much blasts shake the screen, from 0 to 1. */
  shake: number;
  /** From 0 to 1. It costs nothing, while a translucent layer on top would halve a software renderer's frame rate. */
  brightness: number;
}

/** The calibration at which light is encoded to plain sRGB. */
export const NEUTRAL_GAMMA = 2.2;

export const DEFAULT_SETTINGS: Readonly<ViewSettings> = {
  glow: 1,
  gammaCorrection: true,
  gamma: NEUTRAL_GAMMA,
  shake: 1,
  brightness: 1,
};

type Calibration = Pick<ViewSettings, 'gammaCorrection' | 'gamma'>;

/** What dim linear light comes out as, from 0 to 1. It mirrors `toDisplay` in the shaders. */
export function displayLevel(light: number, settings: Calibration): number {
  const tone = light ** (NEUTRAL_GAMMA / settings.gamma);
  const encoded = tone < 0.0031308 ? 12.92 * tone : 1.055 * tone ** (1 / 2.4) - 0.055;
  return settings.gammaCorrection ? encoded : light;
}

/** The same as a grey, `#rrggbb`. */
export function displayGrey(light: number, settings: Calibration): string {
  const level = Math.round(255 * displayLevel(light, settings));
  return `#${level.toString(16).padStart(2, '0').repeat(3)}`;
}
