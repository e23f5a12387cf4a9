import type { Breadth, Track } from '../../../base/values/tracks.js';
import { NONE } from '../../../markup/definitions.js';
import type { Fit } from '../content-width.js';
import type { Span } from './place-cells.js';

/** What a child asks of the tracks that it spans, margins included. Each is worked out only if a track needs it. */
export interface Demand {
  readonly span: Span;
  /** `cap` is how far its content may count: 0 for not at all. */
  least(cap: number): number;
  content(fit: Fit): number;
}

export interface Axis {
  /** Undefined for an empty `auto-fit` track, which has no size and no gap. */
  readonly tracks: readonly (Track | undefined)[];
  readonly gap: number;
  /** The room for the tracks, or the content that they are to fit. */
  readonly room: number | Fit;
  readonly stretches: boolean;
}

class Sizing {
  readonly min: Breadth['unit'];
  readonly max: Breadth['unit'];
  /** Undefined unless it is an `fr` track. */
  readonly flex: number | undefined;
  base: number;
  limit: number;
  /** Its limit has only just become finite, and may still grow for the same children. */
  isOpen = false;

  constructor({ min, max }: Track, room: number | undefined) {
    const [least, most] = [min, max].map(({ unit, value }) =>
      unit === 'px' ? value : unit === '%' && room !== undefined ? (room * value) / 100 : undefined,
    );
    // A percentage of what is not known counts as `auto`.
    this.min = least !== undefined ? 'px' : min.unit === '%' ? 'auto' : min.unit;
    this.max = most !== undefined ? 'px' : max.unit === '%' ? 'auto' : max.unit;
    this.flex = max.unit === 'fr' ? max.value : undefined;
    this.base = least ?? 0;
    this.limit = Math.max(this.base, most ?? Number.POSITIVE_INFINITY);
  }

  get finiteLimit(): number {
    return Number.isFinite(this.limit) ? this.limit : this.base;
  }
}

interface Spanned {
  readonly demand: Demand;
  readonly tracks: readonly Sizing[];
  readonly gaps: number;
}

const sum = <T>(items: readonly T[], of: (item: T) => number): number => items.reduce((all, item) => all + of(item), 0);
const isFlexible = ({ flex }: Sizing): boolean => flex !== undefined;
const hasContentMax = ({ max }: Sizing): boolean => max !== 'px' && max !== 'fr';
const hasWidestMax = ({ max }: Sizing): boolean => max === 'auto' || max === 'max-content';

/** Shares space equally among tracks, none getting more than its room. Returns what is left. */
function share(
  space: number,
  tracks: readonly Sizing[],
  roomOf: (track: Sizing) => number,
  give: (track: Sizing, amount: number) => void,
): number {
  let left = space;
  for (const [index, track] of tracks.toSorted((a, b) => roomOf(a) - roomOf(b) || 0).entries()) {
    const amount = Math.min(roomOf(track), left / (tracks.length - index));
    give(track, amount);
    left -= amount;
  }
  return left;
}

interface Step {
  readonly grows: 'base' | 'limit';
  affects(track: Sizing): boolean;
  sizeOf(child: Spanned): number;
  /** The tracks that go past their limits first, if some must. */
  yields(track: Sizing): boolean;
}

function contentCap({ tracks, gaps }: Spanned): number {
  if (!tracks.some(({ min }) => min === 'auto') || (tracks.length > 1 && tracks.some(isFlexible))) return 0;
  return tracks.every(({ max }) => max === 'px') ? sum(tracks, ({ limit }) => limit) + gaps : Number.POSITIVE_INFINITY;
}

const STEPS: readonly Step[] = [
  {
    grows: 'base',
    affects: ({ min }) => min !== 'px',
    sizeOf: (child) => child.demand.least(contentCap(child)),
    yields: hasContentMax,
  },
  {
    grows: 'base',
    affects: ({ min }) => min.endsWith('content'),
    sizeOf: ({ demand }) => demand.content('min'),
    yields: hasContentMax,
  },
  {
    grows: 'base',
    affects: ({ min }) => min === 'max-content',
    sizeOf: ({ demand }) => demand.content('max'),
    yields: hasWidestMax,
  },
  { grows: 'limit', affects: hasContentMax, sizeOf: ({ demand }) => demand.content('min'), yields: hasContentMax },
  { grows: 'limit', affects: hasWidestMax, sizeOf: ({ demand }) => demand.content('max'), yields: hasContentMax },
];

