import type { EffectType } from '../../api/EffectType.js';
import * as colors from './colors.js';
import * as commands from './commands.js';
import * as drawing from './drawing.js';
import * as hints from './hints.js';
import * as images from './images.js';
import * as motion from './motion.js';
import * as quads from './quads.js';
import * as sizes from './sizes.js';
import * as sounds from './sounds.js';

export { HoverAreas } from '../../behaviour/animation/HoverAreas.js';

/** The standard effects besides the themes'. Each goes by the name that it is exported under. */
export const moreEffects: ReadonlyMap<string, EffectType> = new Map(
  Object.entries<EffectType>({
    ...motion,
    ...colors,
    textColor: colors.changeColor,
    ...quads,
    ...images,
    ...sizes,
    ...sounds,
    ...hints,
    ...commands,
    ...drawing,
  }),
);
