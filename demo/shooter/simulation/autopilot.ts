import { centreOf } from './arena.js';
import { BULLET_SPEED } from './Bullet.js';
import { bearing, distance, polar, type Vector } from './geometry.js';
import type { Hostile } from './Hostile.js';
import { NO_INPUT, type ShipInput } from './input.js';
import type { World } from './World.js';

const DANGER_DISTANCE = 240;
const FIRING_RANGE = 520;
/** A black hole is left alone for a while, because it is worth watching. */
const BLACK_HOLE_GRACE_SECONDS = 9;

/** Plays the game for an audience. It only reads the world, so its games repeat like any other. */
export function autopilot(world: World): ShipInput {
  const target = chooseTarget(world);
  const move = chooseCourse(world);
  return target ? { move, aim: leadTarget(world.ship, target), firing: true } : { ...NO_INPUT, move };
}

/** Laps the arena, which leaves its middle to a menu, and swerves from whatever comes close. */
function chooseCourse({ arena, ship, enemies, blackHoles, seconds }: World): Vector {
  const centre = centreOf(arena);
  const lap = polar(seconds * 0.6, 0.68);
  const waypoint = { x: centre.x * (1 + lap.x), y: centre.y * (1 + lap.y) };
  let course = polar(bearing(ship, waypoint), Math.min(distance(ship, waypoint) / 300, 0.6));
  for (const hostile of [...enemies, ...blackHoles]) {
    const closeness = 1 - (distance(ship, hostile) - hostile.radius) / DANGER_DISTANCE;
    if (closeness > 0) course = polar(bearing(hostile, ship), closeness ** 2 * hostile.radius * 0.1, course);
  }
  return course;
}

function chooseTarget({ ship, enemies, blackHoles }: World): Hostile | undefined {
  let nearest: Hostile | undefined;
  let range = FIRING_RANGE;
  for (const hostile of [...enemies, ...blackHoles.filter((hole) => hole.age > BLACK_HOLE_GRACE_SECONDS)]) {
    const gap = distance(ship, hostile);
    if (hostile.active && gap < range) [nearest, range] = [hostile, gap];
  }
  return nearest;
}

function leadTarget(gun: Vector, target: Hostile): Vector {
  const flightSeconds = distance(gun, target) / BULLET_SPEED;
  return {
    x: target.x + target.velocity.x * flightSeconds - gun.x,
    y: target.y + target.velocity.y * flightSeconds - gun.y,
  };
}
