import type { Action, KeyInput } from '../../base/host/keys.js';
import type { Point } from '../../base/values/geometry.js';
import type { PressPhase } from '../../behaviour/input/PointerRouter.js';
import type { PointerButton } from '../../markup/schema/handler-names.js';
import type { Table } from '../../markup/schema/table.js';
import type { Behaviour } from '../../tree/elements/Behaviour.js';
import type { UiNode } from '../../tree/elements/UiNode.js';

/** A press on a control or on anything inside it. `Control` says what each field means. */
interface ControlPress extends Point {
  readonly phase: PressPhase;
  readonly inParent: Point;
  readonly target: object;
  readonly button: PointerButton;
  readonly clicks: number;
  readonly isTouch: boolean;
  readonly shift: boolean;
  readonly ctrl: boolean;
}

/** What the runtime calls on a control. `Control` says when. */
export interface ControlHooks extends Behaviour {
  onBind?(): void;
  onStage?(isOnStage: boolean): void;
  onAttributeChange?(name: string): void;
  update?(milliseconds: number): void;
  onClick?(): void;
  onRelease?(): void;
  onPointer?(event: ControlPress): boolean;
  onKey?(key: KeyInput): boolean;
  onAction?(action: Action, key: KeyInput): boolean;
  onFocus?(hasFocus: boolean): void;
  saveState?(): unknown;
  restoreState?(state: unknown): void;
  onRemove?(): void;
}

/** A registered class of control. */
export interface ControlFactory {
  readonly parameters: Table | undefined;
  readonly takesTemplates: boolean | undefined;
  create(node: UiNode): ControlHooks;
}

/** A class of control that is a download of its own. It is made with the API's `Element`. */
export interface OptionalControl {
  new (element: never): ControlHooks;
  readonly parameters?: Table;
}
