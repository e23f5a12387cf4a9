import type { Command } from './Command.js';
import { OPTIONS, type OptionName } from './options.js';

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

function optionRows(names: readonly OptionName[]): string {
  return columns(
    names.map((name) => {
      const { short, value, doc }: { short?: string; value?: string; doc: string } = OPTIONS[name];
      return [`${short ? `-${short}, ` : ''}--${name}${value ? ` ${value}` : ''}`, doc];
    }),
  );
}

export function optionsOf(command: Command): OptionName[] {
  return ['root', ...command.options, 'help'];
}

export function generalHelp(commands: ReadonlyMap<string, Command>): string {
  const rows = columns([...commands].map(([name, { files, summary }]) => [`${name} ${files}`, summary]));
  return `Usage: nifty COMMAND FILE... [OPTIONS]

Commands:
${rows}

Options of every command:
${optionRows(['root', 'help'])}

FILE is a path, or a name in the roots. "nifty COMMAND --help" lists a command's own options.`;
}

export function commandHelp(name: string, command: Command): string {
  return `Usage: nifty ${name} ${command.files} [OPTIONS]\n\n${command.summary}\n\nOptions:\n${optionRows(optionsOf(command))}`;
}
