import type { ErrorPayload } from 'vite';
import type { Diagnostic } from '../../base/diagnostics/Diagnostics.js';

/** From the server: files in the roots were written, added or removed. */
export const CHANGE = 'pixi-nifty:change';
export interface Change {
  readonly urls: Record<string, string>;
  readonly changed: readonly string[];
}

/** From a page: all the problems that it has now. */
export const PROBLEMS = 'pixi-nifty:problems';
export type Problems = readonly Diagnostic[];

/** The answer to that: the first error with the lines around it, or nothing if there is none. */
export const OVERLAY = 'pixi-nifty:overlay';
export interface Overlay {
  readonly error?: ErrorPayload['err'];
}
