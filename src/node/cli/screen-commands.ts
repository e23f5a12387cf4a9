import { basename } from 'node:path';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import { locate, locatedError } from '../check/locate.js';
import { formatReport } from '../check/report.js';
import { mount } from '../testing/mount.js';
import type { TestUi } from '../testing/TestUi.js';
import { standInForControllers } from '../workspace/stand-ins.js';
import { Workspace } from '../workspace/Workspace.js';
import { writeOutput } from '../workspace/write-output.js';
import type { Command } from './Command.js';
import { type Options, sizeOf, timeOf } from './options.js';
import { readAliases, readData } from './read-data.js';

/** Runs a screen up to the wanted time, and hands it over. What the loader says goes to the standard error. */
async function withScreen(file: string, options: Options, use: (ui: TestUi) => unknown): Promise<number> {
  const workspace = new Workspace([file], options.root);
  const data = readData(options.data);
  const time = timeOf(options);
  const ui = await mount({
    file: workspace.names[0],
    roots: workspace.roots,
    screen: options.screen,
    locale: options.locale,
    aliases: readAliases(options.aliases),
    ...sizeOf(options),
    setUp: ({ engine }) => standInForControllers(engine, data),
  }).catch((cause) => {
    throw cause instanceof NiftyError ? locatedError(cause.diagnostic, workspace) : cause;
  });
  try {
    // Effects that outlast the wait, such as long credits, are shown as they then stand.
    await (time === undefined ? ui.settle().catch(() => {}) : ui.advance(time));
    await use(ui);
    const diagnostics = ui.diagnostics.map((diagnostic) => locate(diagnostic, workspace));
    if (diagnostics.length > 0) console.error(formatReport(diagnostics));
    return diagnostics.some(({ severity }) => severity === 'error') ? 1 : 0;
  } finally {
    ui.destroy();
  }
}

export const snapshot: Command = {
  summary: 'Print the layout of a screen as a text tree.',
  files: 'FILE',
  options: ['screen', 'size', 'locale', 'data', 'aliases', 'at', 'parts'],
  run: ([file], options) => withScreen(file, options, (ui) => console.log(ui.tree({ parts: options.parts }))),
};

export const render: Command = {
  summary: 'Draw a screen as a PNG, to --out or else under the name of FILE.',
  files: 'FILE',
  options: ['screen', 'size', 'locale', 'data', 'aliases', 'at', 'out'],
  run: ([file], options) =>
    withScreen(file, options, async (ui) =>
      writeOutput(options.out ?? `${basename(file).replace(/\.xml$/i, '')}.png`, await ui.png()),
    ),
};
