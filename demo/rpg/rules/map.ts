import type { Point } from 'pixi-nifty';
import { pick, seeded } from './random.js';

export interface Prop extends Point {
  readonly art: string;
  /** How near its foot one can walk; 0 can be walked over. */
  readonly radius: number;
}

export const MAP = { width: 1900, height: 1400 };
export const PLAZA = { x: 760, y: 720 };
export const POND = { x: 1530, y: 370 };

const at = (x: number, y: number): Point => ({ x, y });

export const ROADS = [
  [at(0, 800), at(380, 770), PLAZA, at(1120, 740), at(1330, 620), at(1440, 480)],
  [PLAZA, at(790, 960), at(720, 1180), at(760, 1400)],
  [at(700, 690), at(560, 600)],
  [at(800, 690), at(850, 540)],
];
export const MOONBELLS = [at(1390, 420), at(1530, 490), at(1670, 440)];
export const SLIME_HOMES = [at(1130, 850), at(1250, 720), at(1340, 860), at(1480, 640), at(820, 1120)];

const prop = (art: string, x: number, y: number, radius: number): Prop => ({ art, x, y, radius });

const BUILT = [
  prop('house-red', 555, 590, 72),
  prop('house-blue', 850, 520, 72),
  prop('house-blue', 440, 990, 72),
  prop('stall', 975, 660, 46),
  prop('well', 760, 705, 32),
  prop('campfire', 610, 860, 20),
  prop('maple', 700, 510, 22),
  prop('maple', 950, 960, 22),
  prop('oak', 1060, 560, 22),
  prop('oak', 370, 660, 22),
  prop('bush', 450, 615, 18),
  prop('bush', 890, 880, 18),
  prop('rock', 560, 880, 14),
  ...[300, 370, 440].map((x) => prop('fence', x, 730, 24)),
  ...[580, 650].map((x) => prop('fence', x, 990, 24)),
];

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Points along the roads, `step` apart at most. */
export function alongRoads(step: number): Point[] {
  return ROADS.flatMap((road) =>
    road.slice(1).flatMap((to, index) => {
      const from = road[index] as Point;
      const count = Math.ceil(distance(from, to) / step);
      return Array.from({ length: count + 1 }, (_, i) =>
        at(from.x + ((to.x - from.x) * i) / count, from.y + ((to.y - from.y) * i) / count),
      );
    }),
  );
}

/** Woods where nothing else is, and flowers nearer by. */
function grow(): Prop[] {
  const random = seeded(77);
  const taken = [...alongRoads(40), ...BUILT, ...MOONBELLS, ...SLIME_HOMES, POND];
  const grown: Prop[] = [];
  for (let tries = 0; tries < 900; tries++) {
    const spot = at(random() * MAP.width, random() * (MAP.height + 60));
    const room = Math.min(...taken.map((other) => distance(spot, other)));
    if (room < 55 || distance(spot, POND) < 150 || distance(spot, PLAZA) < 180) continue;
    if (grown.some((other) => distance(spot, other) < 68)) continue;
    const art = pick(
      room > 165
        ? ['oak', 'pine', 'pine', 'maple', 'oak', 'bush']
        : ['daisies', 'poppies', 'daisies', 'poppies', 'bush', 'rock'],
      random(),
    );
    grown.push({ ...spot, art, radius: /daisies|poppies/.test(art) ? 0 : 16 });
  }
  return grown;
}

export const PROPS: readonly Prop[] = [...BUILT, ...grow()];

const OBSTACLES = [...PROPS, ...[-45, 45].map((x) => prop('pond', POND.x + x, POND.y, 66))];

/** The nearest place to `wanted` where someone can stand. */
export function standable(wanted: Point): Point {
  let { x, y } = wanted;
  for (const obstacle of OBSTACLES) {
    const gap = distance({ x, y }, obstacle);
    if (gap >= obstacle.radius || gap === 0) continue;
    x = obstacle.x + ((x - obstacle.x) * obstacle.radius) / gap;
    y = obstacle.y + ((y - obstacle.y) * obstacle.radius) / gap;
  }
  return at(Math.max(20, Math.min(x, MAP.width - 20)), Math.max(80, Math.min(y, MAP.height - 10)));
}
