import type { InputManager, Trigger } from 'pixi-nifty/pixi';
import { lengthOf, polar, type Vector } from '../simulation/geometry.js';
import type { ShipInput } from '../simulation/input.js';
import type { Ship } from '../simulation/Ship.js';

export const SHIP_MAPPINGS = {
  moveLeft: ['KeyA', 'ArrowLeft', 'LeftStickLeft', 'GamepadLeft'],
  moveRight: ['KeyD', 'ArrowRight', 'LeftStickRight', 'GamepadRight'],
  moveUp: ['KeyW', 'ArrowUp', 'LeftStickUp', 'GamepadUp'],
  moveDown: ['KeyS', 'ArrowDown', 'LeftStickDown', 'GamepadDown'],
  aimLeft: ['KeyJ', 'RightStickLeft'],
  aimRight: ['KeyL', 'RightStickRight'],
  aimUp: ['KeyI', 'RightStickUp'],
  aimDown: ['KeyK', 'RightStickDown'],
  fireAtCursor: ['MouseLeft'],
  fireAhead: ['Space', 'GamepadA', 'GamepadRT'],
} satisfies Record<string, Trigger[]>;

/** A stick fires once it is pushed this far. */
const FIRING_TILT = 0.25;

/** What all devices together ask of the ship. `cursor` is in arena units. */
export function readShipInput(
  input: Pick<InputManager, 'getValue'>,
  cursor: Vector | undefined,
  ship: Ship,
): ShipInput {
  const value = (name: keyof typeof SHIP_MAPPINGS): number => input.getValue(name);
  const stick = (name: 'move' | 'aim'): Vector => ({
    x: value(`${name}Right`) - value(`${name}Left`),
    y: value(`${name}Down`) - value(`${name}Up`),
  });
  const [move, aim] = [stick('move'), stick('aim')];
  if (lengthOf(aim.x, aim.y) > FIRING_TILT) return { move, aim, firing: true };
  if (value('fireAhead') > 0) return { move, aim: polar(ship.angle, 1), firing: true };
  const toCursor = cursor && { x: cursor.x - ship.x, y: cursor.y - ship.y };
  return { move, aim: toCursor ?? aim, firing: value('fireAtCursor') > 0 };
}
