export type Deed = 'meet' | 'moonbell' | 'deliver' | 'slime' | 'buy' | 'equip' | 'well' | 'goat' | 'bridge' | 'arrive';

export interface Goal {
  readonly deed: Deed;
  readonly needed: number;
  count: number;
}

export class Quest {
  readonly goals: readonly Goal[];

  constructor(
    readonly id: string,
    readonly reward: number,
    goals: Partial<Record<Deed, number>>,
    isDone = false,
  ) {
    this.goals = Object.entries(goals).map(([deed, needed]) => ({
      deed: deed as Deed,
      needed,
      count: isDone ? needed : 0,
    }));
  }

  /** Goals are met in order. */
  get next(): Goal | undefined {
    return this.goals.find(({ count, needed }) => count < needed);
  }

  get isDone(): boolean {
    return !this.next;
  }
}

export class Journal {
  readonly main = new Quest('lantern', 300, { meet: 1, moonbell: 3, deliver: 1 });
  readonly quests = [
    this.main,
    new Quest('slimes', 120, { slime: 5 }),
    new Quest('custom', 15, { buy: 1 }),
    new Quest('dressed', 40, { equip: 2 }),
    new Quest('goat', 25, { goat: 1, well: 1 }, true),
    new Quest('bridge', 60, { bridge: 6 }, true),
    new Quest('road', 1, { arrive: 1 }, true),
  ];
  tracked: Quest | undefined = this.main;

  /** Gives the quests that this completes. */
  record(deed: Deed): Quest[] {
    const advanced = this.quests.filter(({ next }) => next?.deed === deed);
    for (const { next } of advanced) if (next) next.count++;
    if (this.tracked?.isDone) this.tracked = this.quests.find(({ isDone }) => !isDone);
    return advanced.filter(({ isDone }) => isDone);
  }
}
