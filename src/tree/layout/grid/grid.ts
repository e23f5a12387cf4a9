import {
  BOTTOM,
  exactPixels,
  hasValue,
  LEFT,
  NO_SIDES,
  RIGHT,
  type Sides,
  type Size,
  TOP,
} from '../../../base/values/size.js';
import type { Track, TrackList } from '../../../base/values/tracks.js';
import { type Fit, limitHeight } from '../content-width.js';
import type { Extent, Frame, Layout, Space } from '../Layout.js';
import type { CssValues, LayoutBox } from '../LayoutBox.js';
import { fillsScreen } from '../measure.js';
import { completeTracks, GridAxis, listTracks } from './GridAxis.js';
import { GridChild } from './GridChild.js';
import { type Placement, placeCells, type Span } from './place-cells.js';
import { type Demand, sizeTracks } from './size-tracks.js';

/** A grid's children in their cells, for one size of its content box. A size that is undefined follows the content. */
class Grid {
  readonly children: readonly GridChild[];
  readonly areas: Placement['areas'];
  private readonly css: CssValues;
  private readonly tracks: readonly (readonly (Track | undefined)[])[];

  constructor(
    { children, properties: { css, limits } }: LayoutBox,
    width: number | undefined,
    height: number | undefined,
    padding: Sides<number>,
  ) {
    const inFlow = children.filter(({ properties }) => properties.css.position !== 'absolute');
    const repeat = (
      template: TrackList,
      room: number | undefined,
      gap: Size,
      side: 'Width' | 'Height',
      frame: number,
    ): readonly Track[] => {
      const [least, most] = [limits?.[`min${side}`], limits?.[`max${side}`]].map((limit) =>
        exactPixels(limit, undefined),
      );
      const limit = most ?? least;
      return listTracks(
        template,
        room ?? (limit && limit - frame),
        exactPixels(gap, room) ?? 0,
        (room ?? most) === undefined,
      );
    };
    const columns = repeat(css.gridTemplateColumns, width, css.gap[1], 'Width', padding[LEFT] + padding[RIGHT]);
    const rows = repeat(css.gridTemplateRows, height, css.gap[0], 'Height', padding[TOP] + padding[BOTTOM]);
    const placement = placeCells(
      inFlow.map(({ properties }) => properties.css),
      css.gridAutoFlow,
      [columns.length, rows.length],
    );
    this.css = css;
    this.children = inFlow.map((child) => new GridChild(child, css));
    this.areas = placement.areas;
    this.tracks = [
      completeTracks(css.gridTemplateColumns, columns, css.gridAutoColumns, placement, 0),
      completeTracks(css.gridTemplateRows, rows, css.gridAutoRows, placement, 1),
    ];
  }

  columns(room: number | Fit): GridAxis {
    const demands = this.children.map((child, index) => child.columnDemand(this.spanOf(index, 0)));
    return this.axis(0, room, this.css.justifyContent, demands);
  }

  rows(room: number | Fit, columns: GridAxis): GridAxis {
    const demands = this.children.map((child, index) =>
      child.rowDemand(this.spanOf(index, 1), columns.lengthOf(this.spanOf(index, 0))),
    );
    return this.axis(1, room, this.css.alignContent, demands);
  }

  /** Whether a row or a gap is a share of the grid's height. */
  get sharesHeight(): boolean {
    const isShare = (track: Track | undefined): boolean =>
      track?.min.unit === '%' || track?.max.unit === '%' || track?.max.unit === 'fr';
    return this.css.gap[0].unit === '%' || (this.tracks[1] ?? []).some(isShare);
  }

  spanOf(child: number, axis: 0 | 1): Span {
    return this.areas[child]?.[axis] as Span;
  }

  private axis(axis: 0 | 1, room: number | Fit, word: CssValues['alignContent'], demands: readonly Demand[]): GridAxis {
    const gap = Math.max(0, exactPixels(this.css.gap[1 - axis], typeof room === 'number' ? room : 0) ?? 0);
    const sizes = sizeTracks({ tracks: this.tracks[axis] ?? [], gap, room, stretches: word === 'stretch' }, demands);
    return new GridAxis(sizes, gap, word, typeof room === 'number' ? room : undefined);
  }
}

interface Solution {
  readonly grid: Grid;
  readonly columns: GridAxis;
  readonly rows: GridAxis;
  readonly extent: Extent;
}

/** The last ones, until the box changes. A grid is mostly measured, and then arranged, at the same width. */
const solutions = new WeakMap<LayoutBox, Map<string, Solution>>();
const MOST_SOLUTIONS = 3;

function solveAnew(box: LayoutBox, { width, height, padding }: Space): Solution {
  const [across, down] = [padding[LEFT] + padding[RIGHT], padding[TOP] + padding[BOTTOM]];
  const [innerWidth, innerHeight] = [width && Math.max(0, width - across), height && Math.max(0, height - down)];
  const grid = new Grid(box, innerWidth, innerHeight, padding);
  const room = innerWidth ?? grid.columns('max').length;
  const columns = grid.columns(room);
  const rows = grid.rows(innerHeight ?? 'max', columns);
  const extent = { width: room + across, height: (innerHeight ?? rows.length) + down };
  return { grid, columns, rows, extent };
}

function solve(box: LayoutBox, space: Space): Solution {
  const known = solutions.get(box) ?? new Map<string, Solution>();
  const key = `${space.width} ${space.height} ${space.padding}`;
  const solution = known.get(key) ?? solveAnew(box, space);
  if (known.size >= MOST_SOLUTIONS && !known.has(key)) known.clear();
  solutions.set(box, known.set(key, solution));
  return solution;
}

/** A height that came from the content leaves the rows as that content made them, unless they take shares of it. */
function solveFor(box: LayoutBox, { width, height, padding, isStretched }: Frame): Solution {
  const mayFit = !hasValue(box.properties.height) && !isStretched && !fillsScreen(box);
  const fitted = mayFit && solve(box, { width, height: undefined, padding });
  if (!fitted || Math.abs(limitHeight(box, fitted.extent.height, undefined) - height) > 0.5)
    return solve(box, { width, height, padding });
  const { grid, columns, rows, extent } = fitted;
  const room = Math.max(0, height - padding[TOP] - padding[BOTTOM]);
  if (grid.sharesHeight || height > extent.height + 0.5) return { ...fitted, rows: grid.rows(room, columns) };
  return height < extent.height - 0.5 ? { ...fitted, rows: rows.within(room) } : fitted;
}

/** CSS's grid. The time that it takes grows in step with the cells. */
export const gridLayout: Layout<LayoutBox> = {
  update(box) {
    solutions.delete(box);
    return true;
  },
  minContentWidth: (box) => new Grid(box, undefined, undefined, NO_SIDES).columns('min').length,
  measure: (box, space) => solve(box, space).extent,
  arrange(box, frame) {
    const { grid, columns, rows } = solveFor(box, frame);
    const [left, top] = [frame.x + frame.padding[LEFT], frame.y + frame.padding[TOP]];
    for (const [index, child] of grid.children.entries()) {
      const [column, row] = [grid.spanOf(index, 0), grid.spanOf(index, 1)];
      child.placeIn({
        x: left + columns.startOf(column),
        y: top + rows.startOf(row),
        width: columns.lengthOf(column),
        height: rows.lengthOf(row),
      });
    }
    for (const child of box.children)
      if (child.properties.css.position === 'absolute') new GridChild(child, box.properties.css).placeOver(frame);
  },
};
