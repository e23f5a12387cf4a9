import { messageOf } from '../../base/diagnostics/Diagnostics.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { formatReport } from '../check/report.js';
import type { Command } from './Command.js';
import { check } from './check.js';
import { commandHelp, generalHelp, optionsOf } from './help.js';
import { parseOptions } from './options.js';
import { preview } from './preview.js';
import { render, snapshot } from './screen-commands.js';
import { types } from './types.js';

const COMMANDS = new Map<string, Command>(Object.entries({ check, snapshot, render, preview, types }));

/** Resolves with the exit code: 1 for mistakes in the files, and 2 for a command that could not be carried out. */
export async function run([name, ...args]: string[]): Promise<number> {
  if (name === undefined || ['--help', '-h', 'help'].includes(name)) {
    console.log(generalHelp(COMMANDS));
    return name === undefined ? 2 : 0;
  }
  try {
    return await runCommand(name, args);
  } catch (cause) {
    const isInFile = cause instanceof NiftyError;
    console.error(isInFile ? formatReport([cause.diagnostic]) : `nifty: ${messageOf(cause)}`);
    return isInFile ? 1 : 2;
  }
}

async function runCommand(name: string, args: string[]): Promise<number> {
  const command = COMMANDS.get(name);
  if (!command) throw new Error(`Unknown command "${name}".${suggest(name, COMMANDS.keys()) || ' See nifty --help.'}`);
  const { files, options } = parseOptions(args, optionsOf(command));
  if (options.help) {
    console.log(commandHelp(name, command));
    return 0;
  }
  const [first, ...rest] = files;
  if (first === undefined) throw new Error(`${name} needs a file. See nifty ${name} --help.`);
  if (rest.length > 0 && command.files === 'FILE') throw new Error(`${name} takes one file, not ${files.length}.`);
  return command.run([first, ...rest], options);
}
