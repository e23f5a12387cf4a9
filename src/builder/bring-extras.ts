import { checks } from '../checks/index.js';
import { HoverAreas, moreEffects } from '../effects/more-effects.js';
import { Repeats } from '../elements/Repeats.js';
import { extras } from '../runtime/extras.js';

export function bringExtras(): void {
  Object.assign(extras, { checks, moreEffects, HoverAreas, Repeats } satisfies Required<typeof extras>);
}
