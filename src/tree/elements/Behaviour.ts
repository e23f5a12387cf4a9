import type { TextEntry } from '../../base/host/TextEntry.js';
import type { Rect } from '../../base/values/geometry.js';

/** What layout and input need to know of a control. */
export interface Behaviour {
  /** Whether a touch that starts on it is its own to drag, rather than the start of scrolling. */
  readonly ownsDrags: boolean;
  /** With that, a swipe still scrolls what is around it, unless the finger has rested on it first. */
  readonly yieldsToScrolling?: boolean;
  /** When what has the focus inside it goes, the focus stays inside. */
  readonly holdsFocus?: boolean;
  readonly entry?: TextEntry;
  onLayout?(): void;
  dragAxis?(): 'horizontal' | 'vertical';
  scrollBy?(x: number, y: number, isWheel?: boolean): boolean;
  scrollIntoView?(area: Rect): void;
}
