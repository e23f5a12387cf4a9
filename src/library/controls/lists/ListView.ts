import type { Buildable, Element } from '../../../api/index.js';
import { LIMITS } from '../../../base/diagnostics/limits.js';
import { clamp } from '../../../base/values/geometry.js';
import { type BarModes, isOff, Scroller } from '../scrolling/Scroller.js';
import type { ItemView } from './ItemView.js';
import { RowPlan } from './RowPlan.js';
import { RowWindow } from './RowWindow.js';

/** What a list's view needs to know of its control. */
export interface ListSource<T> {
  readonly element: Element;
  items(): readonly T[];
  /** Makes a row show the item at an index, with its states. */
  fill(view: ItemView<T>, index: number): void;
  part(id: string): Element | undefined;
}

/** The rows, scrollbars and height of a list. */
export class ListView<T> {
  readonly rows: RowWindow<T>;
  readonly scroller: Scroller;
  plan: RowPlan<T>;
  /** The part that the viewport and the vertical bar stand in. */
  private readonly body: Element | undefined;
  /** A row to bring into view once the layout has settled. */
  private wanted: number | undefined;
  private isFitting = false;

  constructor(
    private readonly source: ListSource<T>,
    viewport: Element,
    container: Element,
    template: Buildable,
  ) {
    const parent = viewport.getParent();
    this.body = parent === source.element ? viewport : parent;
    this.rows = new RowWindow(container, template);
    this.scroller = new Scroller(viewport, source.part, () => this.isFitting || this.arrange());
    this.plan = new RowPlan(this.rows, this.scroller);
  }

  /** Changes to another kind of plan, unless it has that one. */
  use<Plan extends RowPlan<T>>(type: new (rows: RowWindow<T>, scroller: Scroller) => Plan): Plan {
    if (this.plan.constructor !== type) {
      this.plan.undo?.();
      this.plan = new type(this.rows, this.scroller);
    }
    return this.plan as Plan;
  }

  /** How many whole rows show. */
  get pageRows(): number {
    return Math.max(1, Math.floor(this.scroller.area.height / this.plan.pitch));
  }

  /** Gives a list without a height of its own that of some rows. Tells whether it is such a list. */
  size(displayItems: number): boolean {
    const { element } = this.source;
    const isStretched =
      Number(element.getAttribute('flexGrow')) > 0 || element.getParent()?.internals.values.childLayout === 'overlay';
    const grows = ['auto', 'sum', 'max'].includes(element.internals.values.height.unit) && !isStretched;
    const { viewport, area } = this.scroller;
    const padding = viewport.internals.box.height - area.height;
    this.body?.setHeight(grows ? clamp(Math.floor(displayItems), 1, LIMITS.rows) * this.plan.pitch + padding : '*');
    return grows;
  }

  /** Follows a layout, or a change of items or states. */
  update(settings: BarModes & { readonly displayItems: number }): void {
    const { plan, rows, scroller, source } = this;
    const items = source.items();
    rows.measure();
    const height = plan.measure(items);
    this.wanted ??= rows.displacedFocus(items);
    const { pitch } = plan;
    const grows = this.size(settings.displayItems);
    const width = isOff(settings.horizontal) ? 0 : plan.width;
    this.isFitting = true;
    scroller.fit(width, height, settings, { stepSizeX: pitch, stepSizeY: pitch }, grows);
    plan.settle(items, this.wanted);
    this.isFitting = false;
    this.arrange();
    // While anything is left to lay out, the viewport may yet change size.
    if (!source.element.internals.needsLayout) this.wanted = undefined;
  }

  /** Scrolls to a row in the next update. */
  reveal(index: number): void {
    this.wanted = index;
  }

  /** The row that an element is part of. */
  viewOf(element: Element): ItemView<T> | undefined {
    return this.rows.views.find((view) => view.element.contains(element));
  }

  private arrange(): void {
    const items = this.source.items();
    this.rows.arrange(items, this.plan.stretchOf(items), this.scroller, this.source.fill);
    this.plan.place?.();
  }
}
