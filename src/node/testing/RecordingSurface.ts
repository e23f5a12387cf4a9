import type { Derivation } from '../../assets/fonts/DrawnFont.js';
import type { Font } from '../../assets/fonts/Font.js';
import type { Picture } from '../../base/host/Host.js';
import { type Color, fadeColor, formatColor } from '../../base/values/color.js';
import type { Rect } from '../../base/values/geometry.js';
import type { Gradient } from '../../base/values/gradient.js';
import type { Sides } from '../../base/values/size.js';
import type { Group } from '../../tree/paint/Group.js';
import type { Pen } from '../../tree/paint/Pen.js';
import type { Shape, Surface } from '../../tree/paint/Surface.js';
import { codedColorAt, type Line } from '../../tree/text/Line.js';
import { flattenOp } from './flatten-op.js';
import type { PaintOp } from './views.js';

/** The file that names a picture, and the largest scale at which it is drawn. */
export interface PictureUse {
  readonly file: string;
  readonly zoom: number;
}

interface Slot {
  readonly op?: PaintOp;
  readonly group?: Group | undefined;
  readonly pictures?: readonly (readonly [Picture, PictureUse])[];
  replay(surface: Surface): void;
}

const LAYER_KINDS = { outline: 'textOutline', shadow: 'textShadow' } as const;

/** Keeps paint ops as plain objects, one to a slot. It is patched just as the GPU's buffer is. */
export class RecordingSurface implements Surface {
  position = 0;
  private slots: (Slot | undefined)[] = [];
  private limit = 0;

  /** Back to front. */
  get ops(): PaintOp[] {
    return this.slots.flatMap((slot) => (slot?.op ? flattenOp(slot.op, slot.group) : []));
  }

  get pictures(): Map<Picture, PictureUse> {
    const uses = this.slots.flatMap((slot) => slot?.pictures ?? []);
    return new Map(uses.sort(([, a], [, b]) => a.zoom - b.zoom));
  }

  replayOn(surface: Surface): void {
    surface.begin();
    for (const slot of this.slots) slot?.replay(surface);
    surface.end();
  }

  begin(start?: number, end = Number.POSITIVE_INFINITY): void {
    if (start === undefined) this.slots = [];
    this.position = start ?? 0;
    this.limit = end;
  }

  end(): boolean {
    return this.position <= this.limit;
  }

  pad(count: number): void {
    for (let done = 0; done < count; done++) this.put(undefined);
  }

  group(group: Group): void {
    this.put({ replay: (surface) => surface.group(group) });
  }

  rect({ ...box }: Rect, color: Color, pen: Pen): void {
    this.record({ kind: 'rect', ...box, color: formatColor(color) }, pen, (to, kept) => to.rect(box, color, kept));
  }

  gradient({ ...box }: Rect, corners: Sides<Color>, pen: Pen, seams?: number): void {
    this.record({ kind: 'gradient', ...box, corners: corners.map(formatColor) }, pen, (to, kept) =>
      to.gradient(box, corners, kept, seams),
    );
  }

  ramp({ ...box }: Rect, gradient: Gradient, pen: Pen): void {
    const { angle } = gradient;
    const stops = gradient.stops.map(({ at, color }) => ({ at, color: formatColor(color) }));
    this.record({ kind: 'ramp', ...box, ...(angle !== undefined && { angle }), stops }, pen, (to, kept) =>
      to.ramp(box, gradient, kept),
    );
  }

  shape({ ...box }: Rect, shape: Shape, color: Color, pen: Pen): void {
    const { radius, border, blur, hollow } = shape;
    const form = { ...(radius > 0 && { radius }), ...(border > 0 && { border }), ...(blur > 0 && { blur, hollow }) };
    this.record({ kind: 'rect', ...box, color: formatColor(color), ...form }, pen, (to, kept) =>
      to.shape(box, shape, color, kept),
    );
  }

  image(
    { ...box }: Rect,
    file: string,
    picture: Picture,
    { ...source }: Rect,
    color: Color,
    smooth: boolean,
    pen: Pen,
    seams?: number,
  ): void {
    const { frame } = picture;
    const zoom = Math.max(box.width / source.width, box.height / source.height) * pen.detail;
    this.record(
      { kind: 'image', ...box, file, ...(frame && { frame: frame.name }), source, color: formatColor(color) },
      pen,
      (to, kept) => to.image(box, file, picture, source, color, smooth, kept, seams),
      [[frame?.page ?? picture, { file, zoom }]],
    );
  }

  text(line: Line, font: Font, x: number, y: number, scaleX: number, scale: number, color: Color, pen: Pen): void {
    const format = (coded: Color | undefined): string =>
      formatColor(coded === undefined ? color : fadeColor(coded, pen.alpha));
    const colors = line.colors?.map((change) => ({ start: change.start, color: format(change.color) }));
    const { layer, bold, italic }: Derivation = font.kind === 'drawn' ? font.derivation : {};
    const base = font.kind === 'drawn' ? font.base : font;
    const pages = base.kind === 'bitmap' ? [...base.pages.values()] : [];
    this.record(
      {
        kind: layer ? LAYER_KINDS[layer.kind] : 'text',
        text: line.text,
        font: font.name,
        x,
        y,
        scale,
        color: format(codedColorAt(line, 0)),
        ...(colors && { colors }),
        ...(bold && { bold }),
        ...(italic && { italic }),
        ...(layer && { spread: layer.width, blur: layer.blur }),
      },
      pen,
      (to, kept) => to.text(line, font, x, y, scaleX, scale, color, kept),
      pages.flatMap((page) => (page ? [[page, { file: base.name, zoom: 1 }] as const] : [])),
    );
  }

  private record(
    op: PaintOp,
    pen: Pen,
    draw: (surface: Surface, pen: Pen) => void,
    pictures: Slot['pictures'] = [],
  ): void {
    const { clip, blendMode, group } = pen;
    const kept = pen.copy();
    const state = { ...(clip && { clip }), ...(blendMode !== 'blend' && { blendMode }) };
    this.put({ op: { ...op, ...state }, group, pictures, replay: (surface) => draw(surface, kept) });
  }

  private put(slot: Slot | undefined): void {
    if (this.position < this.limit) this.slots[this.position] = slot;
    this.position++;
  }
}
