import type { Asset } from '../../assets/Asset.js';
import type { Place } from '../../base/diagnostics/Diagnostics.js';
import type { Picture } from '../../base/host/Host.js';
import type { Point, Rect } from '../../base/values/geometry.js';
import type { ImageMode } from '../../base/values/image-mode.js';
import { type Art, LayoutBox } from '../layout/LayoutBox.js';
import type { Canvas } from './Canvas.js';
import type { ChildGroup } from './ChildGroup.js';
import type { Pen } from './Pen.js';

/** Before the element, after it but before its children, or after them. */
export type EffectPhase = 'pre' | 'post' | 'overlay';

export interface PaintedEffect {
  readonly phase: EffectPhase;
  /** It plays because the pointer is over the element. */
  readonly isHover: boolean;
  paint(canvas: Canvas): void;
}

/** An element as paint sees it. */
export abstract class PaintNode extends LayoutBox {
  declare parent: PaintNode | undefined;
  declare children: readonly PaintNode[];
  /** Follows the `visible` attribute, but stays true while hide effects play. */
  visible = true;
  image: Asset<Picture> | undefined = undefined;
  background: Asset<Picture> | undefined = undefined;
  /** Drawn in place of the image or the background, without changing the layout. */
  substitute: { readonly image: Asset<Picture>; readonly mode: ImageMode } | undefined = undefined;
  runningEffects: readonly PaintedEffect[] | undefined = undefined;
  /** How it and its children were last drawn. Hit testing reads these, and so follows what the player sees. */
  pen: Pen | undefined = undefined;
  childPen: Pen | undefined = undefined;
  art: Art | undefined = undefined;
  /** While set, its pivot is drawn at this point of the display. */
  pinnedAt: Point | undefined = undefined;
  group: ChildGroup | undefined = undefined;
  /** It has moved, so it is worth a group even if nothing else says so. */
  hasMoved = false;
  /** An effect or an attribute draws it, or its children, elsewhere than the layout has them. */
  isDisplaced = false;
  /** While it is hovered, and its markup asks whether it is: how it was drawn when that began. */
  beforeHover: { readonly pen: Pen; readonly art: Art | undefined } | undefined = undefined;
  /** For `reach.ts`. */
  reach: Rect | undefined = undefined;
  childReaches: readonly Rect[] | undefined = undefined;
  /** Its slots in the surface: its own, its children's, then those of its overlay effects. */
  slotStart = 0;
  childStart = 0;
  childEnd = 0;
  slotEnd = 0;
  /** The least numbers of slots that it keeps: in all, and before its children. */
  slotReserve = 0;
  ownReserve = 0;
  /** While set, it is drawn this far from its place, above everything and outside all clips. */
  lift: Point | undefined = undefined;
  /** What of it has to be drawn again. */
  stale: 'own' | 'all' | undefined = undefined;
  takesPointer = false;
  /** For one that takes the pointer on only a part of its box, as a link that wraps does. */
  declare covers?: (point: Point) => boolean;
  private sortedChildren: this['children'] | undefined = undefined;

  abstract placeOf(attribute: string): Place | undefined;

  abstract get mayMove(): boolean;

  abstract get isMadeToMove(): boolean;

  protected abstract enqueue(): void;

  repaint(): void {
    if (!this.stale) this.enqueue();
    this.stale = 'all';
  }

  /** For a change that concerns its children at most through the pen that they are drawn with. */
  repaintOwn(): void {
    if (!this.stale) this.enqueue();
    this.stale ??= 'own';
  }

  moved(): void {
    this.hasMoved = true;
    if (this.group) this.repaintOwn();
    else this.repaint();
  }

  /** The children, back to front. */
  get drawOrder(): this['children'] {
    this.sortedChildren ??= this.children.some((child) => child.properties.renderOrder)
      ? this.children
          .map((child, index) => ({ child, order: child.properties.renderOrder || index }))
          .sort((a, b) => a.order - b.order)
          .map(({ child }) => child)
      : this.children;
    return this.sortedChildren;
  }

  forgetDrawOrder(): void {
    this.sortedChildren = this.childReaches = undefined;
    this.repaint();
  }
}
