import {
  type BLEND_MODES,
  Container,
  MeshGeometry,
  type RenderOptions,
  RenderTexture,
  type TEXTURE_FORMATS,
  type Texture,
  type UniformGroup,
  type WebGLRenderer,
} from 'pixi.js';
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
  private readonly passes: (RenderOptions & { target: RenderTexture })[] = [];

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

    this.addPass(new ShaderMesh(strokes, HALO_SHADER, shared, 'add'), this.light, true);
    this.addFilter(SHRINK_SHADER, this.light, this.bloom);
    const widen = (larger: RenderTexture, level: number): void => {
      if (level > quality.bloomLevels) return;
      const smaller = RenderTexture.create({ ...sizeAt(level), format });
      this.addFilter(SHRINK_SHADER, larger, smaller);
      widen(smaller, level + 1);
      this.addFilter(SPREAD_SHADER, smaller, larger, 'add');
    };
    widen(this.bloom, 2);
    this.addFilter(ENCODE_SHADER, this.light, this.picture).sample('uBloom', this.bloom);
  }

  render(): void {
    for (const pass of this.passes) this.renderer.render({ ...pass });
  }

  destroy(): void {
    for (const { container } of this.passes) container.destroy({ children: true });
    for (const target of new Set(this.passes.map((pass) => pass.target))) target.destroy(true);
    this.quad.destroy(true);
  }

  private addFilter(
    shader: ShaderSource,
    source: Texture,
    target: RenderTexture,
    blend: BLEND_MODES = 'none',
  ): ShaderMesh {
    const mesh = new ShaderMesh(this.quad, shader, this.shared, blend);
    mesh.sample('uSource', source);
    this.addPass(mesh, target, false);
    return mesh;
  }

  private addPass(mesh: ShaderMesh, target: RenderTexture, clear: boolean): void {
    // Pixi ignores the blend mode of the container that it is asked to render, so the mesh needs a parent.
    this.passes.push({ container: new Container({ children: [mesh] }), target, clear, clearColor: [0, 0, 0, 0] });
  }
}
