import {
  type BLEND_MODES,
  type Bounds,
  Geometry,
  RenderContainer,
  type Renderer,
  Shader,
  State,
  Texture,
  type WebGLRenderer,
} from 'pixi.js';
import type { Point } from '../../../base/values/geometry.js';
import type { Extent } from '../../../tree/layout/Layout.js';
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
  private area: Extent = { width: 0, height: 0 };
  private readonly data: QuadTexture;
  private readonly placement = new Placement();
  private readonly geometry = new Geometry();
  private readonly state = State.for2d();

  constructor(
    private readonly quads: QuadBuffer,
    private readonly textures: Textures,
    private readonly owner: { containsPoint(point: Point): boolean; drawn(): void },
  ) {
    super({
      containsPoint: owner.containsPoint,
      addBounds: (bounds) => (bounds as Bounds).addFrame(0, 0, this.area.width, this.area.height),
    });
    this.eventMode = 'static';
    this.data = new QuadTexture(quads);
  }

  setArea({ width, height }: Extent): void {
    if (width === this.area.width && height === this.area.height) return;
    this.area = { width, height };
    // The one public way to have Pixi ask for the bounds again. The view keeps nothing else there.
    this.unload();
  }

  override render(renderer: Renderer): void {
    const { batches, count, changedRows } = this.quads;
    this.owner.drawn();
    this.stoodStill = this.placement.follow(this, renderer);
    const isOffscreen = !renderer.renderTarget.renderTarget.isRoot;
    if (changedRows.size > 0) {
      this.textures.upload();
      this.data.upload();
    }
    for (let index = 0; index < batches.length; index++) {
      const batch = batches[index] as Batch;
      const end = Math.min(batches[index + 1]?.start ?? count, MOST_QUADS);
      const mode = batch.multiplies ? 'multiply' : this.placement.blendMode;
      // Light is added within a batch by giving it no alpha, which a filter takes for black. Off screen it is drawn apart.
      for (let start = batch.start; start < end; ) {
        const adds = isOffscreen && this.quads.isAdditive(start);
        const stop = isOffscreen ? this.quads.endOfRun(start, end, adds) : end;
        this.placement.setLightAlpha(adds ? 1 : 0);
        this.draw(renderer as WebGLRenderer, batch, start, stop, adds ? 'add' : mode);
        start = stop;
      }
    }
  }

  override destroy(options?: Parameters<RenderContainer['destroy']>[0]): void {
    this.data.source.destroy();
    this.geometry.destroy();
    super.destroy(options);
  }

  private draw(renderer: WebGLRenderer, { textures }: Batch, start: number, end: number, mode: BLEND_MODES): void {
    const slots = slotsFor(textures.length);
    shaders[slots] ??= new Shader({ glProgram: quadProgram(slots), resources: { uniforms } });
    renderer.shader.bind(shaders[slots]);
    renderer.geometry.bind(this.geometry, shaders[slots].glProgram);
    for (let slot = 0; slot < slots; slot++) {
      const texture = textures[slot];
      renderer.texture.bindSource(texture && !texture.destroyed ? texture : Texture.EMPTY.source, FIRST_UNIT + slot);
    }
    renderer.texture.bindSource(this.data.source, 0);
    this.state.blendMode = mode;
    renderer.state.set(this.state);
    renderer.geometry.draw('triangle-list', (end - start) * QUAD_VERTICES, start * QUAD_VERTICES);
  }
}
