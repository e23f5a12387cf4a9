import type { EffectType } from '../../api/index.js';
import * as colors from './colors.js';
import * as commands from './commands.js';
import * as drawing from './drawing.js';
import * as fills from './fills.js';
import * as hints from './hints.js';
import * as images from './images.js';
import * as motion from './motion.js';
import * as sizes from './sizes.js';
import * as sounds from './sounds.js';
import { typewriter } from './typewriter.js';

/** Each goes by the name that it is exported under. */
export const STANDARD_EFFECTS: Readonly<Record<string, EffectType>> = {
  ...colors,
  ...commands,
  ...drawing,
  ...fills,
  ...hints,
  ...images,
  ...motion,
  ...sizes,
  ...sounds,
  typewriter,
  textColor: colors.changeColor,
};
