import type { Point } from '../../base/values/geometry.js';
import { pictureBox } from '../host/picture-box.js';
import type { Inspector, InspectorOptions } from '../inspector/Inspector.js';
import type { NiftyDisplay } from './NiftyDisplay.js';

const inspectors = new WeakMap<NiftyDisplay, Inspector>();

/** Opens the inspector of a display, or gives the one that is open. Its code is downloaded by the first call. */
export async function inspect(display: NiftyDisplay, options: InspectorOptions = {}): Promise<Inspector> {
  const { Inspector } = await import('../inspector/Inspector.js');
  const open = inspectors.get(display);
  if (open?.isOpen()) return open;
  const { renderer } = display;
  const canvas = renderer.canvas as HTMLCanvasElement;
  const toPage = (point: Point): Point => {
    const { x: left, y: top, width, height } = pictureBox(canvas);
    const { x, y } = display.toGlobal(point);
    return { x: left + (x * width) / renderer.screen.width, y: top + (y * height) / renderer.screen.height };
  };
  const inspector = new Inspector({ nifty: display.getNifty(), canvas, toPage }, options);
  inspectors.set(display, inspector);
  return inspector;
}
