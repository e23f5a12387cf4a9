import type { Game } from './Game.js';
import type { Deed } from './Journal.js';
import type { Villager } from './things.js';

export interface Choice {
  /** Its words are `say.<id>` in the bundle. */
  readonly id: string;
  readonly leadsTo: Line | 'shop' | 'away';
  readonly deed?: Deed;
}

/** Its words are `line.<name>` in the bundle. */
export type Line = 'greeting' | 'lantern' | 'accepted' | 'waiting' | 'gathered' | 'thanks' | 'welcome' | 'gossip';

const accept: Choice = { id: 'accept', leadsTo: 'accepted', deed: 'meet' };
const trade: Choice = { id: 'trade', leadsTo: 'shop' };
const leave: Choice = { id: 'leave', leadsTo: 'away' };

export const CHOICES: Record<Line, readonly Choice[]> = {
  greeting: [accept, { id: 'why', leadsTo: 'lantern' }, { id: 'later', leadsTo: 'away' }],
  lantern: [accept, { id: 'later', leadsTo: 'away' }],
  accepted: [leave],
  waiting: [leave],
  gathered: [{ id: 'deliver', leadsTo: 'thanks', deed: 'deliver' }],
  thanks: [leave],
  welcome: [trade, { id: 'news', leadsTo: 'gossip' }, leave],
  gossip: [trade, leave],
};

const ELDER: Partial<Record<Deed, Line>> = { meet: 'greeting', moonbell: 'waiting', deliver: 'gathered' };

export function openingOf(villager: Villager, { merchant, journal }: Game): Line {
  if (villager === merchant) return 'welcome';
  const deed = journal.main.next?.deed;
  return (deed && ELDER[deed]) ?? 'thanks';
}
