import type { BlackHole } from './BlackHole.js';
import { BroadPhase } from './BroadPhase.js';
import type { Bullet } from './Bullet.js';
import { ENEMY_RADIUS, type Enemy } from './Enemy.js';
import { bearing } from './geometry.js';
import type { World } from './World.js';

const CROWDING_PUSH = 900;

/** Settles what touches what after everything has moved. */
export class Collisions {
  private readonly enemies: BroadPhase<Enemy>;

  constructor(private readonly world: World) {
    this.enemies = new BroadPhase(world.arena, ENEMY_RADIUS * 2);
  }

  resolve(): void {
    const { world } = this;
    this.enemies.rebuild(world.enemies);
    for (const bullet of world.bullets) {
      if (bullet.alive) this.strike(bullet);
    }
    for (const enemy of world.enemies) {
      if (enemy.active) this.jostle(enemy);
    }
    if (this.isShipHit()) world.loseShip();
  }

  private strike(bullet: Bullet): void {
    const target =
      this.enemies.near(bullet).find((enemy) => enemy.active && enemy.touches(bullet)) ??
      this.world.blackHoles.find((hole) => hole.active && hole.touches(bullet));
    if (!target) return;
    bullet.alive = false;
    if (target.kind === 'blackHole') this.damage(target, bullet);
    else this.world.kill(target);
  }

  private damage(hole: BlackHole, bullet: Bullet): void {
    const { world } = this;
    hole.hitsLeft--;
    world.events.emit('blackHoleHit', bullet.poseAt(1));
    if (hole.hitsLeft > 0) return;
    hole.alive = false;
    world.blackHolesDestroyed++;
    world.events.emit('blackHoleDestroyed', { x: hole.x, y: hole.y, points: world.award(hole.points) });
  }

  private jostle(enemy: Enemy): void {
    for (const other of this.enemies.near(enemy)) {
      if (other !== enemy && other.touches(enemy)) enemy.accelerate(bearing(other, enemy), CROWDING_PUSH);
    }
    if (this.world.blackHoles.some((hole) => hole.active && hole.touches(enemy))) this.world.banish(enemy);
  }

  private isShipHit(): boolean {
    const { ship, blackHoles } = this.world;
    if (!ship.alive || ship.shieldSeconds > 0) return false;
    return [...this.enemies.near(ship), ...blackHoles].some((hostile) => hostile.active && hostile.touches(ship));
  }
}
