import type { AssetRoot } from '../host/web-roots.js';

/** What the Vite plugin tells every display. */
export interface Project<Display> {
  readonly files: AssetRoot;
  /** Only under the dev server. `signal` aborts when the display is destroyed. */
  connect?(display: Display, signal: AbortSignal): void;
}

/** A global, since the plugin cannot reach into the package once Vite has pre-bundled it. */
export const PROJECT_KEY = '__PIXI_NIFTY_PROJECT__';

export function currentProject<Display>(): Project<Display> | undefined {
  return (globalThis as { [PROJECT_KEY]?: Project<Display> })[PROJECT_KEY];
}
