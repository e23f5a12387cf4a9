import { Control, type Element, NiftyEvent } from '../../../api/index.js';
import { attribute } from '../../../markup/schema/table.js';
import { TEXT } from '../../../markup/schema/value-types.js';
import { Draggable } from './Draggable.js';

/** Whether a droppable takes a draggable. `source` is the droppable that it comes from, if any. */
export type DropFilter = (source: Droppable | undefined, draggable: Draggable, target: Droppable) => boolean;

/** A draggable was dropped on the droppable, and is now inside it unless it has a payload. */
export class DroppableDroppedEvent extends NiftyEvent {
  constructor(
    element: Element,
    readonly source: Droppable | undefined,
    readonly draggable: Draggable,
    readonly target: Droppable,
    readonly payload?: unknown,
  ) {
    super(element);
  }
}

/** The `droppable` control: a place for draggables. */
export class Droppable extends Control {
  static readonly parameters = {
    accepts: attribute(TEXT, 'An expression that tells whether it takes `PAYLOAD`; unset takes anything.'),
  };
  private readonly filters = new Set<DropFilter>();

  /** The last draggable to have come into it that is still there. */
  getDraggable(): Draggable | undefined {
    const children = this.content().getChildren();
    return children.map((child) => child.getNiftyControl(Draggable)).findLast(Boolean);
  }

  /** A drop needs the consent of every filter. They are also asked during a drag, so they should change nothing. */
  addFilter(filter: DropFilter): void {
    this.filters.add(filter);
  }

  removeFilter(filter: DropFilter): void {
    this.filters.delete(filter);
  }

  removeAllFilters(): void {
    this.filters.clear();
  }

  /** @internal Its highlight lies behind its content, whatever layout it is given. */
  override onBind(): void {
    if (this.part('#highlight') && this.element.internals.values.childLayout !== 'absolute')
      this.element.setAttribute('childLayout', 'absolute');
  }

  /** @internal */
  accepts(draggable: Draggable): boolean {
    const { element } = this;
    const { internals } = element;
    if (!internals.isShown || !internals.isOnStage || !element.isEnabled() || draggable.element.contains(element))
      return false;
    const bound = this.bound('accepts');
    if (bound ? !bound.value : element.getAttribute('accepts') === 'false') return false;
    return [...this.filters].every((filter) =>
      internals.guard('A drop filter', () => filter(draggable.getDroppable(), draggable, this)),
    );
  }

  /** @internal */
  highlight(isOn: boolean): void {
    const { borderRadius } = this.element.internals.values;
    const highlight = this.part('#highlight');
    if (isOn && borderRadius > 0) highlight?.setAttribute('borderRadius', borderRadius);
    highlight?.setVisible(isOn);
  }

  /** @internal */
  receive(draggable: Draggable, payload: unknown): void {
    const source = draggable.getDroppable();
    if (payload === undefined) draggable.element.markForMove(this.content());
    this.element.internals.invoke('onDrop', payload);
    this.publish(new DroppableDroppedEvent(this.element, source, draggable, this, payload));
  }

  private content(): Element {
    return this.part('#droppableContent') ?? this.element;
  }
}
