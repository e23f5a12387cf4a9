import type { Asset } from '../../assets/Asset.js';
import type { Assets } from '../../assets/Assets.js';
import type { Font } from '../../assets/fonts/Font.js';
import type { Clock } from '../../base/Clock.js';
import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import { LIMITS } from '../../base/diagnostics/limits.js';
import type { Picture } from '../../base/host/Host.js';
import { graphemes } from '../../base/text/graphemes.js';
import { alignedOffset, lineOffset } from '../../base/values/alignment.js';
import { alphaOf, type Color, fadeColor, WHITE } from '../../base/values/color.js';
import { clamp, type Point, type Rect } from '../../base/values/geometry.js';
import type { Gradient } from '../../base/values/gradient.js';
import { type ImageMode, NORMAL, sourceArea } from '../../base/values/image-mode.js';
import type { Sides } from '../../base/values/size.js';
import { NONE } from '../../markup/definitions.js';
import type { Art } from '../layout/LayoutBox.js';
import type { Line } from '../text/Line.js';
import type { TextCanvas } from '../text/TextBlock.js';
import type { Look } from './Canvas.js';
import { drawBox } from './draw-box.js';
import { Flipbooks } from './Flipbooks.js';
import { Group } from './Group.js';
import { forEachPiece, modeFor, seamsOf } from './image-pieces.js';
import { legibleColor } from './legible-color.js';
import type { PaintNode } from './PaintNode.js';
import { type BlendMode, Pen } from './Pen.js';
import type { Shape, Surface } from './Surface.js';

export interface Supplies {
  readonly assets: Assets;
  readonly clock: Clock;
  readonly diagnostics: Diagnostics;
}

/** Draws one element at a time onto a surface, and is the canvas that its effects get. */
export class Brush implements TextCanvas {
  pen = new Pen();
  box!: PaintNode;
  private readonly flipbooks: Flipbooks;
  private ownLook: Look | undefined;
  private saved: Pen[] | undefined;
  private readonly placed = { x: 0, y: 0, width: 0, height: 0 };

  constructor(
    private readonly surface: Surface,
    private readonly supplies: Supplies,
  ) {
    this.flipbooks = new Flipbooks(supplies.clock);
  }

