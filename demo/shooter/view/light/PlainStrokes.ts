import { Graphics } from 'pixi.js';
import { displayLevel, type ViewSettings } from '../settings.js';
import { type Ink, Pen } from './Pen.js';

/** Brightness is rounded to so many steps from 0 to 1, so that many lines share a stroke. */
const STEPS = 8;
/** Round ends cost many triangles, and do not show on lines thinner than this. */
const ROUND_FROM = 2;

type Line = readonly [x1: number, y1: number, x2: number, y2: number];

/** Collects a frame's lines, and draws their cores with Pixi's `Graphics`. */
export class PlainStrokes extends Pen {
  readonly graphics = new Graphics();
  /** By ink, and by step of brightness. */
  private readonly lines = new Map<Ink, Line[][]>();

  /** Replaces the lines with those that `draw` makes. */
  redraw(draw: (pen: Pen) => void): void {
    this.lines.clear();
    draw(this);
  }

  line(x1: number, y1: number, x2: number, y2: number, ink: Ink, brightness = 1): void {
    const step = Math.round(Math.sqrt(Math.max(0, brightness)) * STEPS);
    if (step === 0 || ink.width === 0) return;
    const steps = this.lines.get(ink) ?? [];
    this.lines.set(ink, steps);
    steps[step] ??= [];
    // Pixi draws nothing for a line of no length.
    steps[step].push([x1, y1, x1 === x2 && y1 === y2 ? x2 + 0.1 : x2, y2]);
  }

  stroke(settings: ViewSettings): void {
    const graphics = this.graphics.clear();
    for (const [{ color, width, shade = 0 }, steps] of this.lines) {
      steps.forEach((lines, step) => {
        const levels = color.map((light) => shown(light * (step / STEPS) ** 2, settings));
        const alpha = Math.max(shade, ...levels, 1e-3);
        for (const [x1, y1, x2, y2] of lines) graphics.moveTo(x1, y1).lineTo(x2, y2);
        const cap = width < ROUND_FROM ? 'butt' : 'round';
        graphics.stroke({ color: levels.map((level) => level / alpha), alpha, width, cap });
      });
    }
  }
}

function shown(light: number, settings: ViewSettings): number {
  return settings.brightness * displayLevel(light / Math.hypot(1, light), settings);
}
