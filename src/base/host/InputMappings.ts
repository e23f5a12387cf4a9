/** The game's named inputs, as controls and prompts see them. */
export interface InputMappings {
  /** Rises whenever a mapping has other triggers. */
  readonly revision: number;
  /** Of every mapping that has been added so far. */
  getMappingNames(): string[];
  getTriggers(name: string): readonly string[];
  rebind(name: string, ...triggers: string[]): void;
  /** Presses a mapping from the screen, by 0 to 1. */
  setValue(name: string, value: number): void;
}

export type InputDevice = 'keyboard' | 'gamepad';

/** The mouse goes with the keyboard. */
export function deviceOf(trigger: string): InputDevice {
  return /^(Gamepad|(Left|Right)Stick)/.test(trigger) ? 'gamepad' : 'keyboard';
}