/** What one child alone would add to each track. */
function increasesFor(child: Spanned, { grows, affects, sizeOf, yields }: Step): Map<Sizing, number> | undefined {
  const flexible = child.tracks.filter(isFlexible);
  const affected = (flexible.length > 0 ? flexible : child.tracks).filter(affects);
  if (affected.length === 0) return undefined;
  const space = Math.max(
    0,
    sizeOf(child) - child.gaps - sum(child.tracks, (track) => (grows === 'base' ? track.base : track.finiteLimit)),
  );
  const weight = sum(affected, ({ flex = 0 }) => flex);
  if (weight > 0) return new Map(affected.map((track) => [track, (space * (track.flex ?? 0)) / weight]));
  const increases = new Map<Sizing, number>();
  const give = (track: Sizing, amount: number): unknown => increases.set(track, (increases.get(track) ?? 0) + amount);
  const roomOf = ({ base, limit, isOpen }: Sizing): number =>
    grows === 'base' ? limit - base : isOpen || !Number.isFinite(limit) ? Number.POSITIVE_INFINITY : 0;
  const left = share(space, affected, roomOf, give);
  if (left > 0)
    share(left, affected.some(yields) ? affected.filter(yields) : affected, () => Number.POSITIVE_INFINITY, give);
  return increases;
}

/** The children of one group are weighed alone, and each track takes the most that any of them asks of it. */
function growFor(group: readonly Spanned[]): void {
  for (const step of STEPS) {
    const planned = new Map<Sizing, number>();
    for (const child of group)
      for (const [track, amount] of increasesFor(child, step) ?? NONE)
        planned.set(track, Math.max(amount, planned.get(track) ?? 0));
    for (const [track, amount] of planned) {
      if (step.grows === 'base') track.base += amount;
      else [track.limit, track.isOpen] = [track.finiteLimit + amount, !Number.isFinite(track.limit)];
      track.limit = Math.max(track.limit, track.base);
    }
  }
  for (const { tracks } of group) for (const track of tracks) track.isOpen = false;
}

/** The size of one `fr`. A track that is bigger already than its share keeps its size, and the others share the rest. */
function fractionIn(tracks: readonly Sizing[], space: number): number {
  for (let flexible = tracks.filter(isFlexible); ; ) {
    const left = space - sum(tracks, ({ base }) => base) + sum(flexible, ({ base }) => base);
    const fraction =
      left /
      Math.max(
        1,
        sum(flexible, ({ flex = 0 }) => flex),
      );
    const fitting = flexible.filter(({ flex = 0, base }) => flex * fraction >= base);
    if (fitting.length === flexible.length) return fraction;
    flexible = fitting;
  }
}

/** With no room given, the `fr` that lets every track and child have its widest content. */
function widestFraction(tracks: readonly Sizing[], children: readonly Spanned[]): number {
  const ofTracks = tracks.filter(isFlexible).map(({ base, flex = 0 }) => base / Math.max(1, flex));
  const ofChildren = children.map(({ tracks: own, gaps, demand }) => fractionIn(own, demand.content('max') - gaps));
  return [...ofTracks, ...ofChildren].reduce((most, fraction) => Math.max(most, fraction), 0);
}

/** CSS's track sizing algorithm, for one axis. */
export function sizeTracks(
  { tracks: listed, gap, room, stretches }: Axis,
  demands: readonly Demand[],
): (number | undefined)[] {
  const all = listed.map((track) => track && new Sizing(track, typeof room === 'number' ? room : undefined));
  const tracks = all.filter((track) => track !== undefined);
  const bySpan = new Map<number, Spanned[]>();
  const crossingFlex: Spanned[] = [];
  for (const demand of tracks.some(({ min, max }) => min !== 'px' || max !== 'px') ? demands : NONE) {
    const own = all.slice(demand.span.start, demand.span.end) as Sizing[];
    const child = { demand, tracks: own, gaps: gap * (own.length - 1) };
    if (own.some(isFlexible)) crossingFlex.push(child);
    else if (!bySpan.get(own.length)?.push(child)) bySpan.set(own.length, [child]);
  }
  for (const [, group] of [...bySpan].sort(([a], [b]) => a - b)) growFor(group);
  growFor(crossingFlex);
  for (const track of tracks) track.limit = track.finiteLimit;

  const space = typeof room === 'number' ? room - gap * (tracks.length - 1) : undefined;
  const spare = (): number => Math.max(0, (space ?? 0) - sum(tracks, ({ base }) => base));
  const grow = (track: Sizing, amount: number): number => (track.base += amount);
  if (room === 'max') for (const track of tracks) track.base = track.limit;
  else share(spare(), tracks, ({ base, limit }) => limit - base, grow);

  const fraction =
    space !== undefined ? fractionIn(tracks, space) : room === 'max' ? widestFraction(tracks, crossingFlex) : 0;
  for (const track of tracks) track.base = Math.max(track.base, fraction * (track.flex ?? 0));
  if (stretches)
    share(
      spare(),
      tracks.filter(({ max }) => max === 'auto'),
      () => Number.POSITIVE_INFINITY,
      grow,
    );
  return all.map((track) => track?.base);
}
