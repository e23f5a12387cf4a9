import { DebrisField, type DebrisOptions } from '../../../demo/shooter/physics/DebrisField.js';
import type { BlackHole } from '../../../demo/shooter/simulation/BlackHole.js';
import type { Enemy } from '../../../demo/shooter/simulation/Enemy.js';
import type { WorldEvents } from '../../../demo/shooter/simulation/events.js';
import { NO_INPUT, type ShipInput } from '../../../demo/shooter/simulation/input.js';
import { World, type WorldOptions } from '../../../demo/shooter/simulation/World.js';

export const RIGHT = { x: 1, y: 0 };
export const FIRE_RIGHT = { aim: RIGHT, firing: true };

/** A world in which nothing arrives by itself. Its unshielded ship starts at (800, 450). */
export function emptyWorld(options: Partial<WorldOptions> = {}): World {
  const world = new World({ seed: 1, arena: { width: 1600, height: 900 }, spawning: false, ...options });
  world.ship.shieldSeconds = 0;
  return world;
}

export function withDebris(world: World, options?: DebrisOptions): DebrisField {
  const debris = new DebrisField(world, options);
  world.events.listen({ stepped: () => debris.step() });
  return debris;
}

/** Adds a hostile that has already faded in. */
export function place<Kind extends Enemy | BlackHole>(world: World, hostile: Kind): Kind {
  hostile.age = 1;
  world.add(hostile);
  return hostile;
}

export function run(world: World, steps: number, input: Partial<ShipInput> = {}): void {
  for (let step = 0; step < steps; step++) world.step({ ...NO_INPUT, ...input });
}

export function collect<Name extends keyof WorldEvents>(world: World, name: Name): WorldEvents[Name][] {
  const events: WorldEvents[Name][] = [];
  world.events.listen({ [name]: (event: WorldEvents[Name]) => events.push(event) });
  return events;
}
