import type { Nifty } from '../../api/Nifty.js';
import type { Diagnostic } from '../../base/diagnostics/Diagnostics.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import type { Engine } from '../../runtime/Engine.js';
import type { XmlSource } from '../../runtime/loading/Loader.js';
import { showReloaded } from '../../runtime/loading/show-reloaded.js';
import { BindLog } from './BindLog.js';
import { Journal } from './Journal.js';
import { redefine } from './redefine.js';
import { refreshAssets } from './refresh-assets.js';

const reloaders = new WeakMap<Nifty, HotReloader>();

/**
 * Brings edits into a running UI, and keeps its screen, focus, typed text, scroll positions and popups. The Vite plugin
 * does this by itself; the class is for editors and other bundlers.
 */
export class HotReloader {
  /**
   * Why the game's own loads were rejected. No reload can make up for those.
   * @internal
   */
  readonly refusals: Diagnostic[] = [];
  private problems: Diagnostic[] = [];
  private isReloading = false;
  private readonly listeners = new Set<() => void>();
  private readonly journal = new Journal();
  private readonly bindLog: BindLog;

  /** The one reloader of a UI. It knows only what is loaded or built after the first call. */
  static of(nifty: Nifty): HotReloader {
    const reloader = reloaders.get(nifty) ?? new HotReloader(nifty.engine);
    reloaders.set(nifty, reloader);
    return reloader;
  }

  private constructor(private readonly engine: Engine) {
    this.bindLog = new BindLog(engine);
    engine.navigator.observe({ binding: (screen) => this.bindLog.watch(screen) });
    engine.diagnostics.listen((diagnostic) => this.note(diagnostic));
    engine.loader.observer = {
      defined: (...entry) => this.journal.record(...entry),
      refused: (cause) => {
        if (!(cause instanceof NiftyError)) return;
        this.refusals.push(cause.diagnostic);
        this.note(cause.diagnostic);
      },
    };
  }

  /** The problems found by the last reload, and since. */
  getDiagnostics(): readonly Diagnostic[] {
    return this.problems;
  }

  /** Returns a function that removes the listener. */
  onDiagnosticsChange(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /**
   * Reads all loaded XML and bundles again, and the images, fonts and sounds that are named. `{ xml, name }` replaces
   * the text that was loaded under that name. Resolves with false, the last good screen still up, if the XML is broken.
   */
  reload(...changed: XmlSource[]): Promise<boolean> {
    const { assets, diagnostics, loader } = this.engine;
    return loader.inTurn(async () => {
      this.isReloading = true;
      this.problems = [];
      diagnostics.forget();
      try {
        for (const source of changed) if (typeof source === 'object') this.journal.rewrite(source);
        const files = changed.filter((source) => typeof source === 'string');
        if (await refreshAssets(assets, files)) this.redraw();
        await redefine(this.engine, this.journal, this.bindLog);
        await assets.progress.settled();
        return true;
      } catch (cause) {
        if (!(cause instanceof NiftyError)) throw cause;
        diagnostics.report(cause.diagnostic);
        return false;
      } finally {
        this.isReloading = false;
        this.announce();
      }
    });
  }

  private redraw(): void {
    showReloaded(this.engine, ({ image }) => image);
  }

  private note(diagnostic: Diagnostic): void {
    this.problems = [...this.problems, diagnostic];
    if (!this.isReloading) this.announce();
  }

  private announce(): void {
    for (const listener of this.listeners) listener();
  }
}
