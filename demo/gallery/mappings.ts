import type { InputManager } from 'pixi-nifty/pixi';

/** What the key bindings and the prompts of the examples show. */
export function addMappings(input: InputManager): void {
  input.addMapping('jump', 'Space', 'GamepadA');
  input.addMapping('dash', 'KeyQ', 'GamepadRB');
}
