import { GlProgram, Shader, UniformGroup, type WebGLRenderer } from 'pixi.js';
import type { Batch } from '../../../render/quads/QuadBuffer.js';
import { fragment, vertex } from './quads.glsl.js';
import { QuadUniforms, ShaderBackEnd, slotsFor, textureIn } from './ShaderBackEnd.js';

/** The data texture is in unit 0. */
const FIRST_UNIT = 1;

/** One for all views, because they share their programs, which remember what was last sent. */
const uniforms = new QuadUniforms();

/** By their number of slots. They hold no textures, and so can serve every view. */
const shaders: Shader[] = [];

function createShader(size: number): Shader {
  const slots = Array.from({ length: size }, (_, slot) => slot);
  const units = Int32Array.from(slots, (slot) => FIRST_UNIT + slot);
  return new Shader({
    glProgram: GlProgram.from({
      name: 'nifty-quads',
      vertex,
      fragment: fragment(slots),
      preferredFragmentPrecision: 'highp',
    }),
    resources: {
      uniforms,
      units: new UniformGroup({ uTextures: { value: units, type: 'i32', size } }, { isStatic: true }),
    },
  });
}

export class WebGlBackEnd extends ShaderBackEnd<WebGLRenderer> {
  protected uniformsFor(): QuadUniforms {
    return uniforms;
  }

  protected drawRun(renderer: WebGLRenderer, batch: Batch, _: boolean, firstVertex: number, vertices: number): void {
    const slots = slotsFor(batch);
    shaders[slots] ??= createShader(slots);
    renderer.shader.bind(shaders[slots]);
    renderer.geometry.bind(this.geometry, shaders[slots].glProgram);
    for (let slot = 0; slot < slots; slot++) renderer.texture.bindSource(textureIn(batch, slot), FIRST_UNIT + slot);
    renderer.texture.bindSource(this.data.source, 0);
    renderer.state.set(this.state);
    renderer.geometry.draw('triangle-list', vertices, firstVertex);
  }
}
