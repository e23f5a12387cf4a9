import { bearing, FULL_TURN, lengthOf, polar, type Vector } from '../simulation/geometry.js';
import type { Random } from '../simulation/Random.js';
import type { Piece, PieceOptions, PieceOrigin } from './Piece.js';
import { halfOf, longAxisOf, middleOf, randomOutline } from './polygons.js';

/** The halves of an asteroid smaller than this are only wreckage. */
const SMALLEST_SPLITTING_RADIUS = 28;
const PARTING_SPEED = 70;

export function newAsteroid(random: Random, position: Vector): PieceOptions {
  return {
    layer: 'asteroid',
    origin: 'rock',
    outline: randomOutline(random, 8, random.between(46, 64)),
    pose: { ...position, angle: random.angle() },
    velocity: polar(random.angle(), random.between(30, 70)),
    spin: random.spread(0.9),
  };
}

/** Triangles that fly apart from where something blew up. */
export function shardsOf(random: Random, origin: PieceOrigin, position: Vector, count: number): PieceOptions[] {
  const firstAngle = random.angle();
  return Array.from({ length: count }, (_, index) => {
    const angle = firstAngle + (index / count) * FULL_TURN;
    return {
      layer: 'wreckage',
      origin,
      outline: randomOutline(random, 3, random.between(7, 12)),
      pose: { x: position.x, y: position.y, angle },
      velocity: polar(angle, random.between(120, 340)),
      spin: random.spread(10),
    };
  });
}

/** The two sides of an asteroid that cracks, in place and drifting apart. Cut lengthwise, they would be slivers. */
export function halvesOf(random: Random, asteroid: Piece): PieceOptions[] {
  const angle = longAxisOf(asteroid.outline) + Math.PI / 2 + random.spread(0.4);
  return [angle, angle + Math.PI].map((cut) => {
    const half = halfOf(asteroid.outline, cut);
    const middle = middleOf(half);
    const position = polar(asteroid.angle + Math.atan2(middle.y, middle.x), lengthOf(middle.x, middle.y), asteroid);
    return {
      layer: asteroid.radius < SMALLEST_SPLITTING_RADIUS ? 'wreckage' : 'asteroid',
      origin: 'rock',
      outline: half.map(({ x, y }) => ({ x: x - middle.x, y: y - middle.y })),
      pose: { ...position, angle: asteroid.angle },
      velocity: polar(bearing(asteroid, position), PARTING_SPEED, asteroid.velocity),
      spin: asteroid.body.getAngularVelocity() + random.spread(1.5),
    };
  });
}
