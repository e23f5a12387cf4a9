import {
  BindGroup,
  createIdFromString,
  GpuProgram,
  Shader,
  Texture,
  type TextureSource,
  type WebGPURenderer,
} from 'pixi.js';
import type { Batch, QuadBuffer } from '../../../render/quads/QuadBuffer.js';
import { program } from './quads.wgsl.js';
import { QuadUniforms, ShaderBackEnd, slotsFor, textureIn } from './ShaderBackEnd.js';

/** By their number of slots. */
const programs: GpuProgram[] = [];

function createProgram(size: number): GpuProgram {
  const source = program(Array.from({ length: size }, (_, slot) => slot));
  return GpuProgram.from({
    name: 'nifty-quads',
    vertex: { source, entryPoint: 'vertex' },
    fragment: { source, entryPoint: 'fragment' },
  });
}

/**
 * Unwatched, because Pixi warns when a texture that a group watches is destroyed, as an atlas or a game's may be.
 * The group then misses a texture's resizing too, so it must hold none between draws.
 */
function setTexture(group: BindGroup, slot: number, texture: TextureSource): void {
  group.setResourceUnwatched(texture, 2 + 2 * slot);
  group.setResourceUnwatched(texture.style, 3 + 2 * slot);
}

export class WebGpuBackEnd extends ShaderBackEnd<WebGPURenderer> {
  /** A buffer has one content for all the draws of a frame, so light, which differs, has its own. */
  private readonly uniforms = [new QuadUniforms(), new QuadUniforms()] as const;
  private readonly shaders: Shader[] = [];

  constructor(quads: QuadBuffer) {
    super(quads);
    // Pixi 8.23 gives a geometry without attributes the key of another, whose pipelines then fail to build.
    this.geometry._layoutKey = createIdFromString('nifty-quads', 'geometry');
  }

  override destroy(): void {
    for (const shader of this.shaders) {
      shader?.groups[0]?.destroy();
      shader?.destroy();
    }
    for (const { buffer } of this.uniforms) buffer?.destroy();
    super.destroy();
  }

  protected uniformsFor(isLight: boolean): QuadUniforms {
    return this.uniforms[isLight ? 1 : 0];
  }

  protected drawRun(renderer: WebGPURenderer, batch: Batch, isLight: boolean, start: number, size: number): void {
    const slots = slotsFor(batch);
    programs[slots] ??= createProgram(slots);
    this.shaders[slots] ??= new Shader({ gpuProgram: programs[slots], groups: { 0: new BindGroup() }, groupMap: {} });
    const shader = this.shaders[slots];
    const group = shader.groups[0] as BindGroup;
    const uniforms = this.uniformsFor(isLight);
    renderer.ubo.updateUniformGroup(uniforms);
    group.setResource(uniforms, 0);
    group.setResource(this.data.source, 1);
    for (let slot = 0; slot < slots; slot++) setTexture(group, slot, textureIn(batch, slot));
    renderer.encoder.draw({
      geometry: this.geometry,
      shader,
      state: this.state,
      topology: 'triangle-list',
      start,
      size,
      skipSync: true,
    });
    for (let slot = 0; slot < slots; slot++) setTexture(group, slot, Texture.EMPTY.source);
  }
}
