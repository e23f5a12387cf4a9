import type { Format } from './Slot.js';

export interface Score {
  readonly name: string;
  readonly points: number;
}

export const TABLE_LENGTH = 10;

function isScore(entry: Partial<Score> | null): boolean {
  return typeof entry?.name === 'string' && Number.isSafeInteger(entry.points);
}

/** The top ten, best first. */
export const SCORES_FORMAT: Format<readonly Score[]> = {
  key: 'monkey-blaster.scores',
  version: 1,
  isValid: (data): data is Score[] => Array.isArray(data) && data.every(isScore),
};

export function earnsPlace(table: readonly Score[], points: number): boolean {
  return points > (table[TABLE_LENGTH - 1]?.points ?? 0);
}

/** Of equal scores, the earlier stays ahead. */
export function withScore(table: readonly Score[], score: Score): Score[] {
  return [...table, score].sort((a, b) => b.points - a.points).slice(0, TABLE_LENGTH);
}
