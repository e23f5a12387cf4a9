import { Geometry, Matrix, type Renderer, State, Texture, type TextureSource, UniformGroup } from 'pixi.js';
import type { Batch, QuadBuffer } from '../../../render/quads/QuadBuffer.js';
import { MOST_QUADS, QUAD_VERTICES, TEXTURE_SLOTS } from '../../../render/quads/quad-format.js';
import type { BackEnd } from './BackEnd.js';
import type { Placement } from './Placement.js';
import { QuadTexture } from './QuadTexture.js';

/** What both shaders are told of a view. */
export class QuadUniforms extends UniformGroup<{
  uTransform: { value: Matrix; type: 'mat3x3<f32>' };
  uTint: { value: Float32Array; type: 'vec4<f32>' };
  uLightAlpha: { value: number; type: 'f32' };
}> {
  constructor() {
    super(
      {
        uTransform: { value: new Matrix(), type: 'mat3x3<f32>' },
        uTint: { value: new Float32Array(4), type: 'vec4<f32>' },
        uLightAlpha: { value: 0, type: 'f32' },
      },
      { isStatic: true },
    );
  }

  /** While they stay the same, nothing is sent to the GPU. */
  follow({ projected, tint }: Placement, isLight: boolean): void {
    const { uniforms } = this;
    let isSame = uniforms.uLightAlpha === Number(isLight) && uniforms.uTransform.equals(projected);
    for (let channel = 0; channel < 4; channel++) isSame &&= uniforms.uTint[channel] === tint[channel];
    if (isSame) return;
    uniforms.uTransform.copyFrom(projected);
    uniforms.uTint.set(tint);
    uniforms.uLightAlpha = Number(isLight);
    this.update();
  }
}

/** What WebGL and WebGPU have in common: uploading what has changed, then one draw call for each batch. */
export abstract class ShaderBackEnd<R extends Renderer> implements BackEnd {
  protected readonly data: QuadTexture;
  protected readonly geometry = new Geometry();
  protected readonly state = State.for2d();

  constructor(private readonly quads: QuadBuffer) {
    this.data = new QuadTexture(quads);
  }

  draw(renderer: Renderer, placement: Placement): void {
    const { quads } = this;
    const { batches, count } = quads;
    const isOffscreen = !renderer.renderTarget.renderTarget.isRoot;
    if (quads.changedRows.size > 0) this.data.upload();
    for (let index = 0; index < batches.length; index++) {
      const batch = batches[index] as Batch;
      const end = Math.min(batches[index + 1]?.start ?? count, MOST_QUADS);
      // Light is added within a batch by giving it no alpha, which a filter takes for black. Off screen it is drawn apart.
      for (let start = batch.start; start < end; ) {
        const isLight = isOffscreen && quads.isAdditive(start);
        const stop = isOffscreen ? quads.endOfRun(start, end, isLight) : end;
        this.state.blendMode = isLight ? 'add' : batch.multiplies ? 'multiply' : placement.blendMode;
        this.uniformsFor(isLight).follow(placement, isLight);
        this.drawRun(renderer as R, batch, isLight, start * QUAD_VERTICES, (stop - start) * QUAD_VERTICES);
        start = stop;
      }
    }
  }

  destroy(): void {
    this.data.source.destroy();
    this.geometry.destroy();
  }

  protected abstract uniformsFor(isLight: boolean): QuadUniforms;

  protected abstract drawRun(renderer: R, batch: Batch, isLight: boolean, firstVertex: number, vertices: number): void;
}

/** A software renderer pays for every slot in every pixel, used or not, so a batch gets the smallest program that holds it. */
export function slotsFor({ textures: { length } }: Batch): number {
  return length <= 2 ? 2 : length <= 4 ? 4 : TEXTURE_SLOTS;
}

export function textureIn({ textures }: Batch, slot: number): TextureSource {
  const texture = textures[slot];
  return texture && !texture.destroyed ? (texture as TextureSource) : Texture.EMPTY.source;
}
