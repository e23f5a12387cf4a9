import type { Asset } from '../../assets/Asset.js';
import type { Place } from '../../base/diagnostics/Diagnostics.js';
import type { Picture } from '../../base/host/Host.js';
import type { Point } from '../../base/values/geometry.js';
import type { ImageMode } from '../../base/values/image-mode.js';
import { LayoutBox } from '../layout/LayoutBox.js';
import type { Canvas } from './Canvas.js';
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
  /** Its slots in the surface, with its descendants', and the least number that it keeps. */
  slotStart = 0;
  slotEnd = 0;
  slotReserve = 0;
  /** While set, it is drawn this far from its place, above everything and outside all clips. */
  lift: Point | undefined = undefined;
  isQueued = false;
  takesPointer = false;
  /** For one that takes the pointer on only a part of its box, as a link that wraps does. */
  declare covers?: (point: Point) => boolean;
  private sortedChildren: this['children'] | undefined = undefined;

  abstract placeOf(attribute: string): Place | undefined;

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
    this.sortedChildren = undefined;
    this.repaint();
  }
}
