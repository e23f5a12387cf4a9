import { BLACK_HOLE_HITS, type BlackHole } from '../../simulation/BlackHole.js';
import type { Enemy } from '../../simulation/Enemy.js';
import type { Pose } from '../../simulation/Entity.js';
import type { EnemyKind } from '../../simulation/events.js';
import { STEP_SECONDS } from '../../simulation/time.js';
import type { Pen } from '../light/Pen.js';
import { aura, INKS } from './inks.js';
import { CHEVRON, HEXAGON, SEEKER_HULL, TRIANGLE } from './shapes.js';

type Figure = (pen: Pen, pose: Pose, size: number, seconds: number, brightness: number) => void;

const BLACK_HOLE_AURA = aura(INKS.blackHole, 130);
const ACCRETION_ARCS = 5;

const FIGURES: Record<EnemyKind, Figure> = {
  seeker(pen, pose, size, seconds, brightness) {
    const beat = Math.sin(seconds * 9);
    const squeezed = SEEKER_HULL.map(({ x, y }) => ({ x: x * (1 + beat * 0.1), y: y * (1 - beat * 0.16) }));
    pen.polygon(squeezed, pose, size, INKS.seeker, brightness);
    pen.path(CHEVRON, pose, size * 0.3, INKS.seeker, brightness * 1.5);
  },
  wanderer(pen, pose, size, seconds, brightness) {
    pen.polygon(HEXAGON, { ...pose, angle: seconds * 1.5 }, size * 1.1, INKS.wanderer, brightness);
    pen.polygon(TRIANGLE, { ...pose, angle: seconds * -4 }, size * 0.6, INKS.wanderer, brightness * 1.5);
  },
};

export function drawEnemy(pen: Pen, enemy: Enemy, blend: number): void {
  const { arrival, radius } = enemy;
  const pose = enemy.poseAt(blend);
  const seconds = enemy.age + blend * STEP_SECONDS;
  const figure = FIGURES[enemy.kind];
  figure(pen, pose, radius * arrival, seconds, arrival);
  if (arrival < 1) figure(pen, pose, radius * (3 - 2 * arrival), seconds, 0.2 * arrival);
}

export function drawBlackHole(pen: Pen, hole: BlackHole, blend: number): void {
  const seconds = hole.age + blend * STEP_SECONDS;
  const damage = 1 - hole.hitsLeft / BLACK_HOLE_HITS;
  const pulse = Math.sin(seconds * 7) * (0.04 + damage * 0.1);
  const radius = hole.radius * hole.arrival * (1 + pulse);
  pen.dot(hole, BLACK_HOLE_AURA, hole.arrival * (0.025 + damage * 0.08));
  pen.dot(hole, { ...INKS.eventHorizon, width: radius * 2 });
  pen.circle(hole, radius, INKS.blackHole, 1.2 + damage * 2);
  for (let arc = 0; arc < ACCRETION_ARCS; arc++) {
    const pose = { x: hole.x, y: hole.y, angle: seconds * (7 - arc) + arc * 2.4 };
    pen.arc(pose, radius * (1.25 + arc * 0.2), 2.4 - arc * 0.3, INKS.accretion, 1 / (1 + arc));
  }
}
