import { attribute, type Declaration } from './table.js';
import { CALL, NAME } from './value-types.js';

/** A mouse button. Touch and pen are `primary`. */
export type PointerButton = 'primary' | 'secondary' | 'tertiary';

const GESTURES = {
  Click: attribute(CALL, 'On a press.'),
  Release: attribute(CALL, 'On the release, wherever the pointer is.'),
  ClickRepeat: attribute(CALL, 'On a press, then every 100 ms.'),
  ClickMouseMove: attribute(CALL, 'On a move while pressed.'),
  MultiClick: attribute(CALL, 'On further presses within 500 ms.'),
};

export type Gesture = keyof typeof GESTURES;
type ButtonHandlerName = `on${'' | Capitalize<PointerButton>}${Gesture}`;

/** The name of a handler in `<interact>`. */
export type HandlerName = ButtonHandlerName | 'onMouseOver' | 'onMouseWheel' | 'onCancel';

const buttonHandlers = Object.fromEntries(
  ['', 'Primary', 'Secondary', 'Tertiary'].flatMap((button) =>
    Object.entries(GESTURES).map(([gesture, declared]) => [`on${button}${gesture}`, declared]),
  ),
) as Record<ButtonHandlerName, Declaration<string | undefined>>;

export const INTERACT_ATTRIBUTES = {
  ...buttonHandlers,
  onMouseOver: attribute(CALL, 'On a move over the element.'),
  onMouseWheel: attribute(CALL, 'On the wheel; gets the notches, down being positive.'),
  onCancel: attribute(CALL, 'On Escape or gamepad B.'),
  onClickAlternateKey: attribute(NAME, 'The alternate key that a click sets.'),
};

const PREFIXES = { primary: 'onPrimary', secondary: 'onSecondary', tertiary: 'onTertiary' } as const;

/** The names that a gesture goes by for a button, the more specific first. */
export function handlerNames(button: PointerButton, gesture: Gesture): HandlerName[] {
  const specific = `${PREFIXES[button]}${gesture}` as const;
  return button === 'primary' ? [specific, `on${gesture}`] : [specific];
}
