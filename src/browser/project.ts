import type { Nifty } from '../runtime/Nifty.js';
import type { AssetRoot } from './web-roots.js';

/** What the Vite plugin tells every display. */
export interface Project {
  readonly files: AssetRoot;
  /** Only under the dev server. `signal` aborts when the display is destroyed. */
  connect?(nifty: Nifty, signal: AbortSignal): void;
}

/** A global, since the plugin cannot reach into the package once Vite has pre-bundled it. */
export const PROJECT_KEY = '__PIXI_NIFTY_PROJECT__';

export function currentProject(): Project | undefined {
  return (globalThis as { [PROJECT_KEY]?: Project })[PROJECT_KEY];
}
