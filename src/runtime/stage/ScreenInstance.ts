import type { ScreenDefinition } from '../../markup/definitions.js';
import type { UiNode } from '../../tree/elements/UiNode.js';

/** The methods of a screen's controller that take no part of the API. */
export interface ScreenListener {
  onStartScreen?(): void;
  onEndScreen?(): void;
}

/** A screen that has been built: its tree, its controller and its visit. */
export class ScreenInstance {
  /** Set once the tree is built, which may already ask for the controller. */
  root!: UiNode;
  controller: ScreenListener | undefined;
  isBound = false;
  /** Undefined between visits. */
  undoAfterVisit: (() => void)[] | undefined;
  /** The `Screen` that the API has made for it. */
  handle: object | undefined;

  constructor(public definition: ScreenDefinition) {}

  get id(): string {
    return this.definition.attributes.id ?? '';
  }

  startVisit(): void {
    this.undoAfterVisit = [];
  }

  endVisit(): void {
    for (const undo of this.undoAfterVisit ?? []) undo();
    this.undoAfterVisit = undefined;
  }
}
