import type { ButtonHandlerName, Gesture } from './handler-names.js';
import { attribute, type Declaration } from './table.js';
import { CALL, NAME } from './value-types.js';

const GESTURES: Record<Gesture, Declaration<string | undefined>> = {
  Click: attribute(CALL, 'On a press.'),
  Release: attribute(CALL, 'On the release, wherever the pointer is.'),
  ClickRepeat: attribute(CALL, 'On a press, then every 100 ms.'),
  ClickMouseMove: attribute(CALL, 'On a move while pressed.'),
  MultiClick: attribute(CALL, 'On further presses within 500 ms.'),
};

const buttonHandlers = Object.fromEntries(
  ['', 'Primary', 'Secondary', 'Tertiary'].flatMap((button) =>
    Object.entries(GESTURES).map(([gesture, declared]) => [`on${button}${gesture}`, declared]),
  ),
) as Record<ButtonHandlerName, Declaration<string | undefined>>;

export const INTERACT_ATTRIBUTES = {
  ...buttonHandlers,
  onMouseOver: attribute(CALL, 'On a move over the element.'),
  onMouseWheel: attribute(CALL, 'On the wheel; gets the notches, down being positive.'),
  onLink: attribute(CALL, 'On a click on a `[link]` in the text here or inside; gets its id.'),
  onDrop: attribute(CALL, 'On a droppable, when it takes a draggable; gets the payload.'),
  onCancel: attribute(CALL, 'On Escape or gamepad B.'),
  onClickAlternateKey: attribute(NAME, 'The alternate key that a click sets.'),
};
