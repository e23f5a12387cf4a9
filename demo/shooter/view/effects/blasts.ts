import { INKS, SPARKS } from '../art/inks.js';
import type { Ink } from '../light/Pen.js';
import type { Burst } from './Sparks.js';

export interface Blast extends Burst {
  readonly ring: Ink;
  readonly radius: number;
  /** The speed given to the grid at the centre. */
  readonly force: number;
  /** In screen pixels. */
  readonly shake: number;
}

const ENEMY_BLAST = { count: 110, speed: 1050, seconds: 1.6, radius: 90, force: 520, shake: 1.5 };

export const BLASTS = {
  seeker: { ...ENEMY_BLAST, inks: SPARKS.seeker, ring: INKS.seeker },
  wanderer: { ...ENEMY_BLAST, inks: SPARKS.wanderer, ring: INKS.wanderer },
  rock: { ...ENEMY_BLAST, inks: SPARKS.rock, ring: INKS.rock, count: 80, shake: 3 },
  blackHole: {
    inks: SPARKS.blackHole,
    ring: INKS.blackHole,
    count: 700,
    speed: 1600,
    seconds: 2,
    radius: 300,
    force: 1100,
    shake: 10,
  },
  ship: {
    inks: SPARKS.ship,
    ring: INKS.flame,
    count: 1200,
    speed: 2100,
    seconds: 2.6,
    radius: 440,
    force: 1300,
    shake: 18,
  },
  blessing: {
    inks: SPARKS.rock,
    ring: INKS.shield,
    count: 90,
    speed: 700,
    seconds: 0.8,
    radius: 220,
    force: 700,
    shake: 0,
  },
} as const satisfies Record<string, Blast>;

export const BURSTS = {
  exhaust: { inks: SPARKS.exhaust, count: 7, speed: 420, seconds: 0.7, fan: 0.22 },
  muzzle: { inks: SPARKS.bullet, count: 4, speed: 700, seconds: 0.2, fan: 0.5 },
  ricochet: { inks: SPARKS.bullet, count: 14, speed: 480, seconds: 0.55, fan: 1.3 },
  blackHoleHit: { inks: SPARKS.blackHole, count: 26, speed: 900, seconds: 1, fan: 1.2 },
  accretion: { inks: SPARKS.blackHole, count: 3, speed: 480, seconds: 1.8, fan: 0.25 },
} as const satisfies Record<string, Burst>;
