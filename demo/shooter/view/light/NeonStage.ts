import { Container, MeshGeometry, UniformGroup, type WebGLRenderer } from 'pixi.js';
import type { Vector } from '../../simulation/geometry.js';
import type { Camera } from '../Camera.js';
import type { Quality } from '../quality.js';
import { NEUTRAL_GAMMA, type ViewSettings } from '../settings.js';
import { GlowPipeline } from './GlowPipeline.js';
import { PRESENT_SHADER } from './glow-shaders.js';
import { ShaderMesh } from './ShaderMesh.js';
import { StrokeBatch } from './StrokeBatch.js';
import { CORE_SHADER, LIT_CORE_SHADER } from './stroke-shaders.js';

/**
 * Shows lines as neon. Their glow is made at low resolution and fills the screen; their cores are drawn
 * over it at full resolution. So the picture stays sharp on a slow machine, and no filter touches the UI.
 */
export class NeonStage extends Container {
  /** Lines that lie under the floor and give no light of their own. */
  readonly backdrop = new StrokeBatch(6000);
  /** Ordinary Pixi content, in arena units. */
  readonly floor = new Container();
  readonly foreground = new StrokeBatch(12_000);

  private readonly shared = new UniformGroup({
    uArenaToScreen: { type: 'vec4<f32>', value: new Float32Array(4) },
    uPixel: { type: 'f32', value: 1 },
    uTexel: { type: 'f32', value: 1 },
    uGlow: { type: 'f32', value: 1 },
    uCalibration: { type: 'f32', value: 1 },
    uEncode: { type: 'f32', value: 1 },
    uBrightness: { type: 'f32', value: 1 },
  });
  private readonly picture = new ShaderMesh(new MeshGeometry({}), PRESENT_SHADER, this.shared, 'none');
  private readonly backdropCores = new ShaderMesh(this.backdrop.geometry, LIT_CORE_SHADER, this.shared, 'normal');
  private readonly arena = new Container();
  private built: { glow: GlowPipeline; camera: Camera; quality: Quality } | undefined;

  constructor(private readonly renderer: WebGLRenderer) {
    super();
    const foregroundCores = new ShaderMesh(this.foreground.geometry, CORE_SHADER, this.shared, 'normal');
    this.arena.addChild(this.backdropCores, this.floor, foregroundCores);
    this.addChild(this.picture, this.arena);
  }

  /** Makes the glow for the lines now in the batches. `jolt` displaces the arena, in screen pixels. */
  illuminate(camera: Camera, jolt: Vector, quality: Quality, settings: ViewSettings): void {
    const glow = this.glowFor(camera, quality);
    const { scale, origin, screen } = camera;
    const [x, y] = [origin.x + jolt.x, origin.y + jolt.y];
    this.arena.position.set(x, y);
    this.arena.scale.set(scale);
    this.picture.scale.set(screen.width, screen.height);

    const { uniforms } = this.shared;
    uniforms.uArenaToScreen.set([scale / screen.width, scale / screen.height, x / screen.width, y / screen.height]);
    uniforms.uPixel = 1 / (scale * this.renderer.resolution);
    uniforms.uTexel = screen.width / scale / glow.picture.width;
    uniforms.uGlow = settings.glow;
    uniforms.uCalibration = settings.gammaCorrection ? NEUTRAL_GAMMA / settings.gamma : 1;
    uniforms.uEncode = Number(settings.gammaCorrection);
    uniforms.uBrightness = settings.brightness;
    this.shared.update();
    glow.render();
  }

  /** Leaves whatever is on the floor to its owner. */
  override destroy(): void {
    if (this.destroyed) return;
    const geometries = [this.picture.geometry, this.backdrop.geometry, this.foreground.geometry];
    this.floor.removeChildren();
    super.destroy({ children: true });
    this.built?.glow.destroy();
    for (const geometry of geometries) geometry.destroy(true);
  }

  private glowFor(camera: Camera, quality: Quality): GlowPipeline {
    const stale = this.built;
    if (stale?.camera === camera && stale.quality === quality) return stale.glow;
    const glow = new GlowPipeline(this.renderer, this.foreground.geometry, this.shared, camera.screen, quality);
    this.picture.sample('uSource', glow.picture);
    this.backdropCores.sample('uBloom', glow.bloom);
    stale?.glow.destroy();
    this.built = { glow, camera, quality };
    return glow;
  }
}
