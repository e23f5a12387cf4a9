import type { Piece } from '../../physics/Piece.js';
import type { Pen } from '../light/Pen.js';
import { INKS } from './inks.js';

const FADE_IN_SECONDS = 0.25;
const HIT_FLASH_SECONDS = 0.15;

export function drawPiece(pen: Pen, piece: Piece, blend: number): void {
  const pose = piece.poseAt(blend);
  const ink = INKS[piece.origin];
  if (piece.layer === 'wreckage') {
    // Dim and thin, so that nobody mistakes it for a threat.
    pen.polygon(piece.outline, pose, 1, { ...ink, width: 1.4 }, 0.25 * piece.presence ** 2);
    return;
  }
  const flash = Math.max(0, 1 - (piece.age - piece.lastHitAge) / HIT_FLASH_SECONDS, 1 - piece.age / FADE_IN_SECONDS);
  const brightness = 0.6 + flash * 2;
  pen.polygon(piece.outline, pose, 1, ink, brightness);
  drawFacets(pen, piece, blend, brightness * 0.2);
}

/** Joins the outline to a smaller face off its middle, which gives the rock depth. */
function drawFacets(pen: Pen, piece: Piece, blend: number, brightness: number): void {
  const pose = piece.poseAt(blend);
  const ink = { ...INKS.rock, width: 1.3 };
  const face = piece.outline
    .filter((_, index) => index % 2 === 0)
    .map(({ x, y }) => ({ x: x * 0.5 + piece.radius * 0.08, y: y * 0.5 }));
  pen.polygon(face, pose, 1, ink, brightness);
  piece.outline.forEach((corner, index) => {
    const before = face[Math.floor(index / 2)] ?? corner;
    const after = face[Math.ceil(index / 2) % face.length] ?? corner;
    pen.path(before === after ? [before, corner] : [before, corner, after], pose, 1, ink, brightness);
  });
}
