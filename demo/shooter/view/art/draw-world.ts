import type { Piece } from '../../physics/Piece.js';
import type { Size } from '../../simulation/geometry.js';
import { Random } from '../../simulation/Random.js';
import type { World } from '../../simulation/World.js';
import type { Pen } from '../light/Pen.js';
import { drawPiece } from './draw-debris.js';
import { drawBlackHole, drawEnemy } from './draw-hostiles.js';
import { drawBullets, drawShip } from './draw-ship.js';
import { INKS } from './inks.js';

const STARS = 60;
const STAR_PARALLAX = 0.04;

export function drawWorld(pen: Pen, world: World, pieces: readonly Piece[], blend: number): void {
  drawBorder(pen, world.arena);
  for (const piece of pieces) drawPiece(pen, piece, blend);
  for (const enemy of world.enemies) drawEnemy(pen, enemy, blend);
  for (const hole of world.blackHoles) drawBlackHole(pen, hole, blend);
  drawBullets(pen, world, blend);
  if (world.ship.alive) drawShip(pen, world.ship, blend);
}

/** The same stars on every frame, sliding against the ship's motion by their depth. */
export function drawStars(pen: Pen, { arena, ship, seconds }: World, blend: number): void {
  const random = new Random(STARS);
  const viewer = ship.poseAt(blend);
  for (let star = 0; star < STARS; star++) {
    const nearness = random.next();
    const x = random.between(-0.05, 1.1) * arena.width - viewer.x * nearness * STAR_PARALLAX;
    const y = random.between(-0.05, 1.1) * arena.height - viewer.y * nearness * STAR_PARALLAX;
    pen.dot({ x, y }, INKS.star, nearness * (0.7 + 0.3 * Math.sin(seconds * 2 + star)));
  }
}

function drawBorder(pen: Pen, { width, height }: Size): void {
  const corners = [
    { x: 0, y: 0 },
    { x: width, y: 0 },
    { x: width, y: height },
    { x: 0, y: height },
  ];
  pen.polygon(corners, { x: 0, y: 0, angle: 0 }, 1, INKS.border, 0.7);
}
