import type { InputMappings } from '../../base/host/InputMappings.js';
import type { Device } from '../../base/values/ui-state.js';
import { NONE } from '../../markup/definitions.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { ScreenInstance } from './ScreenInstance.js';

export interface OpenPopup {
  node: UiNode;
  focusBefore: UiNode | undefined;
  phase: 'starting' | 'open' | 'closing';
  readonly onClosed: (() => void)[];
}

/** What is on show, and whether it takes input. It does nothing itself: navigation and popups write it, the rest read it. */
export class Stage {
  screen: ScreenInstance | undefined;
  phase: 'starting' | 'running' | 'ending' = 'running';
  /** Bottom first. */
  readonly popups: OpenPopup[] = [];
  /** Layers that outlast screens, and that a screen's own start and end effects pass over. */
  readonly persistentLayers = new WeakSet<UiNode>();
  /** A screen or popup whose start effects are still to come. The player has not seen it yet. */
  entering: UiNode | undefined;
  /** What is added inside this element is only being built again, and plays no start effects. */
  rebuilding: UiNode | undefined;
  /** Something other than drawing changed what is under the pointer. */
  hoverIsStale = false;
  /** Game code has answered input, and the next input must meet what that has changed, even within the frame. */
  hasHandledInput = false;
  /** Something that `SELF` or `DISPLAY` tells may have changed since bindings were last read. */
  hasNewState = false;
  device: Device = 'mouse';
  /** That of the draggable that is being dragged. */
  payload: unknown;
  inputs: InputMappings | undefined;

  get root(): UiNode | undefined {
    return this.screen?.root;
  }

  get topPopup(): UiNode | undefined {
    return this.popups.at(-1)?.node;
  }

  /** Start and end effects hold input back. */
  get isInputBlocked(): boolean {
    return this.phase !== 'running' || (this.popups.at(-1)?.phase ?? 'open') !== 'open';
  }

  use(device: Device): void {
    this.hasNewState ||= device !== this.device;
    this.device = device;
  }

  isRebuilding(node: UiNode): boolean {
    return this.rebuilding !== undefined && node.isWithin(this.rebuilding);
  }

  /** Whether the player would see a new value of an element as a change, rather than as its first. */
  showsChangesOf(node: UiNode): boolean {
    const isEntering = this.entering !== undefined && node.isWithin(this.entering);
    return node.pen !== undefined && !isEntering && !this.isRebuilding(node) && this.holds(node) && node.isShown;
  }

  holds(node: UiNode): boolean {
    return node.root === this.root;
  }

  /** What can take input, back to front: everything, or the top popup and what has opened above it. */
  inputRoots(): readonly UiNode[] {
    const roots = this.root?.drawOrder ?? NONE;
    return this.topPopup ? roots.slice(roots.indexOf(this.topPopup)) : roots;
  }

  isReachable(node: UiNode): boolean {
    return this.inputRoots().some((root) => node.isWithin(root));
  }
}
