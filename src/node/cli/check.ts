import { checkFiles } from '../check/check-files.js';
import { formatReport, withShortPath } from '../check/report.js';
import type { Command } from './Command.js';
import { sizeOf } from './options.js';
import { readAliases } from './read-data.js';

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

export const check: Command = {
  summary: 'Find mistakes. Exits with 1 on errors.',
  files: 'FILE...',
  options: ['strict', 'json', 'size', 'locale', 'aliases'],
  async run(files, options) {
    const found = await checkFiles(files, {
      roots: options.root,
      locale: options.locale,
      aliases: readAliases(options.aliases),
      ...sizeOf(options),
    });
    const errors = found.filter(({ severity }) => severity === 'error').length;
    if (options.json) console.log(JSON.stringify(found.map(withShortPath), undefined, 2));
    else if (found.length > 0)
      console.log(`${formatReport(found)}\n\n${count(errors, 'error')}, ${count(found.length - errors, 'warning')}`);
    return (options.strict ? found.length : errors) > 0 ? 1 : 0;
  },
};
