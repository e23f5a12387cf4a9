import type { Asset } from '../../../assets/Asset.js';
import type { Font } from '../../../assets/fonts/Font.js';
import type { Picture } from '../../../base/host/Host.js';
import type { Color } from '../../../base/values/color.js';
import type { Rect } from '../../../base/values/geometry.js';
import type { Sides } from '../../../base/values/size.js';
import type { Pen } from '../../../tree/paint/Pen.js';
import type { Shape, Surface } from '../../../tree/paint/Surface.js';
import type { Line } from '../../../tree/text/Line.js';
import type { Textures } from '../textures/Textures.js';
import type { PixelGrid } from './PixelGrid.js';
import { QuadBuffer } from './QuadBuffer.js';
import { QuadWriter } from './QuadWriter.js';
import { HOLLOW, NEAREST, SHAPE, SOLID } from './quad-format.js';
import { TextWriter } from './TextWriter.js';

/** A ring or glow around an area larger than this is drawn as four strips, to spare the GPU the empty middle. */
const LARGE_AREA = 128 * 128;

/** Turns paint ops into quads. */
export class QuadSurface implements Surface {
  readonly buffer = new QuadBuffer();
  private readonly writer = new QuadWriter(this.buffer);
  private readonly textWriter: TextWriter;

  constructor(
    private readonly textures: Textures,
    private readonly grid: PixelGrid,
  ) {
    this.textWriter = new TextWriter(this.writer, textures, grid);
  }

  get position(): number {
    return this.buffer.position;
  }

  begin(start?: number, end?: number): void {
    if (start === undefined) this.textures.tidy();
    this.buffer.begin(start, end);
  }

  end(): boolean {
    // Only drawing everything anew lets an overfull atlas start over.
    if (this.buffer.isPatching) this.buffer.isSpoilt ||= this.textures.needsTidying;
    else this.textures.allAreInUse();
    return this.buffer.end();
  }

  pad(count: number): void {
    this.buffer.pad(count);
  }

  rect(box: Rect, color: Color, pen: Pen): void {
    this.writer.texture = undefined;
    this.writer.mode = SOLID;
    if (color & 0xff) this.writeSnapped(box, 0, 0, 0, 0, color, pen);
  }

  gradient({ x, y, width, height }: Rect, corners: Sides<Color>, pen: Pen): void {
    this.writer.texture = undefined;
    this.writer.mode = SOLID;
    this.writer.writeCorners(x, y, x + width, y + height, [0, 0, 0, 0], corners, pen);
  }

  shape(box: Rect, { radius, border, blur, hollow }: Shape, color: Color, pen: Pen): void {
    if (!(color & 0xff)) return;
    const { writer, grid } = this;
    const [left, top] = [grid.snap(box.x, pen), grid.snap(box.y, pen)];
    const halfWidth = (grid.snap(box.x + box.width, pen) - left) / 2;
    const halfHeight = (grid.snap(box.y + box.height, pen) - top) / 2;
    writer.texture = undefined;
    writer.mode = SHAPE | (hollow ? HOLLOW : 0);
    writer.setExtent(
      halfWidth,
      halfHeight,
      radius,
      border > 0 ? Math.max(grid.snap(border, pen), 1 / grid.density) : -blur,
    );
    const [centreX, centreY] = [left + halfWidth, top + halfHeight];
    const piece = (u0: number, v0: number, u1: number, v1: number): void =>
      writer.write(centreX + u0, centreY + v0, centreX + u1, centreY + v1, u0, v0, u1, v1, color, pen);
    // One more pixel leaves room for the soft edge.
    const [outerX, outerY] = [halfWidth + blur + 1, halfHeight + blur + 1];
    const [innerX, innerY] = [halfWidth - radius - border - 1, halfHeight - radius - border - 1];
    if ((border > 0 || hollow) && innerX > 0 && 4 * innerX * innerY > LARGE_AREA) {
      piece(-outerX, -outerY, outerX, -innerY);
      piece(-outerX, innerY, outerX, outerY);
      piece(-outerX, -innerY, -innerX, innerY);
      piece(innerX, -innerY, outerX, innerY);
    } else {
      piece(-outerX, -outerY, outerX, outerY);
    }
  }

  image(box: Rect, { value }: Asset<Picture>, source: Rect, color: Color, smooth: boolean, pen: Pen): void {
    if (!value || !(color & 0xff)) return;
    const wanted = Math.max(box.width / source.width, box.height / source.height) * this.grid.density;
    const { texture, x, y, scale } = this.textures.regionOf(value, wanted);
    const u0 = x + source.x * scale;
    const v0 = y + source.y * scale;
    const u1 = u0 + source.width * scale;
    const v1 = v0 + source.height * scale;
    this.writer.texture = texture;
    this.writer.mode = smooth ? 0 : NEAREST;
    this.writer.setExtent(
      u0 + 0.5,
      v0 + 0.5,
      Math.min(u1, x + value.width * scale) - 0.5,
      Math.min(v1, y + value.height * scale) - 0.5,
    );
    this.writeSnapped(box, u0, v0, u1, v1, color, pen);
  }

  text(line: Line, font: Font, x: number, y: number, scaleX: number, scaleY: number, color: Color, pen: Pen): void {
    if (pen.alpha > 0 && scaleX > 0 && scaleY > 0) this.textWriter.write(line, font, x, y, scaleX, scaleY, color, pen);
  }

  private writeSnapped(
    { x, y, width, height }: Rect,
    u0: number,
    v0: number,
    u1: number,
    v1: number,
    color: Color,
    pen: Pen,
  ): void {
    const { grid } = this;
    this.writer.write(
      grid.snap(x, pen),
      grid.snap(y, pen),
      grid.snap(x + width, pen),
      grid.snap(y + height, pen),
      u0,
      v0,
      u1,
      v1,
      color,
      pen,
    );
  }
}
