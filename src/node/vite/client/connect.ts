import type { ViteHotContext } from 'vite/types/hot.js';
import type { HotReloader } from '../../../web/hot-reload/HotReloader.js';
import type { inspect } from '../../../web/pixi/inspect.js';
import type { NiftyDisplay } from '../../../web/pixi/NiftyDisplay.js';
import type { Project } from '../../../web/pixi/project.js';
import { CHANGE, type Change, OVERLAY, type Overlay, PROBLEMS } from '../messages.js';
import { WarningList } from './WarningList.js';

/** Handed in, since importing them here would give a second copy beside the one that Vite has pre-bundled. */
interface Library {
  readonly HotReloader: typeof HotReloader;
  readonly inspect: typeof inspect;
}

/** Runs in the page under the dev server: it reloads every display on an edit, and shows their problems. */
export function connect(
  server: ViteHotContext | undefined,
  files: Record<string, string>,
  library: Library,
): Project<NiftyDisplay> {
  const reloaders = new Set<HotReloader>();
  const warnings = new WarningList();
  // Problems in XML from elsewhere, such as a player's mod, are left to the game.
  const everServed = new Set(Object.keys(files));
  const isOurs = ({ file }: { file?: string }): boolean => file !== undefined && everServed.has(file);
  let overlay: HTMLElement | undefined;

  const report = (): void => {
    const problems = [...reloaders]
      .flatMap((reloader) => reloader.getDiagnostics())
      .filter(isOurs)
      .map(({ cause: _, ...problem }) => problem);
    warnings.show(problems);
    server?.send(PROBLEMS, problems);
  };

  let shown: string | undefined;
  server?.on(OVERLAY, ({ error }: Overlay) => {
    // One that was dismissed stays away until the error changes.
    if (JSON.stringify(error) === shown) return;
    shown = JSON.stringify(error);
    overlay?.remove();
    const ErrorOverlay = customElements.get('vite-error-overlay');
    overlay = error && ErrorOverlay && document.body.appendChild(new ErrorOverlay(error));
  });

  server?.on(CHANGE, ({ urls, changed }: Change) => {
    // The game never got past a load that failed, so it has to start again.
    if ([...reloaders].some(({ refusals }) => refusals.some(isOurs))) return location.reload();
    for (const name of Object.keys(files)) delete files[name];
    Object.assign(files, urls);
    for (const name of changed) everServed.add(name);
    for (const reloader of reloaders) void reloader.reload(...changed);
  });

  return {
    files,
    connect(display, signal) {
      const reloader = library.HotReloader.of(display.getNifty());
      reloaders.add(reloader);
      reloader.onDiagnosticsChange(report);
      signal.addEventListener('abort', () => reloaders.delete(reloader) && report());
      const openInspector = (): unknown =>
        library.inspect(display).catch((cause: unknown) => console.error('The inspector did not load.', cause));
      window.addEventListener('keydown', ({ key }) => key === 'F9' && openInspector(), { signal });
    },
  };
}
