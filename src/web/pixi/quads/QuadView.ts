import {
  type Bounds,
  Geometry,
  RenderContainer,
  type Renderer,
  Shader,
  State,
  Texture,
  type WebGLRenderer,
} from 'pixi.js';
import type { Textures } from '../textures/Textures.js';
import { FIRST_UNIT, Placement, uniforms } from './Placement.js';
import type { Batch, QuadBuffer } from './QuadBuffer.js';
import { QuadTexture } from './QuadTexture.js';
import { MOST_QUADS } from './quad-format.js';
import { QUAD_VERTICES, quadProgram, slotsFor } from './shader.js';

/** By their number of slots. They hold no textures, and so can serve every view. */
const shaders: Shader[] = [];

/** Draws a quad buffer: uploads what changed, then one draw call for each batch. */
export class QuadView extends RenderContainer {
  /** Set when it is drawn where it was drawn before. The reader clears it. */
  stoodStill = false;
  private readonly data: QuadTexture;
  private readonly placement = new Placement();
  private readonly geometry = new Geometry();
  private readonly state = State.for2d();

  constructor(
    private readonly quads: QuadBuffer,
    private readonly textures: Textures,
    size: () => { readonly width: number; readonly height: number },
  ) {
    super({ addBounds: (bounds) => (bounds as Bounds).addFrame(0, 0, size().width, size().height) });
    this.data = new QuadTexture(quads);
  }

  override render(renderer: Renderer): void {
    const { batches, count, changedRows } = this.quads;
    this.stoodStill = this.placement.follow(this, renderer);
    if (changedRows.size > 0) {
      this.textures.upload();
      this.data.upload();
    }
    for (let index = 0; index < batches.length; index++) {
      const batch = batches[index] as Batch;
      const end = Math.min(batches[index + 1]?.start ?? count, MOST_QUADS);
      if (end > batch.start) this.draw(renderer as WebGLRenderer, batch, end);
    }
  }

  override destroy(options?: Parameters<RenderContainer['destroy']>[0]): void {
    this.data.source.destroy();
    this.geometry.destroy();
    super.destroy(options);
  }

  private draw(renderer: WebGLRenderer, { start, textures, multiplies }: Batch, end: number): void {
    const slots = slotsFor(textures.length);
    shaders[slots] ??= new Shader({ glProgram: quadProgram(slots), resources: { uniforms } });
    renderer.shader.bind(shaders[slots]);
    renderer.geometry.bind(this.geometry, shaders[slots].glProgram);
    for (let slot = 0; slot < slots; slot++) {
      const texture = textures[slot];
      renderer.texture.bindSource(texture && !texture.destroyed ? texture : Texture.EMPTY.source, FIRST_UNIT + slot);
    }
    renderer.texture.bindSource(this.data.source, 0);
    this.state.blendMode = multiplies ? 'multiply' : this.groupBlendMode;
    renderer.state.set(this.state);
    renderer.geometry.draw('triangle-list', (end - start) * QUAD_VERTICES, start * QUAD_VERTICES);
  }
}
