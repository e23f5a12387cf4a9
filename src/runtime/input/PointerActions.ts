import type { Clock } from '../../base/Clock.js';
import type { Point } from '../../base/values/geometry.js';
import { reveal } from '../../base/values/plain-text.js';
import type { Animator } from '../../behaviour/animation/Animator.js';
import type { HoverAreas } from '../../behaviour/animation/HoverAreas.js';
import type { Focus } from '../../behaviour/input/Focus.js';
import type { PointerInput, PointerListener, Press, PressPhase } from '../../behaviour/input/PointerRouter.js';
import type { Interaction } from '../../markup/definitions.js';
import { type Gesture, handlerNames, type PointerButton } from '../../markup/schema/handler-names.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { ControlHost } from '../controls/ControlHost.js';
import type { Controllers } from '../controls/Controllers.js';
import { type EffectTriggers, standsAlone } from '../effects/EffectTriggers.js';
import type { EventBus } from '../elements/EventBus.js';
import type { Stage } from '../stage/Stage.js';
import type { Viewport } from '../stage/Viewport.js';

/** How long a control looks pressed after a key has activated it. */
const KEY_PRESS_TIME = 120;

/** What only watches the pointer leaves input to the element around it that takes it. */
function takerOf(node: UiNode): UiNode {
  return (node.onlyWatchesPointer && node.closest((at) => at.takesPointer && !at.onlyWatchesPointer)) || node;
}

/** A part of a control that has no handlers of its own answers for its control. */
function answeringFor(node: UiNode): UiNode {
  return takerOf(node).closest((at) => at.interact || at.control || !at.isPart) ?? node;
}

function handlerFor({ interact }: UiNode, button: PointerButton, gesture: Gesture): Interaction | undefined {
  return (
    interact &&
    handlerNames(button, gesture)
      .map((name) => interact[name])
      .find((handler) => handler?.call)
  );
}

interface Parts {
  readonly stage: Stage;
  readonly viewport: Viewport;
  readonly clock: Clock;
  readonly focus: Focus;
  readonly animator: Animator;
  readonly triggers: EffectTriggers;
  readonly hoverAreas: HoverAreas;
  readonly controls: ControlHost;
  readonly controllers: Controllers;
  readonly events: EventBus;
  elementOf(node: UiNode): object;
}

/** What a press does: focus, effects, the controls' hooks, the markup's handlers and the published events. */
export class PointerActions implements PointerListener {
  private readonly down = new Set<UiNode>();

  constructor(private readonly parts: Parts) {}

  /** Whether a button or a key holds it down, or something in it, or the control, button or row that it belongs to. */
  isPressed(node: UiNode): boolean {
    if (this.down.size === 0) return false;
    const owner = node.closest(standsAlone);
    const belongs = owner && (node.isPart || owner.interact || owner.scope.row !== node.scope.row);
    return [...this.down].some(
      (held) =>
        held.isWithin(node) || (belongs && held.closest(standsAlone) === owner && held.scope.row === node.scope.row),
    );
  }

  used({ isTouch, isPen }: PointerInput): void {
    this.parts.stage.use(isTouch || isPen ? 'touch' : 'mouse');
  }

  targets(): readonly UiNode[] {
    return this.parts.stage.inputRoots();
  }

  isModal(): boolean {
    return this.parts.stage.topPopup !== undefined;
  }

  isBlocked(): boolean {
    return this.parts.stage.isInputBlocked;
  }

  hover(node: UiNode, isOver: boolean): void {
    this.parts.stage.hasNewState = true;
    this.parts.triggers.hover(node, isOver);
  }

  pointAt(point: Point | undefined): void {
    this.parts.hoverAreas.pointAt(point);
  }

  over(node: UiNode, input: PointerInput): void {
    const { x, y } = this.onScreen(input);
    const owner = answeringFor(node);
    this.invoke(owner, owner.interact?.onMouseOver, x, y);
  }

  wheel(node: UiNode, notches: number): boolean {
    const owner = answeringFor(node);
    const listening = node.closest(({ interact, control }) => interact?.onMouseWheel?.call || control?.scrollBy);
    const handler = listening?.interact?.onMouseWheel;
    this.parts.events.announce(owner, { kind: 'wheel', notches });
    if (listening) this.invoke(listening, handler, notches);
    return handler !== undefined && !listening?.control?.scrollBy;
  }

