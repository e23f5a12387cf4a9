import { suggest } from '../../base/diagnostics/suggest.js';
import type { Picture } from '../../base/host/Host.js';
import { type Fields, fieldsOf, listOf, rectOf } from './json.js';
import { animated, cropped, middleOf, type Step, USUAL_DURATION, withBorders } from './pictures.js';

/** One image of a sheet, with the JSON that describes it. */
export interface Page {
  readonly data: Fields;
  readonly image: Picture;
  readonly scale: number;
  readonly isPixelated?: boolean;
}

/** A picture, or why there is none: one bad frame leaves the others usable. */
type Entry = Picture | string;

interface Frame {
  readonly name: string;
  readonly duration: number;
}

/** The frames, slices and animations of a sprite sheet and of those that it links to, by name. */
export class Sheet {
  /** The names of the frames alone. */
  readonly frames: ReadonlySet<string>;
  private readonly entries = new Map<string, Entry>();

  constructor(
    private readonly file: string,
    pages: readonly Page[],
  ) {
    // An animation may run over several pages.
    const orders = pages.map((page) => this.addFrames(page));
    const durations = new Map(orders.flat().map(({ name, duration }) => [name, duration]));
    this.frames = new Set(durations.keys());
    for (const [index, { data, scale }] of pages.entries()) {
      const [order, meta] = [orders[index] ?? [], fieldsOf(data.meta)];
      for (const slice of listOf(meta.slices)) this.addSlice(fieldsOf(slice), order, scale);
      for (const tag of listOf(meta.frameTags))
        this.addAnimation(String(fieldsOf(tag).name), framesOfTag(fieldsOf(tag), order));
      for (const [name, list] of Object.entries(fieldsOf(data.animations)))
        this.addAnimation(
          name,
          listOf(list).map((frame) => ({ name: String(frame), duration: durations.get(String(frame)) ?? 0 })),
        );
    }
  }

  /** Throws if there is none. */
  pictureOf(name: string): Picture {
    const entry = this.entries.get(name);
    if (typeof entry === 'object') return entry;
    if (entry) throw new Error(`"${name}" in the sheet "${this.file}" cannot be used: ${entry}`);
    const names = [...this.entries.keys()];
    if (!name) throw new Error(`"${this.file}" is a sheet. Name a frame, as in "${this.file}#${names[0] ?? 'name'}".`);
    const withEnding = names.find((other) => other.replace(/\.\w+$/, '') === name);
    const hint = withEnding ? ` Did you mean "${withEnding}"?` : suggest(name, names);
    throw new Error(`The sheet "${this.file}" has no frame or animation "${name}".${hint}`);
  }

  /** The first of a name stays. */
  private add(name: string, entry: Entry): void {
    if (!this.entries.has(name)) this.entries.set(name, entry);
  }

  private addFrames(page: Page): Frame[] {
    return Object.entries(fieldsOf(page.data.frames)).map(([key, value]) => {
      const fields = fieldsOf(value);
      const name = Array.isArray(page.data.frames) ? String(fields.filename ?? key) : key;
      this.add(name, readFrame(name, fields, page));
      return { name, duration: Number(fields.duration) >= 1 ? Number(fields.duration) : USUAL_DURATION };
    });
  }

  /** Aseprite's: a named part of a frame. One that is all of its frames gives those its borders too. */
  private addSlice({ name, keys }: Fields, order: readonly Frame[], scale: number): void {
    const key = fieldsOf(listOf(keys)[0]);
    const [bounds, middle] = [rectOf(key.bounds, scale), rectOf(key.center, scale)];
    const first = Number(key.frame ?? 0);
    const whole = this.entries.get(order[first]?.name ?? '');
    if (typeof whole !== 'object' || !whole.frame || !bounds) {
      this.add(String(name), 'its slice lies in no frame.');
      return;
    }
    const part = cropped(whole.frame, String(name), bounds);
    this.add(String(name), middle ? (withBorders(part, middle) ?? BAD_BORDERS) : part);
    if (!middle || bounds.x !== 0 || bounds.y !== 0) return;
    for (const frame of order.slice(first)) {
      const picture = this.entries.get(frame.name);
      if (typeof picture === 'object' && picture.width === bounds.width && picture.height === bounds.height)
        this.entries.set(frame.name, withBorders(picture, middle) ?? picture);
    }
  }

  private addAnimation(name: string, frames: readonly Frame[]): void {
    const steps = frames.map((frame) => ({ picture: this.entries.get(frame.name), duration: frame.duration }));
    const lacking = frames[steps.findIndex(({ picture }) => typeof picture !== 'object')];
    if (lacking) this.add(name, `its frame "${lacking.name}" is missing or damaged.`);
    else this.add(name, steps.length > 0 ? animated(steps as Step[]) : 'it has no frames.');
  }
}

const BAD_BORDERS = 'its borders do not fit into it.';

function readFrame(name: string, fields: Fields, { image: page, scale, isPixelated }: Page): Entry {
  const upright = rectOf(fields.frame);
  if (!upright?.width || !upright.height) return 'it has no "frame" with x, y, w and h.';
  const isTurned = fields.rotated === true;
  const area = isTurned ? { ...upright, width: upright.height, height: upright.width } : upright;
  if (area.x < 0 || area.y < 0 || area.x + area.width > page.width || area.y + area.height > page.height)
    return `it lies outside the image, which is ${page.width}×${page.height}.`;
  const size = { width: upright.width / scale, height: upright.height / scale };
  const isTrimmed = fields.trimmed !== false;
  const { x = 0, y = 0 } = (isTrimmed && rectOf(fields.spriteSourceSize, scale)) || {};
  const { width, height } = (isTrimmed && rectOf(fields.sourceSize, scale)) || size;
  const picture = { width, height, frame: { name, page, area, isTurned, isPixelated, trim: { x, y, ...size } } };
  const { left = 0, top = 0, right = 0, bottom = 0 } = fieldsOf(fields.borders);
  const middle = fields.borders
    ? middleOf(picture, { left: Number(left), top: Number(top), right: Number(right), bottom: Number(bottom) }, scale)
    : rectOf(fields.scale9Borders, scale);
  return middle ? (withBorders(picture, middle) ?? BAD_BORDERS) : picture;
}

function framesOfTag({ from, to, direction }: Fields, order: readonly Frame[]): Frame[] {
  const forward = order.slice(Number(from), Number(to) + 1);
  const there = String(direction).endsWith('reverse') ? forward.toReversed() : forward;
  return String(direction).startsWith('pingpong') ? [...there, ...there.slice(1, -1).reverse()] : there;
}
