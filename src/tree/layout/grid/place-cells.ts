import { LIMITS } from '../../../base/diagnostics/limits.js';
import type { GridLines } from '../../../base/values/tracks.js';
import type { CssValues } from '../LayoutBox.js';

/** From one line to another, counted from 0. */
export interface Span {
  start: number;
  end: number;
}

export interface Placement {
  /** For each child, its columns and its rows. */
  readonly areas: readonly (readonly [Span, Span])[];
  /** For each axis: how many tracks there are, and how many of them come before the listed ones. */
  readonly counts: readonly [number, number];
  readonly offsets: readonly [number, number];
}

/** Undefined where the flow decides. Lines before the first listed one come out negative. */
function spanOf({ start, end, span }: GridLines, listed: number): Span | undefined {
  const [from, to] = [start, end].map((line) => line && (line > 0 ? line - 1 : listed + 1 + line));
  if (from === undefined) return to === undefined ? undefined : { start: to - span, end: to };
  if (to === undefined || to === from) return { start: from, end: from + span };
  return { start: Math.min(from, to), end: Math.max(from, to) };
}

/** The taken cells, as one bit each. A "row" here is a line of the flow, which is a column under `gridAutoFlow="column"`. */
class Occupancy {
  private readonly rows: bigint[] = [];

  take(row: Span, { start, end }: Span): void {
    const bits = ((1n << BigInt(end - start)) - 1n) << BigInt(start);
    for (let index = row.start; index < row.end; index++) this.rows[index] = (this.rows[index] ?? 0n) | bits;
  }

  /** The first place from `from` on at which `length` cells are free in all of some rows. */
  firstFree(row: Span, from: number, length: number): number {
    let taken = 0n;
    for (let index = row.start; index < row.end; index++) taken |= this.rows[index] ?? 0n;
    const wanted = (1n << BigInt(length)) - 1n;
    for (let start = from; ; ) {
      const inTheWay = (taken >> BigInt(start)) & wanted;
      if (inTheWay === 0n) return start;
      start += inTheWay.toString(2).length;
    }
  }
}

/** CSS's auto-placement. `listed` is how many columns and rows the templates give. */
export function placeCells(children: readonly CssValues[], flow: string, listed: readonly [number, number]): Placement {
  const isDense = flow.endsWith('dense');
  const [along, across] = flow.startsWith('column') ? ([1, 0] as const) : ([0, 1] as const);
  const lines = children.map(({ gridColumn, gridRow }) => [gridColumn, gridRow] as const);
  const spans = lines.map((both) => both.map((own, axis) => spanOf(own, listed[axis] as number)));
  const offsets = [0, 1].map((axis) => spans.reduce((most, both) => Math.max(most, -(both[axis]?.start ?? 0)), 0)) as [
    number,
    number,
  ];
  const cells = spans.map((both, index) => {
    const [column, row] = [along, across].map(
      (axis) => both[axis] && { start: both[axis].start + offsets[axis], end: both[axis].end + offsets[axis] },
    );
    const own = lines[index] as readonly [GridLines, GridLines];
    return { column, row, width: own[along].span, height: own[across].span };
  });

  const occupancy = new Occupancy();
  for (const { row, column } of cells) if (row && column) occupancy.take(row, column);
  const lastInRow = new Map<number, number>();
  for (const cell of cells) {
    if (!cell.row || cell.column) continue;
    const free = occupancy.firstFree(cell.row, isDense ? 0 : (lastInRow.get(cell.row.start) ?? 0), cell.width);
    const start = Math.min(free, 2 * LIMITS.gridTracks);
    cell.column = { start, end: start + cell.width };
    lastInRow.set(cell.row.start, cell.column.end);
    occupancy.take(cell.row, cell.column);
  }

  const columns = cells.reduce(
    (most, { column, width }) => Math.max(most, column?.end ?? width),
    listed[along] + offsets[along],
  );
  // A dense search goes on from where the last one for the same shape ended, since cells only ever fill.
  const cursors = new Map<string, { row: number; column: number }>();
  for (const cell of cells) {
    if (cell.row) continue;
    const { column, height } = cell;
    const width = column ? column.end - column.start : cell.width;
    const shape = isDense ? `${column?.start} ${width} ${height}` : '';
    const cursor = cursors.get(shape) ?? { row: 0, column: 0 };
    cursors.set(shape, cursor);
    if (column && column.start < cursor.column && !isDense) cursor.row++;
    for (cursor.column = column?.start ?? cursor.column; cursor.row + height < LIMITS.gridLength; cursor.row++) {
      const free = occupancy.firstFree({ start: cursor.row, end: cursor.row + height }, cursor.column, width);
      const fits = column ? free === column.start : free + width <= columns;
      cursor.column = fits ? free : (column?.start ?? 0);
      if (fits) break;
    }
    const row = Math.min(cursor.row, LIMITS.gridLength - height);
    cell.row = { start: row, end: row + height };
    cell.column = { start: cursor.column, end: cursor.column + width };
    occupancy.take(cell.row, cell.column);
    if (!column) cursor.column += width;
  }

  const rows = cells.reduce((most, { row }) => Math.max(most, row?.end ?? 0), listed[across] + offsets[across]);
  return {
    areas: cells.map(({ column, row }) => (along === 0 ? [column, row] : [row, column]) as [Span, Span]),
    counts: along === 0 ? [columns, rows] : [rows, columns],
    offsets,
  };
}
