import type { Asset } from '../../assets/Asset.js';
import type { Derivation } from '../../assets/fonts/DrawnFont.js';
import type { Font } from '../../assets/fonts/Font.js';
import type { Picture } from '../../base/host/Host.js';
import { type Color, fadeColor, formatColor } from '../../base/values/color.js';
import type { Rect } from '../../base/values/geometry.js';
import type { Sides } from '../../base/values/size.js';
import type { Pen } from '../../tree/paint/Pen.js';
import type { Shape, Surface } from '../../tree/paint/Surface.js';
import { codedColorAt, type Line } from '../../tree/text/Line.js';
import type { PaintOp, Rotation } from './views.js';

/** An op with what it takes to draw it. */
export interface RecordedOp {
  readonly op: PaintOp;
  readonly picture?: Picture;
  readonly smooth?: boolean;
  readonly font?: Font;
  readonly scaleX?: number;
}

const LAYER_KINDS = { outline: 'textOutline', shadow: 'textShadow' } as const;

function stateOf({ clip, blendMode, turn }: Pen): Pick<PaintOp, 'clip' | 'blendMode' | 'rotations'> {
  const rotations: Rotation[] = [];
  for (let at = turn; at; at = at.outer)
    rotations.push({ x: at.x, y: at.y, angle: at.angle, ...(at.clip && { clip: at.clip }) });
  return { ...(clip && { clip }), ...(blendMode !== 'blend' && { blendMode }), ...(turn && { rotations }) };
}

/** Keeps paint ops as plain objects, one to a slot. It is patched just as the GPU's buffer is. */
export class RecordingSurface implements Surface {
  position = 0;
  private slots: (RecordedOp | undefined)[] = [];
  private limit = 0;

  /** Back to front. */
  get recorded(): RecordedOp[] {
    return this.slots.filter((slot) => slot !== undefined);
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

  rect(box: Rect, color: Color, pen: Pen): void {
    this.put({ op: { kind: 'rect', ...box, color: formatColor(color), ...stateOf(pen) } });
  }

  gradient(box: Rect, corners: Sides<Color>, pen: Pen): void {
    this.put({ op: { kind: 'gradient', ...box, corners: corners.map(formatColor), ...stateOf(pen) } });
  }

  shape(box: Rect, { radius, border, blur, hollow }: Shape, color: Color, pen: Pen): void {
    const form = { ...(radius > 0 && { radius }), ...(border > 0 && { border }), ...(blur > 0 && { blur, hollow }) };
    this.put({ op: { kind: 'rect', ...box, color: formatColor(color), ...form, ...stateOf(pen) } });
  }

  image(box: Rect, { file, value }: Asset<Picture>, source: Rect, color: Color, smooth: boolean, pen: Pen): void {
    this.put({
      op: { kind: 'image', ...box, file, source: { ...source }, color: formatColor(color), ...stateOf(pen) },
      picture: value,
      smooth,
    });
  }

  text(line: Line, font: Font, x: number, y: number, scaleX: number, scale: number, color: Color, pen: Pen): void {
    const format = (coded: Color | undefined): string =>
      formatColor(coded === undefined ? color : fadeColor(coded, pen.alpha));
    const colors = line.colors?.map((change) => ({ start: change.start, color: format(change.color) }));
    const { layer, bold, italic }: Derivation = font.kind === 'drawn' ? font.derivation : {};
    const first = format(codedColorAt(line, 0));
    this.put({
      op: {
        kind: layer ? LAYER_KINDS[layer.kind] : 'text',
        text: line.text,
        font: font.name,
        x,
        y,
        scale,
        color: first,
        ...(colors && { colors }),
        ...(bold && { bold }),
        ...(italic && { italic }),
        ...(layer && { spread: layer.width, blur: layer.blur }),
        ...stateOf(pen),
      },
      font,
      scaleX,
    });
  }

  private put(slot: RecordedOp | undefined): void {
    if (this.position < this.limit) this.slots[this.position] = slot;
    this.position++;
  }
}
