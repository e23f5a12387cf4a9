import type { Asset } from '../../assets/Asset.js';
import type { Picture } from '../../base/host/Host.js';
import { type Color, WHITE } from '../../base/values/color.js';
import { inset, type Rect } from '../../base/values/geometry.js';
import type { Gradient } from '../../base/values/gradient.js';
import type { ImageMode } from '../../base/values/image-mode.js';
import { toPixels } from '../../base/values/size.js';
import type { Art } from '../layout/LayoutBox.js';
import type { Canvas, Look } from './Canvas.js';
import type { PaintNode } from './PaintNode.js';
import type { Pen } from './Pen.js';

interface BoxCanvas extends Canvas {
  pen: Pen;
  readonly drawnLook: Readonly<Look>;
  clipToShape(area: Rect, radius: number, sweep?: number): void;
  fillRamp(area: Rect, gradient: Gradient, radius: number): void;
  drawAsset(image: Asset<Picture>, area: Rect, mode: ImageMode, tint: Color, fit?: Art['imageFit']): void;
}

/** An element's shadow, background, image and border. */
export function drawBox(canvas: BoxCanvas, node: PaintNode): void {
  const { properties, art } = node;
  const { drawnLook: look, pen } = canvas;
  const radius = look.borderRadius;
  if (look.shadowColor) {
    const { x, y, width, height } = node;
    const area = { x: x + properties.shadowOffsetX, y: y + properties.shadowOffsetY, width, height };
    canvas.fillShape(area, look.shadowColor, { radius, blur: look.shadowBlur, hollow: area.x === x && area.y === y });
  }
  if (art && art.fillAmount < 1) {
    canvas.pen = pen.copy();
    clipToAmount(canvas, node, art);
  }
  if (!art || art.fillAmount > 0) drawFills(canvas, node);
  canvas.pen = pen;
  if (look.borderWidth > 0) canvas.fillShape(node, look.borderColor, { radius, border: look.borderWidth });
}

function drawFills(canvas: BoxCanvas, node: PaintNode): void {
  const { properties, substitute, image, background, art } = node;
  const { backgroundColor, borderRadius: radius, color } = canvas.drawnLook;
  const behind = image ? background : (substitute?.image ?? background);
  if (behind) drawOwnImage(canvas, node, behind, node, WHITE);
  if (backgroundColor !== undefined) canvas.fillShape(node, canvas.pen.color ?? backgroundColor, { radius });
  if (art?.backgroundGradient) canvas.fillRamp(node, art.backgroundGradient, radius);
  const shown = image && (substitute?.image ?? image);
  if (shown)
    drawOwnImage(canvas, node, shown, inset(node, toPixels(properties.inset, shown.value?.height ?? 0)), color);
}

function drawOwnImage(canvas: BoxCanvas, node: PaintNode, image: Asset<Picture>, area: Rect, tint: Color): void {
  const { pen } = canvas;
  const { childClip, imageMode } = node.properties;
  if (childClip === 'rounded') {
    canvas.pen = pen.copy();
    canvas.clipToShape(node, canvas.drawnLook.borderRadius);
  }
  // A sheet's borders apply unless the author has said how the image is to fill its box.
  const isTold = node.attributes.imageFit || node.attributes.imageMode;
  canvas.drawAsset(
    image,
    area,
    node.substitute?.mode ?? imageMode,
    tint,
    isTold ? (node.art?.imageFit ?? 'fill') : undefined,
  );
  canvas.pen = pen;
}

function clipToAmount(canvas: BoxCanvas, node: PaintNode, { fillAmount, fillDirection: toward }: Art): void {
  const { x, y, width, height, isMirrored } = node;
  const share = Math.max(0, fillAmount);
  if (toward === 'up' || toward === 'down')
    canvas.clip({ x, y: toward === 'up' ? y + height * (1 - share) : y, width, height: height * share });
  else if (toward === 'left' || toward === 'right')
    canvas.clip({
      x: (toward === 'left') !== isMirrored ? x + width * (1 - share) : x,
      y,
      width: width * share,
      height,
    });
  // Larger than the box, so that only the two rays cut.
  else canvas.clipToShape(inset(node, -2), 0, toward === 'clockwise' ? share : -share);
}
