import type { Trigger } from 'pixi-nifty/pixi';

/** Each name is also a key of the bundle. Rebinding replaces the first trigger of a device. */
export const MAPPINGS: Record<string, readonly Trigger[]> = {
  up: ['KeyW', 'ArrowUp', 'LeftStickUp', 'GamepadUp'],
  down: ['KeyS', 'ArrowDown', 'LeftStickDown', 'GamepadDown'],
  left: ['KeyA', 'ArrowLeft', 'LeftStickLeft', 'GamepadLeft'],
  right: ['KeyD', 'ArrowRight', 'LeftStickRight', 'GamepadRight'],
  interact: ['KeyE', 'GamepadX'],
  strike: ['Space', 'GamepadA'],
  blaze: ['KeyQ', 'GamepadLB'],
  mend: ['KeyR', 'GamepadRB'],
  bag: ['KeyI', 'GamepadY'],
  journal: ['KeyJ', 'GamepadBack'],
  settings: ['KeyO', 'Escape', 'GamepadStart'],
};
