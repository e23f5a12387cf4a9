/** The standard mapping's buttons, by index. */
export const BUTTONS = [
  'A',
  'B',
  'X',
  'Y',
  'LB',
  'RB',
  'LT',
  'RT',
  'Back',
  'Start',
  'LS',
  'RS',
  'Up',
  'Down',
  'Left',
  'Right',
] as const;
export const STICK_DIRECTIONS = ['Left', 'Right', 'Up', 'Down'] as const;

export type GamepadButtonName = `Gamepad${(typeof BUTTONS)[number]}`;
export type StickDirection = `${'Left' | 'Right'}Stick${(typeof STICK_DIRECTIONS)[number]}`;
