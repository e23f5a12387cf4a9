import type { Size, Vector } from '../simulation/geometry.js';

/** Room for the border's glow, as a share of the screen's shorter side. */
const MARGIN = 0.02;

/** The fit of the whole arena into the middle of the screen. */
export class Camera {
  /** Screen pixels per arena unit. */
  readonly scale: number;
  /** Where the arena's top left corner lies on the screen. */
  readonly origin: Vector;

  constructor(
    readonly screen: Size,
    arena: Size,
  ) {
    const margins = Math.min(screen.width, screen.height) * MARGIN * 2;
    this.scale = Math.min((screen.width - margins) / arena.width, (screen.height - margins) / arena.height);
    this.origin = {
      x: (screen.width - arena.width * this.scale) / 2,
      y: (screen.height - arena.height * this.scale) / 2,
    };
  }

  toScreen({ x, y }: Vector): Vector {
    return { x: this.origin.x + x * this.scale, y: this.origin.y + y * this.scale };
  }

  toArena({ x, y }: Vector): Vector {
    return { x: (x - this.origin.x) / this.scale, y: (y - this.origin.y) / this.scale };
  }
}
