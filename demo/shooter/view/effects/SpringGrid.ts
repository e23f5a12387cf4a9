import { lengthOf, type Size, type Vector } from '../../simulation/geometry.js';
import { STEP_SECONDS } from '../../simulation/time.js';
import { INKS } from '../art/inks.js';
import type { Pen } from '../light/Pen.js';

/** In arena units per second. The springs are derived from it, so that every spacing ripples alike. */
const WAVE_SPEED = 330;
const ANCHOR_STIFFNESS = 22;
const VELOCITY_KEPT = 0.955;
const MAJOR_LINE_EVERY = 4;

class Knot {
  /** The displacement from rest. */
  dx = 0;
  dy = 0;
  vx = 0;
  vy = 0;
  /** Where it was last drawn. */
  readonly shown: Vector = { x: 0, y: 0 };
  /** Knots on the border have none, and never move. */
  neighbours: Knot[] = [];

  constructor(
    readonly x: number,
    readonly y: number,
  ) {}
}

/** The arena's floor: a net of springs that carries ripples. */
export class SpringGrid {
  private readonly rows: Knot[][];
  private readonly columns: Knot[][];
  private readonly knots: Knot[];
  private readonly cell: Size;

  constructor(
    arena: Size,
    readonly spacing: number,
  ) {
    const cellsAlong = (length: number): number =>
      Math.ceil(length / spacing / MAJOR_LINE_EVERY - 0.5) * MAJOR_LINE_EVERY;
    const [across, down] = [cellsAlong(arena.width), cellsAlong(arena.height)];
    this.cell = { width: arena.width / across, height: arena.height / down };
    this.rows = Array.from({ length: down + 1 }, (_, row) =>
      Array.from({ length: across + 1 }, (_, column) => new Knot(column * this.cell.width, row * this.cell.height)),
    );
    this.columns = Array.from({ length: across + 1 }, (_, column) => this.rows.flatMap((row) => row[column] ?? []));
    this.knots = this.rows.flat();
    this.rows.forEach((knots, row) => {
      knots.forEach((knot, column) => {
        const around = [
          knots[column - 1],
          knots[column + 1],
          this.rows[row - 1]?.[column],
          this.rows[row + 1]?.[column],
        ];
        if (around.every((other) => other !== undefined)) knot.neighbours = around;
      });
    });
  }

  /** Kicks the knots within `radius` away from a point, or toward it if `speed` is negative. */
  push(centre: Vector, radius: number, speed: number): void {
    const { width, height } = this.cell;
    for (let row = Math.ceil((centre.y - radius) / height); row * height < centre.y + radius; row++) {
      for (let column = Math.ceil((centre.x - radius) / width); column * width < centre.x + radius; column++) {
        const knot = this.rows[row]?.[column];
        if (!knot?.neighbours.length) continue;
        const x = knot.x + knot.dx - centre.x;
        const y = knot.y + knot.dy - centre.y;
        const gap = lengthOf(x, y);
        // The kick fades at the very centre, or a knot that is pulled in would jitter around it.
        const kick = (speed * Math.max(0, 1 - gap / radius)) / (gap + radius * 0.1);
        knot.vx += x * kick;
        knot.vy += y * kick;
      }
    }
  }

  step(): void {
    const stiffness = (WAVE_SPEED / this.spacing) ** 2;
    for (const knot of this.knots) {
      let ax = -ANCHOR_STIFFNESS * knot.dx;
      let ay = -ANCHOR_STIFFNESS * knot.dy;
      for (const other of knot.neighbours) {
        ax += stiffness * (other.dx - knot.dx);
        ay += stiffness * (other.dy - knot.dy);
      }
      knot.vx = knot.vx * VELOCITY_KEPT + ax * STEP_SECONDS;
      knot.vy = knot.vy * VELOCITY_KEPT + ay * STEP_SECONDS;
    }
    for (const knot of this.knots) {
      knot.dx += knot.vx * STEP_SECONDS;
      knot.dy += knot.vy * STEP_SECONDS;
    }
  }

  draw(pen: Pen, blend: number): void {
    const rewind = (1 - blend) * STEP_SECONDS;
    for (const knot of this.knots) {
      knot.shown.x = knot.x + knot.dx - knot.vx * rewind;
      knot.shown.y = knot.y + knot.dy - knot.vy * rewind;
    }
    for (const threads of [this.rows, this.columns]) {
      threads.slice(1, -1).forEach((thread, index) => {
        drawThread(pen, thread, (index + 1) % MAJOR_LINE_EVERY === 0 ? 1 : 0.3);
      });
    }
  }
}

/** A thread brightens where it moves, so that ripples show as waves of light. */
function drawThread(pen: Pen, knots: readonly Knot[], brightness: number): void {
  let last: Knot | undefined;
  for (const knot of knots) {
    if (last) {
      const stir = Math.min(lengthOf(knot.vx + last.vx, knot.vy + last.vy) / 300, 2);
      pen.join(last.shown, knot.shown, INKS.grid, brightness + stir);
    }
    last = knot;
  }
}
