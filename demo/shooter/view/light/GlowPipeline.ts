import { MeshGeometry, RenderTexture, type TEXTURE_FORMATS, type UniformGroup, type WebGLRenderer } from 'pixi.js';
import type { Size } from '../../simulation/geometry.js';
import type { Quality } from '../quality.js';
import { ENCODE_SHADER, SHRINK_SHADER, SPREAD_SHADER } from './glow-shaders.js';
import { ShaderMesh, type ShaderSource } from './ShaderMesh.js';
import { HALO_SHADER } from './stroke-shaders.js';

/** Sums the halos of a batch of lines in linear light, blooms them, and encodes the result once. */
export class GlowPipeline {
  /** The finished glow over the sky, ready for the screen. */
  readonly picture: RenderTexture;
  /** The widely spread light alone, still linear. */
  readonly bloom: RenderTexture;
  private readonly light: RenderTexture;
  private readonly quad = new MeshGeometry({});
  private readonly passes: { mesh: ShaderMesh; target: RenderTexture; clear: boolean }[] = [];

  constructor(
    private readonly renderer: WebGLRenderer,
    strokes: MeshGeometry,
    private readonly shared: UniformGroup,
    screen: Size,
    quality: Quality,
  ) {
    const scale = Math.min(quality.glowResolution / Math.sqrt(screen.width * screen.height), 1);
    const sizeAt = (level: number): Size => ({
      width: Math.ceil((screen.width * scale) / 2 ** level),
      height: Math.ceil((screen.height * scale) / 2 ** level),
    });
    // An sRGB target also blends in linear light, though it cannot hold anything brighter than white.
    const format: TEXTURE_FORMATS = renderer.context.extensions.colorBufferFloat ? 'rgba16float' : 'rgba8unorm-srgb';
    this.light = RenderTexture.create({ ...sizeAt(0), format });
    this.bloom = RenderTexture.create({ ...sizeAt(1), format });
    this.picture = RenderTexture.create(sizeAt(0));

    this.passes.push({ mesh: new ShaderMesh(strokes, HALO_SHADER, shared, 'add'), target: this.light, clear: true });
    this.addPass(SHRINK_SHADER, this.light, this.bloom);
    const widen = (larger: RenderTexture, level: number): void => {
      if (level > quality.bloomLevels) return;
      const smaller = RenderTexture.create({ ...sizeAt(level), format });
      this.addPass(SHRINK_SHADER, larger, smaller);
      widen(smaller, level + 1);
      this.addPass(SPREAD_SHADER, smaller, larger, 'add');
    };
    widen(this.bloom, 2);
    this.addPass(ENCODE_SHADER, this.light, this.picture).sample('uBloom', this.bloom);
  }

  render(): void {
    for (const { mesh, target, clear } of this.passes) {
      this.renderer.render({ container: mesh, target, clear, clearColor: [0, 0, 0, 0] });
    }
  }

  destroy(): void {
    for (const { mesh } of this.passes) mesh.destroy();
    for (const target of new Set(this.passes.map((pass) => pass.target))) target.destroy(true);
    this.quad.destroy(true);
  }

  private addPass(
    shader: ShaderSource,
    source: RenderTexture,
    target: RenderTexture,
    blend: 'add' | 'none' = 'none',
  ): ShaderMesh {
    const mesh = new ShaderMesh(this.quad, shader, this.shared, blend);
    mesh.sample('uSource', source);
    this.passes.push({ mesh, target, clear: false });
    return mesh;
  }
}
