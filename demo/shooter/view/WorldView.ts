import { Container, type Renderer, RendererType, type WebGLRenderer } from 'pixi.js';
import type { DebrisField } from '../physics/DebrisField.js';
import type { Size, Vector } from '../simulation/geometry.js';
import type { World } from '../simulation/World.js';
import { drawStars, drawWorld } from './art/draw-world.js';
import { Camera } from './Camera.js';
import { Spectacle } from './effects/Spectacle.js';
import { NeonStage } from './light/NeonStage.js';
import { PlainStage } from './light/PlainStage.js';
import { QualityGovernor } from './QualityGovernor.js';
import { DEFAULT_SETTINGS, type ViewSettings } from './settings.js';

/** Draws a world, opaquely, over a whole screen. It reads the world and never changes it. */
export class WorldView extends Container {
  /** Changes show on the next `draw`. */
  readonly settings: ViewSettings = { ...DEFAULT_SETTINGS };
  readonly governor = new QualityGovernor();
  /** Content added here lies on the grid, under the ships and bullets. It is placed in arena units. */
  readonly floor: Container;
  private readonly stage: NeonStage | PlainStage;
  private camera: Camera;
  private spectacle: Spectacle;

  constructor(
    renderer: Renderer,
    private world: World,
    private debris?: DebrisField,
  ) {
    super();
    // The glow's shaders are GLSL.
    const glows = renderer.type === RendererType.WEBGL;
    this.stage = this.addChild(glows ? new NeonStage(renderer as WebGLRenderer) : new PlainStage());
    this.floor = this.stage.floor;
    this.camera = this.fit(renderer.screen);
    this.spectacle = new Spectacle(world, debris, this.governor.quality);
  }

  get particleCount(): number {
    return this.spectacle.sparks.count;
  }

  /** Changes to another game. */
  show(world: World, debris?: DebrisField): void {
    this.world = world;
    this.debris = debris;
    this.camera = this.fit(this.camera.screen);
    this.spectacle.destroy();
    this.spectacle = new Spectacle(world, debris, this.governor.quality);
  }

  resize(width: number, height: number): void {
    this.camera = this.fit({ width, height });
  }

  /**
   * Call once a frame, before Pixi renders.
   * @param blend How far the present lies between the world's last two steps, from 0 to 1.
   * @param frameMs The real length of the last frame, by which the quality is chosen.
   */
  draw(blend: number, frameMs: number): void {
    const { world, spectacle, stage, settings } = this;
    this.governor.record(frameMs);
    const { quality } = this.governor;
    spectacle.setQuality(quality);
    stage.backdrop.redraw((pen) => {
      spectacle.grid.draw(pen, blend);
      drawStars(pen, world, blend);
    });
    stage.foreground.redraw((pen) => {
      spectacle.sparks.draw(pen, blend);
      spectacle.shockwaves.draw(pen, blend);
      drawWorld(pen, world, this.debris?.pieces ?? [], blend);
    });
    const jolt = { x: spectacle.jolt.x * settings.shake, y: spectacle.jolt.y * settings.shake };
    stage.illuminate(this.camera, jolt, quality, settings);
  }

  /** From the view's own pixels. Shaking is left out, so that it does not spoil the aim. */
  screenToArena(point: Vector): Vector {
    return this.camera.toArena(point);
  }

  arenaToScreen(point: Vector): Vector {
    return this.camera.toScreen(point);
  }

  override destroy(): void {
    this.spectacle.destroy();
    super.destroy({ children: true });
  }

  /** A hidden canvas reports a size of zero, which no texture can have. */
  private fit({ width, height }: Size): Camera {
    return new Camera({ width: Math.max(width, 1), height: Math.max(height, 1) }, this.world.arena);
  }
}