  pressed(phase: PressPhase, press: Press): void {
    const { node, button, clicks, input } = press;
    const { controls, triggers, focus } = this.parts;
    const owner = answeringFor(node);
    const point = this.onScreen(input);
    const target = this.parts.elementOf(node);
    this.parts.stage.hasHandledInput ||= phase !== 'drag';
    if (phase === 'press' && button === 'primary') {
      const focusable = takerOf(node).closest((at) => at.properties.focusable || !at.isPart);
      if (focusable?.properties.autoFocus) focus.set(focusable, 'as it is');
    }
    if (phase === 'release' || phase === 'cancel') triggers.stop(owner, 'onClick');
    if (button === 'primary' && phase !== 'drag' && phase !== 'repeat') this.holdDown(node, phase === 'press');
    controls.bubble(node, (control, { pen, parent }) => {
      const { x, y } = pen?.toLayout(input.x, input.y) ?? input;
      const inParent = parent?.childPen?.toLayout(input.x, input.y) ?? { x, y };
      const { isTouch = false, shift = false, ctrl = false } = input;
      return control.onPointer?.({ phase, target, button, clicks, x, y, inParent, isTouch, shift, ctrl });
    });
    if (phase === 'press') this.click(owner, button, point, clicks);
    if (phase === 'release' && !this.isBlocked()) this.release(owner, button, point);
    // As in Nifty, the first repeat is left out, and so are those while the pointer is elsewhere.
    if (phase === 'repeat' && press.repeats > 1 && owner.pen?.hits(owner, input.x, input.y))
      this.invoke(owner, handlerFor(owner, button, 'ClickRepeat'), point.x, point.y);
    if (phase === 'drag') this.invoke(owner, handlerFor(owner, button, 'ClickMouseMove'), point.x, point.y);
  }

  pressedOutside(): void {
    this.parts.focus.stopTyping();
  }

  /** A click and its release in one, for the keyboard, a gamepad or a screen reader. */
  activate(node: UiNode): void {
    const centre = { x: node.x + (node.width >> 1), y: node.y + (node.height >> 1) };
    this.click(node, 'primary', centre, 1);
    if (!node.isDisposed && !this.isBlocked()) this.release(node, 'primary', centre);
    this.holdDown(node, true);
    this.parts.clock.after(KEY_PRESS_TIME, () => {
      this.holdDown(node, false);
      this.parts.triggers.stop(node, 'onClick');
    });
  }

  private holdDown(node: UiNode, isDown: boolean): void {
    this.down[isDown ? 'add' : 'delete'](node);
    this.parts.stage.hasNewState = true;
  }

  private click(node: UiNode, button: PointerButton, { x, y }: Point, clicks: number): void {
    const { animator, controls, focus, stage, triggers, events } = this.parts;
    stage.hasHandledInput = true;
    if (focus.node && node.isWithin(focus.node)) focus.wasUsed = true;
    const multiClick = clicks > 1 ? handlerFor(node, button, 'MultiClick') : undefined;
    const handlers = multiClick
      ? [multiClick]
      : [handlerFor(node, button, 'Click'), handlerFor(node, button, 'ClickRepeat')];
    if (button === 'primary') {
      const key = node.interact?.onClickAlternateKey?.call;
      if (node.interact) animator.alternateKey = typeof key === 'string' ? reveal(key).trim() : undefined;
      triggers.play(node, 'onClick');
      controls.call(node, (control) => control.onClick?.());
    }
    events.announce(node, { kind: 'click', button, x, y });
    for (const handler of handlers) this.invoke(node, handler, x, y);
  }

  private release(node: UiNode, button: PointerButton, { x, y }: Point): void {
    if (button === 'primary') this.parts.controls.call(node, (control) => control.onRelease?.());
    this.parts.events.announce(node, { kind: 'release', button, x, y });
    this.invoke(node, handlerFor(node, button, 'Release'), x, y);
  }

  private invoke(node: UiNode, handler: Interaction | undefined, ...implied: number[]): void {
    if (handler) this.parts.controllers.invoke(node, handler, ...implied);
  }

  /** From the display's pixels to the screen's, which differ under auto scaling. */
  private onScreen(input: Point): Point {
    const { x, y } = this.parts.viewport.pen.toLayout(input.x, input.y);
    return { x: Math.floor(x), y: Math.floor(y) };
  }
}
