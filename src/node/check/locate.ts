import type { Diagnostic } from '../../base/diagnostics/Diagnostics.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import type { Workspace } from '../workspace/Workspace.js';

/** A fault inside a font is reported where the font is used, with its own place at the start of the message. */
const INNER_PLACE = /^([^:"]+):(\d+):(\d+): (.*)$/s;

/** A diagnostic with the absolute path of its file. One in a built-in file keeps that file's name. */
export function locate({ severity, message, file, line, column }: Diagnostic, workspace: Workspace): Diagnostic {
  const [, innerFile, innerLine, innerColumn, innerMessage = ''] = INNER_PLACE.exec(message) ?? [];
  const innerPath = innerFile && workspace.pathOf(innerFile);
  if (innerPath)
    return { file: innerPath, line: Number(innerLine), column: Number(innerColumn), severity, message: innerMessage };
  if (file === undefined) return { severity, message };
  return { file: workspace.pathOf(file) ?? file, line, column, severity, message };
}

export function locatedError(refusal: Diagnostic, workspace: Workspace): NiftyError {
  const { message, file, line = 1, column = 1 } = locate(refusal, workspace);
  return new NiftyError(message, file === undefined ? undefined : { file, line, column });
}
