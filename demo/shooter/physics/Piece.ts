import { type Body, type World as PhysicsWorld, Polygon } from 'planck';
import { Entity, type Pose } from '../simulation/Entity.js';
import type { HostileKind } from '../simulation/events.js';
import type { Vector } from '../simulation/geometry.js';
import { onLayer } from './layers.js';
import { type Outline, radiusOf } from './polygons.js';
import { toMetres, toUnits } from './units.js';

export type PieceLayer = 'asteroid' | 'wreckage';
/** What a piece is, or was once part of. */
export type PieceOrigin = HostileKind | 'ship' | 'rock';

export interface PieceOptions {
  readonly layer: PieceLayer;
  readonly origin: PieceOrigin;
  /** Convex, around the piece's own position. */
  readonly outline: Outline;
  readonly pose: Pose;
  readonly velocity: Vector;
  /** In radians per second. */
  readonly spin: number;
}

const MATERIALS = {
  asteroid: { density: 3, friction: 0.5, restitution: 0.65, drag: 0.12, lifetime: Number.POSITIVE_INFINITY },
  wreckage: { density: 1, friction: 0.3, restitution: 0.5, drag: 0.9, lifetime: 4 },
};
const FADE_SECONDS = 1.5;
const RADIUS_PER_HIT = 9;

/** A tumbling polygon: a rigid body, mirrored in arena units for the rules and the view. */
export class Piece extends Entity {
  readonly layer: PieceLayer;
  readonly origin: PieceOrigin;
  readonly outline: Outline;
  readonly body: Body;
  /** Bullets that an asteroid can still take before it cracks. */
  hitsLeft: number;
  lastHitAge = Number.NEGATIVE_INFINITY;

  constructor(physics: PhysicsWorld, { layer, origin, outline, pose, velocity, spin }: PieceOptions) {
    super(pose, radiusOf(outline), pose.angle);
    this.layer = layer;
    this.origin = origin;
    this.outline = outline;
    this.hitsLeft = Math.ceil(this.radius / RADIUS_PER_HIT);
    const { density, friction, restitution, drag } = MATERIALS[layer];
    this.body = physics.createDynamicBody({
      position: toMetres(pose),
      angle: pose.angle,
      linearVelocity: toMetres(velocity),
      angularVelocity: spin,
      linearDamping: drag,
      angularDamping: drag / 2,
      userData: this,
    });
    this.body.createFixture(new Polygon(outline.map(toMetres)), { density, friction, restitution, ...onLayer(layer) });
    this.steer(velocity, 1);
  }

  /** 1 for most of its life, then down to 0 as wreckage burns out. */
  get presence(): number {
    return Math.min((MATERIALS[this.layer].lifetime - this.age) / FADE_SECONDS, 1);
  }

  /** Takes over the body's state after the solver has run. */
  followBody(): void {
    this.beginStep();
    Object.assign(this, toUnits(this.body.getPosition()));
    Object.assign(this.velocity, toUnits(this.body.getLinearVelocity()));
    this.angle = this.body.getAngle();
    if (this.presence <= 0) this.alive = false;
  }
}
