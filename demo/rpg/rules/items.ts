import { pick, seeded } from './random.js';

export const STATS = ['attack', 'defence', 'vigour'] as const;
export const PLACES = ['head', 'body', 'feet', 'hand', 'arm', 'neck'] as const;
const MATERIALS = ['iron', 'bronze', 'silver', 'ember'] as const;
const RARITIES = ['common', 'fine', 'rare', 'epic'] as const;

export type Stat = (typeof STATS)[number];
export type Place = (typeof PLACES)[number];
export type Category = 'weapons' | 'armour' | 'supplies' | 'finds';

interface Design extends Partial<Record<Stat, number>> {
  readonly category: Category;
  readonly price: number;
  readonly place?: Place;
  readonly heals?: number;
  readonly restores?: number;
}

const DESIGNS = {
  sword: { category: 'weapons', place: 'hand', price: 60, attack: 8, defence: 1 },
  axe: { category: 'weapons', place: 'hand', price: 70, attack: 11 },
  staff: { category: 'weapons', place: 'hand', price: 55, attack: 6, vigour: 5 },
  shield: { category: 'armour', place: 'arm', price: 45, defence: 5 },
  helm: { category: 'armour', place: 'head', price: 40, defence: 3, vigour: 2 },
  armour: { category: 'armour', place: 'body', price: 80, defence: 6, vigour: 6 },
  boots: { category: 'armour', place: 'feet', price: 30, defence: 2, vigour: 3 },
  amulet: { category: 'armour', place: 'neck', price: 90, attack: 2, vigour: 8 },
  potion: { category: 'supplies', price: 25, heals: 50 },
  tonic: { category: 'supplies', price: 30, restores: 40 },
  apple: { category: 'supplies', price: 1, heals: 8 },
  bread: { category: 'supplies', price: 2, heals: 15 },
  mushroom: { category: 'finds', price: 4 },
  crystal: { category: 'finds', price: 36 },
  jelly: { category: 'finds', price: 6 },
  scroll: { category: 'finds', price: 18 },
  moonbell: { category: 'finds', price: 12 },
} satisfies Record<string, Design>;

export type Kind = keyof typeof DESIGNS;

export interface Item {
  readonly category: Category;
  readonly price: number;
  readonly place: Place | undefined;
  readonly heals: number;
  readonly restores: number;
  readonly attack: number;
  readonly defence: number;
  readonly vigour: number;
  readonly kind: Kind;
  readonly grade: number;
  readonly material: (typeof MATERIALS)[number] | 'none';
  readonly rarity: (typeof RARITIES)[number];
  /** Its frame in the sprite sheet. */
  readonly icon: string;
}

/** `grade` runs from 0 to 3, and counts only for what can be worn. */
export function makeItem(kind: Kind, grade = 0, luck = 0): Item {
  const design: Design = DESIGNS[kind];
  const material = design.place && MATERIALS[grade];
  const rank = material ? grade : 0;
  const scaled = (base = 0) => Math.round(base * (1 + 0.6 * rank + 0.5 * luck));
  return {
    category: design.category,
    place: design.place,
    heals: design.heals ?? 0,
    restores: design.restores ?? 0,
    kind,
    material: material ?? 'none',
    grade: rank,
    rarity: RARITIES[rank] ?? 'common',
    icon: material ? `${kind}-${material}` : kind,
    price: design.price * (1 + rank) ** 2,
    attack: scaled(design.attack),
    defence: scaled(design.defence),
    vigour: scaled(design.vigour),
  };
}

export function makeHoard(count: number): Item[] {
  const random = seeded(20_011);
  const kinds = (Object.keys(DESIGNS) as Kind[]).filter((kind) => kind !== 'moonbell');
  return Array.from({ length: count }, () =>
    makeItem(pick(kinds, random()), Math.floor(4 * random() ** 1.4), random()),
  );
}
