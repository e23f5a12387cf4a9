import { Container, Sprite, Texture } from 'pixi.js';
import type { DebrisField } from '../physics/DebrisField.js';
import type { Size, Vector } from '../simulation/geometry.js';
import type { World } from '../simulation/World.js';
import { Camera } from './Camera.js';

const MOST_BLIPS = 160;
const BLIPS = {
  ship: { tint: 0xffffff, size: 6 },
  blackHole: { tint: 0xff4a55, size: 7 },
  seeker: { tint: 0x35d8ff, size: 3.5 },
  wanderer: { tint: 0xf055ff, size: 3.5 },
  asteroid: { tint: 0x3fae62, size: 5 },
};

/** A radar picture of a world on a clear background, made from a fixed set of sprites. */
export class Minimap extends Container {
  private readonly blips = Array.from({ length: MOST_BLIPS }, () =>
    this.addChild(new Sprite({ texture: Texture.WHITE, anchor: 0.5, angle: 45, alpha: 0 })),
  );
  private area: Size;

  constructor(width: number, height: number) {
    super();
    this.area = { width, height };
  }

  resize(width: number, height: number): void {
    this.area = { width, height };
  }

  draw(world: World, debris?: DebrisField): void {
    const camera = new Camera(this.area, world.arena);
    // Later sprites lie on top, so the most important blips take them first.
    let free = MOST_BLIPS;
    const mark = (place: Vector, kind: keyof typeof BLIPS, alpha = 1): void => {
      const blip = this.blips[--free];
      if (!blip) return;
      blip.position.copyFrom(camera.toScreen(place));
      blip.setSize(BLIPS[kind].size);
      blip.tint = BLIPS[kind].tint;
      blip.alpha = alpha;
    };
    for (const blip of this.blips) blip.alpha = 0;
    if (world.ship.alive) mark(world.ship, 'ship');
    for (const hole of world.blackHoles) mark(hole, hole.kind, hole.arrival);
    for (const enemy of world.enemies) mark(enemy, enemy.kind, enemy.arrival);
    for (const piece of debris?.pieces ?? []) {
      if (piece.layer === 'asteroid') mark(piece, 'asteroid');
    }
  }

  override destroy(): void {
    super.destroy({ children: true });
  }
}
