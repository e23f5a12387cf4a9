export type Direction = 'up' | 'down' | 'left' | 'right';

/** What a player means, whatever the device. */
export type Action = Direction | 'confirm' | 'cancel' | 'next' | 'previous' | 'pageUp' | 'pageDown' | 'first' | 'last';

/** A key press. `key` is the DOM's name (`a`, `Enter`, `ArrowUp`), `Space`, or a gamepad's (`GamepadA`, `GamepadUp`). */
export interface KeyInput {
  readonly key: string;
  /** The key's place on the keyboard, as the DOM names it: `KeyA`. */
  readonly code?: string;
  readonly shift?: boolean;
  /** Control, or Command on a Mac. */
  readonly ctrl?: boolean;
  readonly alt?: boolean;
  /** The key is being held. */
  readonly repeat?: boolean;
  /** @internal Present if the platform's own text field has the key too. A field calls it to let that one type. */
  readonly leaveToHost?: () => void;
  /** @internal Present if the focus has somewhere to go outside the UI. Called in place of going round. */
  readonly leaveUi?: () => void;
}

const ACTIONS = new Map<string, Action>([
  ['ArrowUp', 'up'],
  ['ArrowDown', 'down'],
  ['ArrowLeft', 'left'],
  ['ArrowRight', 'right'],
  ['Enter', 'confirm'],
  ['Space', 'confirm'],
  ['Escape', 'cancel'],
  ['Tab', 'next'],
  ['PageUp', 'pageUp'],
  ['PageDown', 'pageDown'],
  ['Home', 'first'],
  ['End', 'last'],
  ['GamepadUp', 'up'],
  ['GamepadDown', 'down'],
  ['GamepadLeft', 'left'],
  ['GamepadRight', 'right'],
  ['GamepadA', 'confirm'],
  ['GamepadB', 'cancel'],
  ['GamepadLB', 'previous'],
  ['GamepadRB', 'next'],
  ['GamepadLT', 'pageUp'],
  ['GamepadRT', 'pageDown'],
]);

export function actionOf({ key, shift, ctrl, alt }: KeyInput): Action | undefined {
  // These combinations are the browser's.
  if (alt || (ctrl && key === 'Tab')) return undefined;
  return shift && key === 'Tab' ? 'previous' : ACTIONS.get(key);
}

export function keysFor(action: string): string[] {
  return [...ACTIONS.keys()].filter((key) => ACTIONS.get(key) === action);
}

export function isDirection(action: Action | undefined): action is Direction {
  return action === 'up' || action === 'down' || action === 'left' || action === 'right';
}
