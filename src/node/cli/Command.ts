import type { OptionName, Options } from './options.js';

/** One thing that `nifty` does. */
export interface Command {
  readonly summary: string;
  readonly files: 'FILE' | 'FILE...';
  /** Besides `--root` and `--help`. */
  readonly options: readonly OptionName[];
  /** Resolves with the exit code. */
  run(files: [string, ...string[]], options: Options): Promise<number>;
}
