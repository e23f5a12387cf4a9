import type { Asset } from '../../assets/Asset.js';
import type { Assets } from '../../assets/Assets.js';
import type { Font } from '../../assets/fonts/Font.js';
import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import { LIMITS } from '../../base/diagnostics/limits.js';
import type { Picture } from '../../base/host/Host.js';
import { graphemes } from '../../base/text/graphemes.js';
import { alignedOffset, lineOffset } from '../../base/values/alignment.js';
import { alphaOf, type Color, fadeColor, WHITE } from '../../base/values/color.js';
import { clamp, inset, type Point, type Rect } from '../../base/values/geometry.js';
import { type ImageMode, NORMAL, sourceArea } from '../../base/values/image-mode.js';
import { type Sides, toPixels } from '../../base/values/size.js';
import { NONE } from '../../markup/definitions.js';
import type { Line } from '../text/Line.js';
import type { TextCanvas } from '../text/TextBlock.js';
import type { Look } from './Canvas.js';
import { forEachPiece } from './image-pieces.js';
import { legibleColor } from './legible-color.js';
import type { PaintNode } from './PaintNode.js';
import { type BlendMode, Pen } from './Pen.js';
import type { Shape, Surface } from './Surface.js';

/** Draws one element at a time onto a surface, and is the canvas that its effects get. */
export class Brush implements TextCanvas {
  pen = new Pen();
  box!: PaintNode;
  private ownLook: Look | undefined;
  private saved: Pen[] | undefined;
  private readonly placed = { x: 0, y: 0, width: 0, height: 0 };

  constructor(
    private readonly surface: Surface,
    private readonly assets: Assets,
    private readonly diagnostics: Diagnostics,
  ) {}

  get look(): Look {
    this.ownLook ??= { ...this.box.properties };
    return this.ownLook;
  }

  moveTo(node: PaintNode, pen: Pen): void {
    this.box = node;
    this.pen = pen;
    this.ownLook = undefined;
    this.saved = undefined;
  }

  translate(x: number, y: number): void {
    this.pen.offsetX += x * this.pen.scaleX;
    this.pen.offsetY += y * this.pen.scaleY;
  }

  scale(x: number, y: number, about: Point): void {
    this.translate(about.x * (1 - x), about.y * (1 - y));
    this.pen.scaleX *= x;
    this.pen.scaleY *= y;
  }

  rotate(angle: number, about: Point): void {
    if (angle === 0) return;
    const { pen } = this;
    const { x, y } = this.place(about.x, about.y, 0, 0);
    pen.turn = { x, y, angle, clip: pen.clip, outer: pen.turn };
    pen.clip = undefined;
  }

  fade(alpha: number): void {
    this.pen.alpha *= clamp(alpha, 0, 1);
  }

  clip(area: Rect): void {
    this.pen.clipTo(area);
  }

  setColor(color: Color): void {
    this.pen.color = color;
  }

  setFont(font: string): void {
    this.pen.font = this.whenLoaded(this.assets.font(font)).value ?? this.pen.font;
  }

  setBlendMode(mode: BlendMode): void {
    this.pen.blendMode = mode;
  }

  scaleText(factor: number): void {
    this.pen.textScale *= factor;
  }

  revealText(count: number): void {
    this.pen.reveal = Math.min(count, this.pen.reveal ?? count);
  }

  scaleImages(factor: number): void {
    this.pen.imageScale *= factor;
  }

  save(): void {
    this.saved = [...(this.saved ?? []), this.pen.copy()];
  }

  restore(): void {
    Object.assign(this.pen, this.saved?.pop());
  }

  fillRect({ x, y, width, height }: Rect, color: Color): void {
    if (width > 0 && height > 0) this.surface.rect(this.place(x, y, width, height), this.faded(color), this.pen);
  }

  fillGradient({ x, y, width, height }: Rect, [a, b, c, d]: Sides<Color>): void {
    const corners = [this.faded(a), this.faded(b), this.faded(c), this.faded(d)] as const;
    if (width > 0 && height > 0) this.surface.gradient(this.place(x, y, width, height), corners, this.pen);
  }

  fillShape(area: Rect, color: Color, { radius = 0, border = 0, blur = 0, hollow = false }: Partial<Shape>): void {
    const { x, y, width, height } = area;
    if (radius <= 0 && border <= 0 && blur <= 0) {
      this.fillRect(area, color);
    } else if (width > 0 && height > 0) {
      const scale = Math.min(this.pen.scaleX, this.pen.scaleY);
      const largestRadius = Math.min(width, height) / 2;
      const shape = {
        radius: Math.min(Math.max(0, radius), largestRadius) * scale,
        border: border * scale,
        blur: blur * scale,
        hollow,
      };
      this.surface.shape(this.place(x, y, width, height), shape, this.faded(color), this.pen);
    }
  }

  drawImage(file: string, area: Rect, mode = NORMAL, tint = WHITE): void {
    this.drawAsset(this.whenLoaded(this.assets.image(file)), area, mode, tint);
  }

  drawElement(only?: 'text' | 'box'): void {
    if (only !== 'text') this.drawBox();
    if (only !== 'box') this.drawText(this.pen);
  }

