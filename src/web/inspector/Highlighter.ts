import type { Nifty } from '../../api/Nifty.js';
import type { Point, Rect } from '../../base/values/geometry.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { inset, marginOf, paddingOf } from './box-model.js';
import { create, shadowHost } from './dom.js';
import css from './highlighter.css?inline';
import { pick } from './pick.js';

/** A UI, and where it is on the page. */
export interface Inspected {
  readonly nifty: Nifty;
  readonly canvas: HTMLElement;
  /** From the display's pixels to the viewport's. */
  toPage(point: Point): Point;
}

/** Lies over the canvas. It marks an element's boxes and, while picking, keeps the pointer from the game. */
export class Highlighter {
  private readonly margin = create('div', 'margin');
  private readonly padding = create('div', 'padding');
  private readonly content = create('div', 'content');
  private readonly marks = create('div', 'marks', this.margin, this.padding, this.content);
  private readonly shield = create('div', 'shield', this.marks);
  readonly host = shadowHost('nifty-inspector-highlighter', css, this.shield);

  constructor(
    private readonly inspected: Inspected,
    onPoint: (node: UiNode | undefined) => void,
    onPick: (node: UiNode | undefined) => void,
  ) {
    this.shield.addEventListener('pointermove', (event) => onPoint(this.nodeAt(event)));
    this.shield.addEventListener('pointerleave', () => onPoint(undefined));
    this.shield.addEventListener('click', (event) => onPick(this.nodeAt(event)));
  }

  show(node: UiNode | undefined, mode: 'outline' | 'fill', isPicking: boolean): void {
    const area = this.inspected.canvas.getBoundingClientRect();
    const { a, b, c, d, e, f } = this.displayToPage();
    place(this.shield, area);
    this.shield.classList.toggle('picking', isPicking);
    this.marks.hidden = !node;
    if (!node) return;
    this.marks.className = `marks ${mode}`;
    this.marks.style.transform = `matrix(${[a, b, c, d, e - area.x, f - area.y]})`;
    const pen = (node.isShown && node.pen) || this.inspected.nifty.engine.viewport.pen;
    const [outer, box, inner] = [inset(node, marginOf(node), -1), node, inset(node, paddingOf(node))].map((rect) =>
      pen.toScreen(rect),
    ) as [Rect, Rect, Rect];
    frame(this.margin, outer, box);
    frame(this.padding, box, inner);
    place(this.content, inner);
  }

  private displayToPage(): DOMMatrix {
    const [origin, right, down] = [
      { x: 0, y: 0 },
      { x: 1, y: 0 },
      { x: 0, y: 1 },
    ].map((point) => this.inspected.toPage(point)) as [Point, Point, Point];
    const { x, y } = origin;
    return new DOMMatrix([right.x - x, right.y - y, down.x - x, down.y - y, x, y]);
  }

  private nodeAt({ clientX, clientY }: MouseEvent): UiNode | undefined {
    const root = this.inspected.nifty.engine.stage.root;
    return root && pick(root, this.displayToPage().inverse().transformPoint({ x: clientX, y: clientY }));
  }
}

function pixels(value: number): string {
  return `${Math.max(0, value)}px`;
}

function place({ style }: HTMLElement, { x, y, width, height }: Rect): void {
  Object.assign(style, { left: `${x}px`, top: `${y}px`, width: pixels(width), height: pixels(height) });
}

/** The element's border fills the space between two boxes. */
function frame(element: HTMLElement, outer: Rect, inner: Rect): void {
  const [top, left] = [inner.y - outer.y, inner.x - outer.x];
  place(element, outer);
  element.style.borderWidth = [top, outer.width - inner.width - left, outer.height - inner.height - top, left]
    .map(pixels)
    .join(' ');
}
