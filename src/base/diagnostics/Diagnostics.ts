/** A spot in a file. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** @internal For an attribute, the place of a character of its value. */
  readonly within?: (offset: number) => Place;
}

/** The place of a character of a value, from which further characters can be found in turn. */
export function placeWithin(place: Place | undefined, offset: number): Place | undefined {
  const { within } = place ?? {};
  return within ? { ...within(offset), within: (further) => within(offset + further) } : place;
}

/** A problem in markup, an asset or game code. What builders and code cause has no file. */
export interface Diagnostic extends Partial<Place> {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** What was thrown, when game code threw. */
  readonly cause?: unknown;
  /** @internal */
  readonly code?: WarningCode;
}

/** Marks the warnings that the checker must weigh. An `undefined-name` is one that another file could define. */
export type WarningCode = 'no-layout' | 'undefined-name' | 'unknown-effect';

/** `file:line:column: severity: message`, the form that editors and terminals link to. */
export function formatDiagnostic({ file, line, column, severity, message }: Diagnostic): string {
  return `${file === undefined ? '' : `${file}:${line}:${column}: `}${severity}: ${message}`;
}

export function diagnosticAt(severity: Diagnostic['severity'], message: string, place?: Place): Diagnostic {
  return place
    ? { severity, message, file: place.file, line: place.line, column: place.column }
    : { severity, message };
}

export function messageOf(thrown: unknown): string {
  if (thrown instanceof Error) return thrown.message;
  return typeof thrown === 'object' && thrown && !('toString' in thrown) ? '[object Object]' : String(thrown);
}

/** Bounds the memory of a game that reports a different problem in every frame. */
const REMEMBERED = 5000;

/** The one channel for problems. Each is reported once, however many elements or frames repeat it. */
export class Diagnostics {
  private readonly seen = new Set<string>();

  private readonly listeners: ((diagnostic: Diagnostic) => void)[];

  constructor(listener: (diagnostic: Diagnostic) => void) {
    this.listeners = [listener];
  }

  /** It hears of each problem before those who were there first. */
  listen(listener: (diagnostic: Diagnostic) => void): void {
    this.listeners.unshift(listener);
  }

  warn(message: string, place?: Place, code?: WarningCode): void {
    this.report({ ...diagnosticAt('warning', message, place), ...(code && { code }) });
  }

  error(message: string, place?: Place): void {
    this.report(diagnosticAt('error', message, place));
  }

  report(diagnostic: Diagnostic, key = formatDiagnostic(diagnostic)): void {
    if (this.seen.has(key)) return;
    if (this.seen.size >= REMEMBERED) this.seen.clear();
    this.seen.add(key);
    for (const listener of this.listeners) listener(diagnostic);
  }

  /** Runs game code. What it throws, or its promise rejects with, is reported and goes no further. */
  guard<T>(what: string, place: Place | undefined, run: () => T): T | undefined {
    try {
      const result = run();
      if (result instanceof Promise) result.catch((cause: unknown) => this.threw(what, place, cause));
      return result;
    } catch (cause) {
      this.threw(what, place, cause);
      return undefined;
    }
  }

  /** `once there` is for code that many rows run, each of which may throw with a message of its own. */
  threw(what: string, place: Place | undefined, cause: unknown, often?: 'once there'): void {
    const key = often && place && formatDiagnostic(diagnosticAt('error', what, place));
    this.report({ ...diagnosticAt('error', `${what} threw: ${messageOf(cause)}`, place), cause }, key);
  }

  /** Reports a `NiftyError` where no caller is left to reject. Anything else is thrown on. */
  refused(cause: unknown): void {
    if (!(cause instanceof Error && 'diagnostic' in cause)) throw cause;
    this.report(cause.diagnostic as Diagnostic);
  }

  /** Lets problems be reported again, for files that are read anew. */
  forget(): void {
    this.seen.clear();
  }
}