  drawBox(): void {
    const node = this.box;
    const { properties, substitute, image, background } = node;
    const look = this.ownLook ?? properties;
    const radius = look.borderRadius;
    if (look.shadowColor) {
      const { x, y, width, height } = node;
      const area = { x: x + properties.shadowOffsetX, y: y + properties.shadowOffsetY, width, height };
      this.fillShape(area, look.shadowColor, { radius, blur: look.shadowBlur, hollow: area.x === x && area.y === y });
    }

    const mode = substitute?.mode ?? properties.imageMode;
    const behind = image ? background : (substitute?.image ?? background);
    if (behind) this.drawAsset(behind, node, mode, WHITE);
    if (look.backgroundColor !== undefined) this.fillShape(node, this.pen.color ?? look.backgroundColor, { radius });
    const shown = image && (substitute?.image ?? image);
    if (shown)
      this.drawAsset(shown, inset(node, toPixels(properties.inset, shown.value?.height ?? 0)), mode, look.color);
    if (look.borderWidth > 0) this.fillShape(node, look.borderColor, { radius, border: look.borderWidth });
  }

  /** Apart from `drawBox`, because `childClip` cuts off the text but not the background. */
  drawText(pen: Pen): void {
    const { text, lines, properties, isMirrored, x, y, width, height } = this.box;
    if (!text || !lines) return;
    const color = pen.color ?? legibleColor(this.box, (this.ownLook ?? properties).color);
    const own = this.pen;
    this.pen = pen;
    const font = pen.font ?? text.font;
    const growth = (pen.textScale - 1) / 2;
    let top = y + alignedOffset(properties.textVAlign, height - lines.length * font.lineHeight);
    let { reveal } = pen;
    text.draw?.(this, color);
    for (let line of text.draw ? NONE : lines) {
      const lineWidth = font === text.font ? line.width : font.width(line.text);
      const left = x + lineOffset(properties, width - lineWidth, isMirrored);
      if (reveal !== undefined) {
        const characters = graphemes(line.text);
        line = { ...line, text: characters.slice(0, Math.max(0, reveal)).join('') };
        reveal -= characters.length;
      }
      this.drawLine(line, font, left - lineWidth * growth, top - font.lineHeight * growth, pen.textScale, color);
      top += font.lineHeight;
    }
    this.pen = own;
  }

  drawLine(line: Line, font: Font, x: number, y: number, scale: number, color: Color): void {
    const { pen } = this;
    const at = this.place(x, y, 0, 0);
    if (line.text)
      this.surface.text(line, font, at.x, at.y, pen.scaleX * scale, pen.scaleY * scale, this.faded(color), pen);
  }

  private drawAsset(image: Asset<Picture>, area: Rect, mode: ImageMode, ownTint: Color): void {
    if (!image.value || area.width <= 0 || area.height <= 0) return;
    // Of a colour that an effect has set, images take the alpha alone.
    const tint = this.pen.color === undefined ? ownTint : fadeColor(ownTint, alphaOf(this.pen.color));
    const part = sourceArea(mode, image.value.width, image.value.height);
    if (mode.fit === 'stretch' && this.pen.imageScale === 1) {
      const box = this.place(area.x, area.y, area.width, area.height);
      this.surface.image(box, image, part, this.faded(tint), this.box.properties.filter, this.pen);
    } else {
      this.drawPieces(image, part, area, mode, this.faded(tint));
    }
  }

  private drawPieces(image: Asset<Picture>, part: Rect, area: Rect, mode: ImageMode, color: Color): void {
    const { pen } = this;
    const scale = pen.imageScale;
    const shiftX = (area.x + area.width / 2) * (1 - scale);
    const shiftY = (area.y + area.height / 2) * (1 - scale);
    const fits = forEachPiece(mode, part, area, (x, y, width, height, source) => {
      if (width <= 0 || height <= 0 || source.width <= 0 || source.height <= 0) return;
      const box = this.place(x * scale + shiftX, y * scale + shiftY, width * scale, height * scale);
      this.surface.image(box, image, source, color, this.box.properties.filter, pen);
    });
    if (!fits)
      this.diagnostics.error(
        `"${image.file}" is not drawn: it would pass the limit of ${LIMITS.tiles} tiles.`,
        this.box.placeOf('imageMode'),
      );
  }

  private whenLoaded<T>(asset: Asset<T>): Asset<T> {
    const node = this.box;
    if (asset.isSettled) return asset;
    asset.whenSettled(() => {
      if (asset.problem) this.diagnostics.warn(asset.problem, node.placeOf('id'));
      node.repaint();
    });
    return asset;
  }

  private faded(color: Color): Color {
    return fadeColor(color, this.pen.alpha);
  }

  private place(x: number, y: number, width: number, height: number): Rect {
    const { pen, placed } = this;
    placed.x = x * pen.scaleX + pen.offsetX;
    placed.y = y * pen.scaleY + pen.offsetY;
    placed.width = width * pen.scaleX;
    placed.height = height * pen.scaleY;
    return placed;
  }
}
