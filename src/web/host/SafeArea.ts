import { clamp } from '../../base/values/geometry.js';
import { NO_SIDES, type Sides } from '../../base/values/size.js';
import { pictureBox } from './picture-box.js';

const PROBE_STYLE = `position:fixed;visibility:hidden;pointer-events:none;${['top', 'right', 'bottom', 'left']
  .map((side) => `${side}:env(safe-area-inset-${side},0px)`)
  .join(';')}`;

/** The part of the window that no notch, corner or home bar covers. Only CSS knows it, so an unseen element is laid over it. */
export class SafeArea {
  private readonly probe = document.createElement('div');

  /** `onChange` is also called when a turn of the device swaps the insets and changes no size. */
  constructor(onChange: () => void, signal: AbortSignal) {
    this.probe.style.cssText = PROBE_STYLE;
    document.documentElement.append(this.probe);
    const observer = new ResizeObserver(onChange);
    observer.observe(this.probe);
    screen.orientation?.addEventListener('change', onChange, { signal });
    signal.addEventListener('abort', () => {
      observer.disconnect();
      this.probe.remove();
    });
  }

  /** How far the unsafe edges reach into a canvas, in units of which it is `width` by `height`. */
  insetsOf(
    canvas: HTMLCanvasElement,
    { width, height }: { readonly width: number; readonly height: number },
  ): Sides<number> {
    const [safe, box] = [this.probe.getBoundingClientRect(), pictureBox(canvas)];
    if (box.width === 0 || box.height === 0) return NO_SIDES;
    const { top, right, bottom, left } = getComputedStyle(this.probe);
    // What lies outside the window is not the insets' to answer for.
    const reach = (inset: string, overlap: number, scale: number): number =>
      clamp(overlap, 0, Number.parseFloat(inset) || 0) * scale;
    const [across, down] = [width / box.width, height / box.height];
    return [
      reach(top, safe.top - box.y, down),
      reach(right, box.x + box.width - safe.right, across),
      reach(bottom, box.y + box.height - safe.bottom, down),
      reach(left, safe.left - box.x, across),
    ];
  }
}
