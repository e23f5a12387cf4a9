import type { Action, Element, Point, Rect } from '../../../api/index.js';
import { clamp, reflected } from '../../../base/values/geometry.js';
import { attribute, type Values } from '../../../markup/schema/table.js';
import { keyword } from '../../../markup/schema/value-types.js';
import { unmirrored } from '../mirroring.js';
import { Scrollbar } from '../ranges/Scrollbar.js';
import { Collapsible } from './Collapsible.js';

/** Nifty's lists say `on` and `off`, and its panels `true` and `false`. */
const BAR_MODE = keyword(['on', 'off', 'optional', 'true', 'false']);

export const BAR_PARAMETERS = {
  horizontal: attribute(BAR_MODE, 'The bar below; `optional` shows it when needed.', 'on'),
  vertical: attribute(BAR_MODE, 'The bar on the right.', 'on'),
};

export type BarModes = Values<typeof BAR_PARAMETERS>;

export function isOff(mode: BarModes['vertical']): boolean {
  return mode === 'off' || mode === 'false';
}

/** How far buttons and pages move. An unset page is the viewport less one step. */
export interface Steps {
  readonly stepSizeX: number;
  readonly stepSizeY: number;
  readonly pageSizeX?: number | undefined;
  readonly pageSizeY?: number | undefined;
}

/** The least move of a window along one axis that brings a span into it. The span's start matters most. */
export function revealing(offset: number, window: number, start: number, size: number): number {
  return Math.min(start, Math.max(offset, start + size - window));
}

/** The position of a viewport over some content, kept in step with its two scrollbars. */
export class Scroller implements Point {
  x = 0;
  y = 0;
  private content = { width: 0, height: 0 };
  private steps: Steps = { stepSizeX: 0, stepSizeY: 0 };
  private readonly bars: readonly [Scrollbar | undefined, Scrollbar | undefined];
  private readonly right: Collapsible;
  private readonly below: Collapsible;
  private readonly corner: Collapsible;

  constructor(
    readonly viewport: Element,
    part: (id: string) => Element | undefined,
    private readonly moved: () => void,
  ) {
    // Copies of Nifty's own scroll panel have the longer ids.
    const find = (name: string): Element | undefined => part(`#${name}`) ?? part(`#nifty-internal-${name}`);
    const [horizontal, vertical] = [find('horizontal-scrollbar'), find('vertical-scrollbar')];
    const row = horizontal?.getParent();
    this.right = new Collapsible(vertical, 'width');
    this.below = new Collapsible(row?.contains(viewport) ? horizontal : row, 'height');
    this.corner = new Collapsible(find('bottom-right'), 'width');
    this.bars = [horizontal?.getNiftyControl(Scrollbar), vertical?.getNiftyControl(Scrollbar)];
    this.bars[0]?.serve((x) => x === this.x || this.scrollTo(x, this.y));
    this.bars[1]?.serve((y) => y === this.y || this.scrollTo(this.x, y));
  }

  /** The viewport less its padding. */
  get area(): Rect {
    return this.viewport.internals.innerBox;
  }

  get maxX(): number {
    return Math.max(0, this.content.width - this.area.width);
  }

  get maxY(): number {
    return Math.max(0, this.content.height - this.area.height);
  }

  /** Takes the content's size after a layout. With `grows`, the bar below adds to the height of the whole. */
  fit(width: number, height: number, { horizontal, vertical }: BarModes, steps: Steps, grows = false): void {
    const view = this.area;
    this.content = { width, height };
    this.steps = steps;
    // Two optional bars must not stay only because each takes space from the other.
    const fits = width <= view.width + this.right.size && height <= view.height + (grows ? 0 : this.below.size);
    const shows = (mode: BarModes['vertical'], overflow: number): boolean =>
      mode === 'optional' ? !fits && overflow > 0 : !isOff(mode);
    const hasRight = shows(vertical, this.maxY);
    this.below.show(shows(horizontal, this.maxX));
    this.right.show(hasRight);
    this.corner.show(hasRight);
    if (!this.moveTo(this.x, this.y)) this.updateBars();
  }

  /** Tells whether it moved. */
  scrollTo(x: number, y: number): boolean {
    this.viewport.internals.stopGliding();
    return this.moveTo(x, y);
  }

  /** For a gesture. A plain wheel moves what only scrolls sideways. */
  scrollBy(x: number, y: number, isWheel = false): boolean {
    const onward = this.viewport.internals.isMirrored ? -x : x;
    return isWheel && this.maxY === 0
      ? this.moveTo(this.x + (onward || y), 0)
      : this.moveTo(this.x + onward, this.y + y);
  }

  /** The area is in screen pixels. */
  reveal({ x, y, width, height }: Rect): void {
    const view = this.area;
    const [left, top] = [Math.round(this.x), Math.round(this.y)];
    this.scrollTo(
      revealing(
        left,
        view.width,
        (this.viewport.internals.isMirrored ? reflected(x, width, view) : x) - view.x + left,
        width,
      ),
      revealing(top, view.height, y - view.y + top, height),
    );
  }

  /** Scrolls as a key asks, and tells whether it moved. */
  act(action: Action): boolean {
    const { stepSizeX, stepSizeY } = this.steps;
    const page = this.pages[1];
    const across: Partial<Record<Action, number>> = { left: -stepSizeX, right: stepSizeX };
    const down: typeof across = {
      up: -stepSizeY,
      down: stepSizeY,
      pageUp: -page,
      pageDown: page,
      first: -this.y,
      last: this.maxY,
    };
    const [x, y] = [across[unmirrored(action, this.viewport)] ?? 0, down[action] ?? 0];
    return (x !== 0 || y !== 0) && this.scrollTo(this.x + x, this.y + y);
  }

  /** The same as `scrollTo`, but a glide goes on. */
  moveTo(x: number, y: number): boolean {
    const [left, top] = [clamp(x || 0, 0, this.maxX), clamp(y || 0, 0, this.maxY)];
    if (left === this.x && top === this.y) return false;
    this.x = left;
    this.y = top;
    this.updateBars();
    this.moved();
    return true;
  }

  private get pages(): [number, number] {
    const { width, height } = this.area;
    const { stepSizeX, stepSizeY, pageSizeX, pageSizeY } = this.steps;
    return [pageSizeX ?? Math.max(stepSizeX, width - stepSizeX), pageSizeY ?? Math.max(stepSizeY, height - stepSizeY)];
  }

  private updateBars(): void {
    const { content, steps, below, right } = this;
    if (!below.isShown && !right.isShown) return;
    const { pages, area } = this;
    this.bars[0]?.setup(this.x, content.width, area.width, steps.stepSizeX, pages[0]);
    this.bars[1]?.setup(this.y, content.height, area.height, steps.stepSizeY, pages[1]);
  }
}
