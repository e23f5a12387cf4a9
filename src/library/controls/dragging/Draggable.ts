import {
  type Accessible,
  type Action,
  Control,
  type ControlPointerEvent,
  type Element,
  NiftyEvent,
  type Point,
} from '../../../api/index.js';
import { isDirection } from '../../../base/host/keys.js';
import { contains } from '../../../base/values/geometry.js';
import { attribute } from '../../../markup/schema/table.js';
import { BOOLEAN, COLOR, ELEMENT_ID, TEXT } from '../../../markup/schema/value-types.js';
import { closest, controlAround } from '../traverse.js';
import { Drag } from './Drag.js';
import { Droppable } from './Droppable.js';
import { focusOnPayload } from './focus-on-payload.js';
import { bringToFront, moveBy, STEPS } from './movement.js';

abstract class DraggableEvent extends NiftyEvent {
  constructor(
    element: Element,
    /** The droppable that it comes from, if any. */
    readonly source: Droppable | undefined,
    readonly draggable: Draggable,
  ) {
    super(element);
  }
}

/** A draggable was picked up. */
export class DraggableDragStartedEvent extends DraggableEvent {}

/** It was let go where no droppable took it. */
export class DraggableDragCanceledEvent extends DraggableEvent {}

/** A press that wanders no further than this is a click. */
const CLICK_SLOP = 3;
const FRAME = 16;

/** The `draggable` control. By keys, confirm picks it up, the directions choose a droppable and confirm drops it. */
export class Draggable extends Control {
  static readonly parameters = {
    revert: attribute(BOOLEAN, 'Goes back unless a droppable takes it; `false` stays where it is let go.', 'true'),
    drop: attribute(BOOLEAN, 'Droppables can take it.', 'true'),
    roleDescription: attribute(TEXT, 'What a screen reader calls its kind.', 'draggable'),
    payload: attribute(
      TEXT,
      'What `PAYLOAD` is while it is dragged. With one, a drop leaves it to the game to move anything.',
    ),
    focusColor: attribute(COLOR, "Of its border while it has the focus; unset is the theme's `accent`."),
    handle: attribute(ELEMENT_ID, 'The element inside it that drags it; unset is all of it.'),
  };
  /** @internal */
  override readonly ownsDrags = true;
  private isPressed = false;
  /** The point that the pointer holds it by. */
  private grip: Point | undefined;
  private drag: Drag<Droppable> | undefined;
  /** The payload that it was picked up with. */
  private carried: unknown;

  /** The droppable that it is in. */
  getDroppable(): Droppable | undefined {
    return controlAround(this.element.getParent(), Droppable);
  }

  /** What its `payload` is bound to, or that attribute's text. */
  getPayload(): unknown {
    const bound = this.bound('payload');
    return (bound ? bound.value : this.element.getAttribute('payload')) ?? undefined;
  }

  /** @internal A bag that is full of them has nothing else to be scrolled by. */
  get yieldsToScrolling(): boolean {
    return this.hasPayload;
  }

  isDragged(): boolean {
    return this.drag !== undefined;
  }

  /** Puts it back, if it is being dragged. */
  cancelDrag(): void {
    this.letGo(false);
  }

  /** @internal */
  override onBind(): void {
    const { handle } = this.read(Draggable.parameters);
    if (handle && !this.element.findElementById(handle)) this.warn(`Nothing inside has the id "${handle}".`, 'handle');
  }

  /** @internal */
  override onPointer(event: ControlPointerEvent): boolean {
    const { phase, button } = event;
    const { x, y } = event.inParent;
    if (button !== 'primary' || phase === 'repeat') return false;
    const box = this.element.getBox();
    const { grip } = this;
    this.isPressed = phase === 'press' || phase === 'drag';
    if (phase === 'release') this.drag?.follow();
    if (phase !== 'drag') this.letGo(phase === 'release');
    if (phase === 'press' && this.isHeldBy(event)) this.grip = { x: x - box.x, y: y - box.y };
    if (phase !== 'drag' || !grip) return false;
    if (!this.drag && Math.hypot(x - box.x - grip.x, y - box.y - grip.y) > CLICK_SLOP) this.pickUp();
    this.drag?.holdAt(event.inParent, grip);
    // A draggable around this one stays where it is.
    return true;
  }

  /** @internal */
  override onLayout(): void {
    this.drag?.follow();
  }

  /** @internal */
  override onClick(): void {
    if (this.isPressed) return;
    if (this.drag) this.letGo(true);
    else this.pickUp();
  }

  /** @internal */
  override onAction(action: Action): boolean {
    const { drag } = this;
    if (drag && action === 'cancel') this.cancelDrag();
    if (!drag || !isDirection(action)) return drag !== undefined && action === 'cancel';
    if (!drag.jump(action) && !this.read(Draggable.parameters).revert) drag.moveBy(STEPS[action]);
    return true;
  }

  /** @internal */
  override onFocus(hasFocus: boolean): void {
    if (!hasFocus && !this.isPressed) this.cancelDrag();
  }

  /** @internal */
  override onAttributeChange(name: string): void {
    if (name === 'payload' && this.getPayload() !== this.carried) this.cancelDrag();
  }

  /** @internal */
  override onStage(isOnStage: boolean): void {
    if (!isOnStage && this.hasPayload) this.cancelDrag();
  }

  /** @internal */
  override describe(): Accessible {
    return {
      role: 'button',
      states: { roledescription: this.read(Draggable.parameters).roleDescription, pressed: this.isDragged() },
    };
  }

  private get hasPayload(): boolean {
    return this.element.getAttribute('payload') !== undefined;
  }

  private isHeldBy({ target, x, y }: ControlPointerEvent): boolean {
    const { handle } = this.read(Draggable.parameters);
    const holder = (handle && this.element.findElementById(handle)) || this.element;
    const owner = closest(target, (outer) => {
      const control = outer.getNiftyControl(Control);
      return control?.ownsDrags || control?.scrollBy;
    });
    return owner === this.element && contains(holder.getBox(), x, y);
  }

  private pickUp(): void {
    const { drop } = this.read(Draggable.parameters);
    this.carried = this.getPayload();
    // There is one `PAYLOAD`, so a second finger picks up nothing.
    if (this.hasPayload && (this.carried === undefined || this.element.internals.payload !== undefined)) return;
    const drag = new Drag(this.element, Droppable, (target) => drop && target.accepts(this));
    this.drag = drag;
    if (this.hasPayload) this.element.internals.carry(this.carried);
    this.watch(drag);
    this.publish(new DraggableDragStartedEvent(this.element, this.getDroppable(), this));
  }

  private watch(drag: Drag<Droppable>): void {
    this.after(FRAME, () => {
      if (drag !== this.drag) return;
      if (this.element.isEnabled()) drag.update();
      else this.cancelDrag();
      this.watch(drag);
    });
  }

  private letGo(isMeant: boolean): void {
    const { drag, element } = this;
    this.drag = this.grip = undefined;
    if (!drag) return;
    drag.end();
    const { carried } = this;
    const target = isMeant && drag.target?.accepts(this) ? drag.target : undefined;
    target?.receive(this, carried);
    if (carried !== undefined) element.internals.carry(undefined);
    if (target) {
      if (carried !== undefined) focusOnPayload(carried, target.element, this.nifty, Draggable);
      return;
    }
    if (isMeant && carried === undefined && !this.read(Draggable.parameters).revert) {
      moveBy(element, drag.offset, this.nifty);
      bringToFront(element);
    }
    this.publish(new DraggableDragCanceledEvent(element, this.getDroppable(), this));
  }
}
