import { LIMITS } from '../../../base/diagnostics/limits.js';
import { clamp } from '../../../base/values/geometry.js';
import type { Track, TrackList } from '../../../base/values/tracks.js';
import type { CssValues } from '../LayoutBox.js';
import type { Placement, Span } from './place-cells.js';

function fixedSize({ min, max }: Track, room: number): number {
  const [least = 0, most = 0] = [min, max].map((breadth) =>
    breadth.unit === '%' ? (room * breadth.value) / 100 : breadth.unit === 'px' ? breadth.value : 0,
  );
  return Math.max(least, most);
}

/** The tracks of a template, with `auto-fill` repeated as often as it fits. `room` is a least size if `isLeast`. */
export function listTracks(
  { tracks, fill }: TrackList,
  room: number | undefined,
  gap: number,
  isLeast = false,
): readonly Track[] {
  if (!fill) return tracks;
  const lengthOf = (some: readonly Track[], floor: number): number =>
    some.reduce((sum, track) => sum + Math.max(floor, fixedSize(track, room ?? 0)) + gap, 0);
  const times = room === undefined ? 1 : (room + gap - lengthOf(tracks, 0)) / lengthOf(fill.tracks, 1);
  const most = Math.floor((LIMITS.gridTracks - tracks.length) / fill.tracks.length);
  const count = clamp(isLeast ? Math.ceil(times - 1e-6) : Math.floor(times + 1e-6), 1, most);
  return tracks.toSpliced(fill.index, 0, ...Array.from({ length: count }, () => fill.tracks).flat());
}

/** All the tracks of an axis: the listed ones, less any empty `auto-fit`, and the further ones on both sides. */
export function completeTracks(
  template: TrackList,
  listed: readonly Track[],
  further: readonly Track[],
  { counts, offsets, areas }: Placement,
  axis: 0 | 1,
): (Track | undefined)[] {
  const tracks: (Track | undefined)[] = Array.from({ length: counts[axis] }, (_, line) => {
    const index = line - offsets[axis];
    return listed[index] ?? further.at((index < 0 ? index : index - listed.length) % further.length);
  });
  if (!template.fill?.dropsEmpty) return tracks;
  const isUsed = new Uint8Array(tracks.length);
  for (const area of areas) isUsed.fill(1, area[axis].start, area[axis].end);
  const first = offsets[axis] + template.fill.index;
  const end = first + listed.length - template.tracks.length;
  return tracks.map((track, line) => (line < first || line >= end || isUsed[line] ? track : undefined));
}

/** The space before the first track, and between each two. Overflow is not spread, and stays on the far side. */
function spread(word: CssValues['alignContent'], spare: number, count: number): [before: number, between: number] {
  const share = Math.max(0, spare);
  if (word === 'space-between') return [0, count > 1 ? share / (count - 1) : 0];
  if (word === 'space-around') return [share / count / 2, share / count];
  if (word === 'space-evenly') return [share / (count + 1), share / (count + 1)];
  return [word === 'center' ? spare / 2 : word.endsWith('end') ? spare : 0, 0];
}

/** The columns or the rows of a grid, sized and placed within its content box. */
export class GridAxis {
  /** Of the tracks and their gaps. */
  readonly length: number;
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];

  constructor(
    private readonly sizes: readonly (number | undefined)[],
    private readonly gap: number,
    private readonly word: CssValues['alignContent'],
    room: number | undefined,
  ) {
    const shown = sizes.filter((size) => size !== undefined);
    this.length = shown.reduce((sum, size) => sum + size, gap * Math.max(0, shown.length - 1));
    let [at, between] = spread(word, (room ?? this.length) - this.length, shown.length);
    for (const size of sizes) {
      this.starts.push(at);
      this.ends.push(at + (size ?? 0));
      if (size !== undefined) at += size + gap + between;
    }
  }

  /** The same tracks, aligned in another room. */
  within(room: number): GridAxis {
    return new GridAxis(this.sizes, this.gap, this.word, room);
  }

  startOf({ start }: Span): number {
    return this.starts[start] as number;
  }

  lengthOf(span: Span): number {
    return (this.ends[span.end - 1] as number) - this.startOf(span);
  }
}
