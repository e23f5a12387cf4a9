import type { Font } from '../../assets/fonts/Font.js';
import type { Picture, SheetFrame } from '../../base/host/Host.js';
import { type Color, WHITE } from '../../base/values/color.js';
import { intersect, type Rect } from '../../base/values/geometry.js';
import type { Gradient } from '../../base/values/gradient.js';
import type { Sides } from '../../base/values/size.js';
import type { Group } from '../../tree/paint/Group.js';
import type { Pen } from '../../tree/paint/Pen.js';
import type { Shape, Surface } from '../../tree/paint/Surface.js';
import type { Line } from '../../tree/text/Line.js';
import type { Textures } from '../textures/Textures.js';
import type { PixelGrid } from './PixelGrid.js';
import { QuadBuffer } from './QuadBuffer.js';
import { QuadWriter } from './QuadWriter.js';
import { CORNERS, HOLLOW, LINEAR, NEAREST, PACKED, RADIAL, SEAMS, SHAPE, SOLID, SWAPPED } from './quad-format.js';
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

  group(group: Group): void {
    const { grid } = this;
    const { x, y } = group.toOuter({ x: 0, y: 0 });
    // What has only moved stays on the device's pixels, and so sharp.
    const isPlain = group.angle === 0 && group.scaleX === 1 && group.scaleY === 1;
    this.writer.writeGroup(group, isPlain ? { x: grid.round(x), y: grid.round(y) } : { x, y });
  }

  rect(box: Rect, color: Color, pen: Pen): void {
    this.writer.texture = undefined;
    this.writer.mode = SOLID;
    if (color & 0xff) this.writeSnapped(box, 0, 0, 0, 0, color, pen);
  }

  gradient({ x, y, width, height }: Rect, corners: Sides<Color>, pen: Pen, seams = 0): void {
    this.writer.texture = undefined;
    this.writer.mode = CORNERS | (seams << SEAMS);
    this.writer.setCornerColors(corners);
    this.writer.write(x, y, x + width, y + height, 0, 0, 1, 1, WHITE, pen);
  }

  ramp(box: Rect, { angle, stops }: Gradient, pen: Pen): void {
    const { writer } = this;
    writer.setExtent(this.position, stops.length, 0, 0);
    for (const stop of stops) writer.writeStop(stop);
    writer.texture = undefined;
    writer.mode = angle === undefined ? RADIAL : LINEAR;
    if (angle === undefined) {
      this.writeSnapped(box, -Math.SQRT1_2, -Math.SQRT1_2, Math.SQRT1_2, Math.SQRT1_2, WHITE, pen);
      return;
    }
    const radians = (angle * Math.PI) / 180;
    const [across, down] = [box.width * Math.sin(radians), -box.height * Math.cos(radians)];
    const length = 2 * (Math.abs(across) + Math.abs(down));
    this.writeSnapped(box, 0.5 - across / length, -down / length, 0.5 + across / length, down / length, WHITE, pen);
  }

  shape(box: Rect, { radius, border, blur, hollow }: Shape, color: Color, pen: Pen): void {
    if (!(color & 0xff)) return;
    const { writer, grid } = this;
    const [left, top] = [grid.snap(box.x, pen), grid.snap(box.y, pen)];
    const halfWidth = (grid.snap(box.x + box.width, pen) - left) / 2;
    const halfHeight = (grid.snap(box.y + box.height, pen) - top) / 2;
    writer.texture = undefined;
    // A shape smooths its own outline.
    writer.mode = SHAPE | (hollow ? HOLLOW : 0) | (15 << SEAMS);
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

  image(
    box: Rect,
    _file: string,
    picture: Picture,
    source: Rect,
    color: Color,
    smooth: boolean,
    pen: Pen,
    seams = 0,
  ): void {
    if (!(color & 0xff)) return;
    const wanted = Math.max(box.width / source.width, box.height / source.height) * this.grid.density * pen.detail;
    this.writer.mode = (smooth ? 0 : NEAREST) | (seams << SEAMS);
    if (picture.frame) {
      this.writeFrame(box, picture.frame, source, wanted, color, pen);
      return;
    }
    const { texture, x, y, scale } = this.textures.regionOf(picture, wanted);
    const u0 = x + source.x * scale;
    const v0 = y + source.y * scale;
    const u1 = u0 + source.width * scale;
    const v1 = v0 + source.height * scale;
    this.writer.texture = texture;
    this.limitTexels(u0, v0, Math.min(u1, x + picture.width * scale), Math.min(v1, y + picture.height * scale));
    this.writeSnapped(box, u0, v0, u1, v1, color, pen);
  }

  text(line: Line, font: Font, x: number, y: number, scaleX: number, scaleY: number, color: Color, pen: Pen): void {
    if (pen.alpha > 0 && scaleX > 0 && scaleY > 0) this.textWriter.write(line, font, x, y, scaleX, scaleY, color, pen);
  }

  private writeFrame(box: Rect, frame: SheetFrame, source: Rect, wanted: number, color: Color, pen: Pen): void {
    const { writer } = this;
    const { area, trim, isTurned } = frame;
    const shown = intersect(source, trim);
    if (shown.width <= 0 || shown.height <= 0) return;
    const density = (isTurned ? area.height : area.width) / trim.width;
    const { texture, x, y, scale } = this.textures.regionOf(frame.page, wanted / density);
    const [left, top] = [x + area.x * scale, y + area.y * scale];
    const [near, far] = [shown.x - trim.x, shown.x + shown.width - trim.x].map((by) => by * density * scale) as [
      number,
      number,
    ];
    const [high, low] = [shown.y - trim.y, shown.y + shown.height - trim.y].map((by) => by * density * scale) as [
      number,
      number,
    ];
    const [perX, perY] = [box.width / source.width, box.height / source.height];
    const target = {
      x: box.x + (shown.x - source.x) * perX,
      y: box.y + (shown.y - source.y) * perY,
      width: shown.width * perX,
      height: shown.height * perY,
    };
    writer.texture = texture;
    writer.mode |= PACKED | (isTurned ? SWAPPED : 0) | (frame.isPixelated ? NEAREST : 0);
    if (isTurned) {
      const right = left + area.width * scale;
      this.limitTexels(right - low, top + near, right - high, top + far);
      this.writeSnapped(target, top + near, right - high, top + far, right - low, color, pen);
    } else {
      this.limitTexels(left + near, top + high, left + far, top + low);
      this.writeSnapped(target, left + near, top + high, left + far, top + low, color, pen);
    }
  }

  /** To the centres of the outermost ones. */
  private limitTexels(left: number, top: number, right: number, bottom: number): void {
    const [across, down] = [Math.min(1, right - left) / 2, Math.min(1, bottom - top) / 2];
    this.writer.setExtent(left + across, top + down, right - across, bottom - down);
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
