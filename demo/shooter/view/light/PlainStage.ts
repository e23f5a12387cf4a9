import { Container } from 'pixi.js';
import type { Vector } from '../../simulation/geometry.js';
import type { Camera } from '../Camera.js';
import type { Quality } from '../quality.js';
import type { ViewSettings } from '../settings.js';
import { PlainStrokes } from './PlainStrokes.js';

/** Shows the lines of `NeonStage` without their glow, on any renderer. */
export class PlainStage extends Container {
  readonly backdrop = new PlainStrokes();
  /** Ordinary Pixi content, in arena units. */
  readonly floor = new Container();
  readonly foreground = new PlainStrokes();

  constructor() {
    super();
    this.addChild(this.backdrop.graphics, this.floor, this.foreground.graphics);
  }

  illuminate({ scale, origin }: Camera, jolt: Vector, _quality: Quality, settings: ViewSettings): void {
    this.position.set(origin.x + jolt.x, origin.y + jolt.y);
    this.scale.set(scale);
    this.backdrop.stroke(settings);
    this.foreground.stroke(settings);
  }

  /** Leaves whatever is on the floor to its owner. */
  override destroy(): void {
    if (this.destroyed) return;
    this.floor.removeChildren();
    super.destroy({ children: true, context: true });
  }
}
