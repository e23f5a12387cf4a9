import type { EffectType } from '../../api/EffectType.js';
import { moreEffects } from './more-effects.js';
import * as themeEffects from './theme-effects.js';

/** All of them, for the reference and the XSD. */
export const STANDARD_EFFECTS: Readonly<Record<string, EffectType>> = {
  ...themeEffects,
  ...Object.fromEntries(moreEffects),
};
