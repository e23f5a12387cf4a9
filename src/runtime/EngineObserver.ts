import type { Screen } from '../api/Screen.js';
import type { Diagnostic } from '../base/diagnostics/Diagnostics.js';
import type { MarkupDocument } from '../markup/definitions.js';
import type { XmlSource } from './loading/Loader.js';

/** Hears what hot reload has to remember, so that a game without it remembers nothing. */
export interface EngineObserver {
  /** What a builder defines has no source. */
  defined(documents: readonly MarkupDocument[], replacesScreens: boolean, source: XmlSource | undefined): void;
  /** A load was rejected. */
  refused(cause: unknown): void;
  reported(diagnostic: Diagnostic): void;
  /** Before a controller's `bind`. What it returns is called afterwards. */
  binding(screen: Screen): () => void;
}
