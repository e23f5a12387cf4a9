import { type Body, Circle, type World as PhysicsWorld } from 'planck';
import { STEPS_PER_SECOND } from '../simulation/time.js';
import type { World } from '../simulation/World.js';
import { onLayer } from './layers.js';
import { toMetres, toUnits, UNITS_PER_METRE } from './units.js';

const DENSITY = 9;

/** The ship's stand-in among the rigid bodies. It has mass, so wreckage scatters but asteroids resist. */
export class ShipHull {
  private readonly body: Body;

  constructor(
    physics: PhysicsWorld,
    private readonly world: World,
  ) {
    this.body = physics.createDynamicBody({ fixedRotation: true, allowSleep: false });
    this.body.createFixture(new Circle(world.ship.radius / UNITS_PER_METRE), { density: DENSITY, ...onLayer('ship') });
  }

  /** Sets the body up to repeat the move that the ship has just made. */
  retraceMove(): void {
    const { x, y, previous, alive } = this.world.ship;
    this.body.setActive(alive);
    this.body.setPosition(toMetres(previous));
    this.body.setLinearVelocity(
      toMetres({ x: (x - previous.x) * STEPS_PER_SECOND, y: (y - previous.y) * STEPS_PER_SECOND }),
    );
  }

  /** Puts the ship where the body got to. */
  applyOutcome(): void {
    const { ship, arena } = this.world;
    if (!ship.alive) return;
    Object.assign(ship, toUnits(this.body.getPosition()));
    ship.keepInside(arena);
  }
}
