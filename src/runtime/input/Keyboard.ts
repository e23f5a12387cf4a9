import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { type Action, actionOf, isDirection, type KeyInput } from '../../base/host/keys.js';
import { findMethod } from '../../base/values/members.js';
import type { Focus } from '../../behaviour/input/Focus.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { ControlHost } from '../controls/ControlHost.js';
import { type Controllers, lastSegment } from '../controls/Controllers.js';
import type { Navigator } from '../stage/Navigator.js';
import type { Stage } from '../stage/Stage.js';
import type { PointerActions } from './PointerActions.js';

/** Turns a key into the name that a controller's `keyEvent` gets, or into nothing. */
export type InputMapping = (key: KeyInput) => string | undefined;

const STANDARD_MAPPING: InputMapping = (key) => actionOf(key) ?? key.key;
/** Nifty's own mapping classes. All give the action that a key stands for, or else its name. */
const STANDARD_NAMES = /^(default|Default(Input|Screen)Mapping|MenuInputMapping)$|^de\.lessvoid\.nifty\.controls\./;

interface Parts {
  readonly stage: Stage;
  readonly navigator: Navigator;
  readonly focus: Focus;
  readonly controls: ControlHost;
  readonly controllers: Controllers;
  readonly pointerActions: PointerActions;
  readonly diagnostics: Diagnostics;
}

/** Sends keys, and gamepad buttons, through the screen, the focused control and the default actions. */
export class Keyboard {
  readonly mappings = new Map<string, InputMapping>();

  constructor(private readonly parts: Parts) {}

  /** Whether the UI took the key. */
  press(key: KeyInput): boolean {
    const { controls, focus, stage } = this.parts;
    const { root } = stage;
    if (!root) return false;
    const action = actionOf(key);
    // The keys that a finger types on a phone's own keyboard are still touch.
    if (key.key.startsWith('Gamepad')) stage.use('gamepad');
    else if (stage.device !== 'touch' || !focus.node?.control?.entry) stage.use('keyboard');
    if (stage.isInputBlocked) return action !== undefined && focus.node !== undefined;
    stage.hasHandledInput = true;
    if (action === 'confirm' && focus.isGuarded && focus.node) return true;
    if (action === 'confirm') focus.noteConfirm();
    const listener = focus.node?.closest(({ isEnabled }) => isEnabled);
    const screenTakes = (attribute: string): boolean => !stage.topPopup && this.offer(root, attribute, key);
    return (
      screenTakes('inputMappingPre') ||
      controls.bubble(listener, (control) => control.onKey?.(key) || (action && control.onAction?.(action, key))) ||
      (focus.node ?? stage.topPopup)?.closest((node) => node !== root && this.offer(node, 'inputMapping', key)) !==
        undefined ||
      screenTakes('inputMapping') ||
      (action !== undefined && this.act(action, key))
    );
  }

  private act(action: Action, { key, repeat, leaveUi }: KeyInput): boolean {
    const { focus, navigator, stage, pointerActions } = this.parts;
    if (isDirection(action)) return focus.move(action) || focus.node !== undefined;
    if (action === 'next' || action === 'previous') return focus.step(action === 'next' ? 1 : -1, leaveUi);
    if (action === 'cancel')
      return (
        (!repeat && this.cancel()) ||
        stage.topPopup !== undefined ||
        (key === 'Escape' && focus.stopTyping()) ||
        (!repeat && navigator.pop())
      );
    if (action !== 'confirm' || !focus.node) return false;
    // A held key would otherwise run on through one screen after another.
    if (!repeat && focus.node.isUsable) pointerActions.activate(focus.node);
    return true;
  }

  /** The `onCancel` nearest to the focus, or else the topmost one on show. */
  private cancel(): boolean {
    const { focus, stage, controllers } = this.parts;
    const listens = (node: UiNode): unknown => node.interact?.onCancel?.call && node.isUsable;
    const node =
      focus.node?.closest(listens) ??
      stage
        .inputRoots()
        .map((root) => root.find(listens))
        .findLast(Boolean);
    if (node?.interact?.onCancel) controllers.invoke(node, node.interact.onCancel);
    return node !== undefined;
  }

  private offer(node: UiNode, attribute: string, key: KeyInput): boolean {
    const { controllers, diagnostics } = this.parts;
    const name = node.attribute(attribute)?.trim();
    if (!name) return false;
    const place = node.placeOf(attribute);
    const isStandard = STANDARD_NAMES.test(name) || STANDARD_NAMES.test(lastSegment(name));
    const mapping =
      this.mappings.get(name) ?? this.mappings.get(lastSegment(name)) ?? (isStandard ? STANDARD_MAPPING : undefined);
    if (!mapping)
      diagnostics.warn(`No input mapping is registered as "${name}".${suggest(name, this.mappings.keys())}`, place);
    const mapped = diagnostics.guard('An input mapping', place, () => mapping?.(key));
    if (mapped === undefined) return false;
    const [controller] = controllers.around(node);
    const keyEvent = controller && findMethod(controller, 'keyEvent');
    return diagnostics.guard('keyEvent', place, () => keyEvent?.(mapped, key)) === true;
  }
}
