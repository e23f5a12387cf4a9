import { type Bounds, RenderContainer, type Renderer } from 'pixi.js';
import type { Point } from '../../base/values/geometry.js';
import type { QuadBuffer } from '../../render/quads/QuadBuffer.js';
import type { Textures } from '../../render/textures/Textures.js';
import type { Extent } from '../../tree/layout/Layout.js';
import type { BackEnd } from './renderers/BackEnd.js';
import { backEnds } from './renderers/back-ends.js';
import { Placement } from './renderers/Placement.js';

/** A quad buffer in Pixi's scene. The back end for the renderer draws it. */
export class QuadView extends RenderContainer {
  /** Set when it is drawn where it was drawn before. The reader clears it. */
  stoodStill = false;
  private area: Extent = { width: 0, height: 0 };
  private readonly placement = new Placement();
  private backEnd: BackEnd | undefined;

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
  }

  setArea({ width, height }: Extent): void {
    if (width === this.area.width && height === this.area.height) return;
    this.area = { width, height };
    // The one public way to have Pixi ask for the bounds again. The view keeps nothing else there.
    this.unload();
  }

  override render(renderer: Renderer): void {
    const BackEnd = backEnds.get(renderer.type);
    this.owner.drawn();
    this.stoodStill = this.placement.follow(this, renderer);
    if (this.quads.changedRows.size > 0) this.textures.upload();
    this.backEnd ??= BackEnd && new BackEnd(this.quads);
    this.backEnd?.draw(renderer, this.placement);
  }

  override destroy(options?: Parameters<RenderContainer['destroy']>[0]): void {
    this.backEnd?.destroy();
    super.destroy(options);
  }
}
