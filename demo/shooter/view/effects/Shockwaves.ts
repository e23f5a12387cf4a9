import { removeDead } from '../../simulation/Entity.js';
import type { Vector } from '../../simulation/geometry.js';
import { STEP_SECONDS } from '../../simulation/time.js';
import { aura } from '../art/inks.js';
import type { Ink, Pen } from '../light/Pen.js';

interface Wave extends Vector {
  readonly ink: Ink;
  readonly radius: number;
  readonly seconds: number;
  age: number;
  alive: boolean;
}

const MOST_WAVES = 24;

/** The flash at the heart of a blast, and the ring that runs out from it. */
export class Shockwaves {
  private readonly waves: Wave[] = [];

  add({ x, y }: Vector, ink: Ink, radius: number): void {
    if (this.waves.length === MOST_WAVES) this.waves.shift();
    this.waves.push({ x, y, ink, radius, seconds: Math.sqrt(radius) * 0.045, age: 0, alive: true });
  }

  step(): void {
    for (const wave of this.waves) {
      wave.age += STEP_SECONDS;
      wave.alive = wave.age < wave.seconds;
    }
    removeDead(this.waves);
  }

  draw(pen: Pen, blend: number): void {
    for (const wave of this.waves) {
      const left = Math.max(0, 1 - (wave.age + blend * STEP_SECONDS) / wave.seconds);
      pen.dot(wave, aura(wave.ink, wave.radius * 0.8), 0.35 * left ** 5);
      pen.circle(wave, wave.radius * (1 - left ** 3), { ...wave.ink, width: 1 + 2 * left }, 0.7 * left ** 3);
    }
  }
}
