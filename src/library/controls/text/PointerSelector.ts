import type { ControlPointerEvent, Point } from '../../../api/index.js';
import { type Span, spanAround } from './characters.js';
import type { TextModel } from './TextModel.js';
import type { TextView } from './TextView.js';

/** How near to the last press another must be to make a double click. */
const [MOUSE_SLOP, TOUCH_SLOP] = [4, 20];

/** Selects by pointer: by character after one click, by word after two, by paragraph after three. */
export class PointerSelector {
  private last: Point = { x: 0, y: 0 };
  private clicks = 0;
  private origin: Span = [0, 0];

  constructor(
    private readonly model: TextModel,
    private readonly view: TextView,
  ) {}

  follow(event: ControlPointerEvent): void {
    const { phase, x, y, isTouch, shift } = event;
    if (phase === 'press') {
      const isNear = Math.hypot(x - this.last.x, y - this.last.y) <= (isTouch ? TOUCH_SLOP : MOUSE_SLOP);
      this.clicks = event.clicks > 1 && isNear && !shift ? this.clicks + 1 : 1;
      this.last = event;
      const { anchor } = this.model.now;
      this.origin = shift ? [anchor, anchor] : this.spanAt(event);
    } else if (phase !== 'drag' && (phase !== 'repeat' || (x === this.last.x && y === this.last.y))) {
      return;
    }
    const [start, end] = this.spanAt(event);
    if (start < this.origin[0]) this.model.select(this.origin[1], start);
    else this.model.select(this.origin[0], Math.max(end, this.origin[1]));
  }

  private spanAt(point: Point): Span {
    const { view, clicks } = this;
    const index = view.indexAt(point);
    if (clicks < 2) return [index, index];
    const isBefore = point.x < view.boxAt(index).x || (view.characters[index] ?? '\n') === '\n';
    const under = isBefore && view.characters[index - 1] !== '\n' ? Math.max(0, index - 1) : index;
    return spanAround(view.characters, under, clicks === 2 ? 'word' : 'paragraph');
  }
}
