import type { AssetRoot } from '../host/web-roots.js';
import type { NiftyDisplay } from './NiftyDisplay.js';

/** What the Vite plugin tells every display. */
export interface Project {
  readonly files: AssetRoot;
  /** Only under the dev server. `signal` aborts when the display is destroyed. */
  connect?(display: NiftyDisplay, signal: AbortSignal): void;
}

/** A global, since the plugin cannot reach into the package once Vite has pre-bundled it. */
export const PROJECT_KEY = '__PIXI_NIFTY_PROJECT__';

export function currentProject(): Project | undefined {
  return (globalThis as { [PROJECT_KEY]?: Project })[PROJECT_KEY];
}
