import { HoverAreas, moreEffects } from '../../library/effects/more-effects.js';
import { checks } from '../../runtime/checks/index.js';
import { extras } from '../../runtime/extras.js';
import { Repeats } from '../../tree/bindings/Repeats.js';

export function bringExtras(): void {
  Object.assign(extras, { checks, moreEffects, HoverAreas, Repeats } satisfies Required<typeof extras>);
}
