const WHOLE_PARAMETER = /^\$([\p{L}_][\p{L}\p{N}_-]*)$/u;

/** The name in a value that is `$name` and nothing else. */
export function wholeParameter(text: string | undefined): string | undefined {
  return WHOLE_PARAMETER.exec(text ?? '')?.[1];
}
