import { type CanvasRenderer, canvasUtils, type Renderer, type Texture, type TextureSource } from 'pixi.js';
import { CanvasPainter } from '../../../render/canvas/CanvasPainter.js';
import type { TextureImage } from '../../../render/canvas/Stamps.js';
import type { QuadBuffer } from '../../../render/quads/QuadBuffer.js';
import { OWN_TEXTURE, TEXTURE_KIT } from '../texture-kit.js';
import type { BackEnd } from './BackEnd.js';
import type { Placement } from './Placement.js';

function imageOf(texture: TextureSource): TextureImage | undefined {
  const source = canvasUtils.getCanvasSource({ source: texture } as unknown as Texture);
  const isFixed = texture.label === OWN_TEXTURE.label || texture.resource instanceof ImageBitmap;
  return source ? { source, isLive: !isFixed, isPixelated: texture.magFilter === 'nearest' } : undefined;
}

export class CanvasBackEnd implements BackEnd {
  private readonly painter: CanvasPainter;

  constructor(private readonly quads: QuadBuffer) {
    this.painter = new CanvasPainter(quads, TEXTURE_KIT, (texture) => imageOf(texture as TextureSource));
  }

  draw(renderer: Renderer, { toTarget, tint: [red = 1, green = 1, blue = 1, alpha = 1], blendMode }: Placement): void {
    const { canvasContext, filter } = renderer as CanvasRenderer & {
      readonly filter?: { readonly alphaMultiplier?: number };
    };
    const context = canvasContext.activeContext as unknown as CanvasRenderingContext2D;
    this.quads.changedRows.clear();
    canvasContext.setBlendMode(blendMode);
    context.save();
    canvasContext.setContextTransform(toTarget, false, undefined, true);
    context.globalAlpha = alpha * (filter?.alphaMultiplier ?? 1);
    this.painter.paint(
      context,
      [red, green, blue, 1].reduce((color, level) => color * 256 + Math.round(level * 255), 0),
    );
    context.restore();
  }

  destroy(): void {}
}
