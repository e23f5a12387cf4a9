import type { Point } from '../../base/values/geometry.js';
import type { Engine } from '../../runtime/Engine.js';
import type { DomMirror } from '../accessibility/DomMirror.js';

/** A UI that is drawn on the canvas. */
export interface InputTarget {
  readonly engine: Engine;
  readonly takesKeys: boolean;
  readonly mirror: DomMirror;
  /** From the canvas's logical pixels to its own. */
  toLocal(point: Point): Point;
}

/** Says which UIs input can get to. Both lists have the topmost first. */
export interface Scene {
  onShow(): readonly InputTarget[];
  /** Those that nothing in the scene keeps from a pointer there. */
  reachableAt(point: Point): readonly InputTarget[];
}
