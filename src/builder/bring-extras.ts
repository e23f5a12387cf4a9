import { checks } from '../checks/index.js';
import { moreEffects } from '../effects/more-effects.js';
import { Repeater } from '../elements/Repeater.js';
import { extras } from '../runtime/extras.js';

export function bringExtras(): void {
  Object.assign(extras, { checks, moreEffects, Repeater } satisfies Required<typeof extras>);
}
