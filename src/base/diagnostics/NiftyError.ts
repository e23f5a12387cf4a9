import { type Diagnostic, diagnosticAt, type Place } from './Diagnostics.js';

/** A refusal: there is nothing sensible to show. The message starts with `file:line:column`, where there is one. */
export class NiftyError extends Error {
  override readonly name = 'NiftyError';
  readonly diagnostic: Diagnostic;

  constructor(message: string, place?: Place) {
    super(place ? `${place.file}:${place.line}:${place.column}: ${message}` : message);
    this.diagnostic = diagnosticAt('error', message, place);
  }
}
