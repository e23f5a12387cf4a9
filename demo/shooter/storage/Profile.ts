import { defaultOptions, OPTIONS_FORMAT, type Options, type Preferences } from './options.js';
import { type OpenStorage, Slot } from './Slot.js';
import { SCORES_FORMAT, type Score } from './scores.js';

/** All that outlasts a visit. Scores and options have a key each, so damage to one spares the other. */
export class Profile {
  readonly scores: Slot<readonly Score[]>;
  readonly options: Slot<Options>;

  constructor(openStorage: OpenStorage, preferences: Preferences) {
    this.scores = new Slot(openStorage, SCORES_FORMAT, []);
    this.options = new Slot(openStorage, OPTIONS_FORMAT, defaultOptions(preferences));
  }

  get bestScore(): number {
    return this.scores.value[0]?.points ?? 0;
  }
}
