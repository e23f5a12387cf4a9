import type { Trigger } from 'pixi-nifty/pixi';

/** Each name is also a key of the bundle. */
export const MAPPINGS: Record<string, readonly Trigger[]> = {
  up: ['KeyW', 'LeftStickUp'],
  down: ['KeyS', 'LeftStickDown'],
  left: ['KeyA', 'LeftStickLeft'],
  right: ['KeyD', 'LeftStickRight'],
  interact: ['KeyE', 'GamepadX'],
  strike: ['Space', 'GamepadA'],
  blaze: ['KeyQ', 'GamepadLB'],
  mend: ['KeyR', 'GamepadRB'],
  bag: ['KeyI', 'GamepadY'],
  journal: ['KeyJ', 'GamepadBack'],
  settings: ['KeyO', 'GamepadStart'],
};