  /** The same as `look`, for reading alone. */
  get drawnLook(): Readonly<Look> {
    return this.ownLook ?? this.box.properties;
  }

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
    const { pen } = this;
    const [fixedX, fixedY] = [pen.placeX(about.x), pen.placeY(about.y)];
    pen.scaleX *= x;
    pen.scaleY *= y;
    pen.offsetX += fixedX - pen.placeX(about.x);
    pen.offsetY += fixedY - pen.placeY(about.y);
  }

  rotate(angle: number, about: Point): void {
    if (angle === 0) return;
    const { pen } = this;
    this.enterGroup({ angle, pivotX: pen.placeX(about.x), pivotY: pen.placeY(about.y), clip: pen.clip });
    pen.clip = undefined;
  }

  /** What is drawn from now on lies in a new group. */
  enterGroup(values: Partial<Group>): void {
    const group = Object.assign(new Group(undefined), values, { outer: this.pen.group });
    this.pen.group = group;
    this.surface.group(group);
  }

  /** Leaves all clips behind. */
  lift({ x, y }: Point): void {
    const { pen } = this;
    const around: Group[] = [];
    for (; pen.group; pen.group = pen.group.outer) around.unshift(pen.group);
    for (const group of around) this.enterGroup({ ...group, clip: undefined });
    pen.clip = undefined;
    this.translate(x, y);
  }

  clipToShape(area: Rect, radius: number, sweep?: number): void {
    if (radius > 0 || sweep)
      this.enterGroup({ clip: { ...this.pen.place(area), radius: this.placeRadius(radius, area), sweep } });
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
    this.pen.font = this.whenLoaded(this.supplies.assets.font(font)).value ?? this.pen.font;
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
    const seams = seamsOf(x - this.box.x, y - this.box.y, width, height, this.box);
    if (width > 0 && height > 0) this.surface.gradient(this.place(x, y, width, height), corners, this.pen, seams);
  }

  fillShape(area: Rect, color: Color, { radius = 0, border = 0, blur = 0, hollow = false }: Partial<Shape>): void {
    const { x, y, width, height } = area;
    if (radius <= 0 && border <= 0 && blur <= 0) {
      this.fillRect(area, color);
    } else if (width > 0 && height > 0) {
      const scale = Math.min(this.pen.scaleX, this.pen.scaleY);
      const shape = {
        radius: this.placeRadius(radius, area),
        border: border * scale,
        blur: blur * scale,
        hollow,
      };
      this.surface.shape(this.place(x, y, width, height), shape, this.faded(color), this.pen);
    }
  }

  /** A gradient that is cut to a rounded box. */
  fillRamp({ x, y, width, height }: Rect, { angle, stops }: Gradient, radius: number): void {
    if (width <= 0 || height <= 0) return;
    const own = this.pen;
    this.pen = own.copy();
    this.clipToShape({ x, y, width, height }, radius);
    const faded = stops.map(({ at, color }) => ({ at, color: this.faded(color) }));
    this.surface.ramp(this.place(x, y, width, height), { angle, stops: faded }, this.pen);
    this.pen = own;
  }

  drawImage(file: string, area: Rect, mode = NORMAL, tint = WHITE): void {
    this.drawAsset(this.whenLoaded(this.supplies.assets.image(file)), area, mode, tint);
  }

  drawElement(only?: 'text' | 'box'): void {
    if (only !== 'text') this.drawBox();
    if (only !== 'box') this.drawText(this.pen);
  }

  drawBox(): void {
    drawBox(this, this.box);
  }

  /** Apart from `drawBox`, because `childClip` cuts off the text but not the background. */
  drawText(pen: Pen): void {
    const { text, lines, properties, isMirrored, x, y, width, height } = this.box;
    if (!text || !lines) return;
    const color = pen.color ?? legibleColor(this.box, this.drawnLook.color);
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

  drawAsset(
    { file, value }: Asset<Picture>,
    area: Rect,
    given: ImageMode,
    ownTint: Color,
    fit?: Art['imageFit'],
  ): void {
    if (!value || area.width <= 0 || area.height <= 0) return;
    const { pen, box: node } = this;
    const picture = value.animation ? this.flipbooks.pictureOf(value.animation, node) : value;
    // Of a colour that an effect has set, images take the alpha alone.
    const color = this.faded(pen.color === undefined ? ownTint : fadeColor(ownTint, alphaOf(pen.color)));
    const { filter } = node.properties;
    const part = sourceArea(given, picture.width, picture.height);
    const mode = modeFor(picture, given, fit);
    if (mode.fit === 'stretch' && pen.imageScale === 1) {
      this.surface.image(this.place(area.x, area.y, area.width, area.height), file, picture, part, color, filter, pen);
      return;
    }
    const scale = pen.imageScale;
    const shiftX = (area.x + area.width / 2) * (1 - scale);
    const shiftY = (area.y + area.height / 2) * (1 - scale);
    const fits = forEachPiece(mode, part, area, (x, y, width, height, source, seams) => {
      if (width <= 0 || height <= 0 || source.width <= 0 || source.height <= 0) return;
      const box = this.place(x * scale + shiftX, y * scale + shiftY, width * scale, height * scale);
      this.surface.image(box, file, picture, source, color, filter, pen, seams);
    });
    if (!fits)
      this.supplies.diagnostics.error(
        `"${file}" is not drawn: it would pass the limit of ${LIMITS.tiles} tiles.`,
        node.placeOf('imageMode'),
      );
  }

  private whenLoaded<T>(asset: Asset<T>): Asset<T> {
    const node = this.box;
    if (asset.isSettled) return asset;
    asset.whenSettled(() => {
      if (asset.problem) this.supplies.diagnostics.warn(asset.problem, node.placeOf('id'));
      node.repaint();
    });
    return asset;
  }

  private placeRadius(radius: number, { width, height }: Rect): number {
    return clamp(radius, 0, Math.min(width, height) / 2) * Math.min(this.pen.scaleX, this.pen.scaleY);
  }

  private faded(color: Color): Color {
    return fadeColor(color, this.pen.alpha);
  }

  private place(x: number, y: number, width: number, height: number): Rect {
    const { pen, placed } = this;
    placed.x = pen.placeX(x);
    placed.y = pen.placeY(y);
    placed.width = width * pen.scaleX;
    placed.height = height * pen.scaleY;
    return placed;
  }
}
