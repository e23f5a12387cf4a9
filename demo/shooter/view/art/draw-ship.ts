import { FULL_TURN, polar } from '../../simulation/geometry.js';
import type { Ship } from '../../simulation/Ship.js';
import type { World } from '../../simulation/World.js';
import type { Pen } from '../light/Pen.js';
import { aura, INKS } from './inks.js';
import { CHEVRON, SHIP_COCKPIT, SHIP_HULL } from './shapes.js';

const SHIP_AURA = aura(INKS.ship, 70);
const BULLET_LENGTH = 16;
const BULLET_TRAIL = 46;

export function drawShip(pen: Pen, ship: Ship, blend: number): void {
  const pose = ship.poseAt(blend);
  const flameLength = ship.thrust * (34 + 8 * Math.sin(ship.age * 70));
  pen.join(polar(pose.angle, -14, pose), polar(pose.angle, -16 - flameLength, pose), INKS.flame);
  pen.dot(pose, SHIP_AURA, 0.01);
  pen.polygon(SHIP_HULL, pose, ship.radius * 1.25, INKS.ship);
  pen.path(SHIP_COCKPIT, pose, ship.radius * 1.25, INKS.shield);
  pen.path(CHEVRON, { ...polar(ship.aimAngle, 46, pose), angle: ship.aimAngle }, 5, INKS.bullet, 0.3);
  if (ship.shieldSeconds === 0) return;
  for (let third = 0; third < 3; third++) {
    const angle = ship.age * 5 + (third / 3) * FULL_TURN;
    pen.arc({ ...pose, angle }, 34, FULL_TURN / 4, INKS.shield, Math.min(ship.shieldSeconds, 1));
  }
}

export function drawBullets(pen: Pen, { bullets }: World, blend: number): void {
  for (const bullet of bullets) {
    const pose = bullet.poseAt(blend);
    // A new bullet's tail would otherwise stick out behind the ship.
    const grown = Math.min(bullet.age * 20, 1);
    const tail = polar(pose.angle, -BULLET_LENGTH * grown, pose);
    pen.join(tail, polar(pose.angle, -BULLET_TRAIL * grown, pose), INKS.accretion, 0.2);
    pen.join(pose, tail, INKS.bullet);
  }
}
