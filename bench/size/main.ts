import { parseArgs } from 'node:util';
import { build } from 'vite';
import { launchBrowser } from '../../scripts/browser.js';
import installBrowser from '../../scripts/install-browser.js';
import { formatTable, kilobytes } from '../table.js';
import { formatContributors } from './contributors.js';
import { type Chunk, type Downloads, downloadsOf, type Game, PACKAGE_ROOT } from './downloads.js';

/** The budget is what the peer adds. Passing it is reported; passing the limit fails. */
const [BUDGET, LIMIT] = [105_000, 135_000];
const MOST_FILES = 5;
const FONT_MODULE = /^dist\/fonts\//;

/** What a game must not load at its start, by the paths of the modules. */
const UNWANTED: Readonly<Record<string, RegExp>> = {
  'inspector or hot-reload code': /^dist\/web\/(inspector|hot-reload)\//,
  'a reader of files that it does not have':
    /node_modules\/(fast-xml-parser|dot-properties)\/|^dist\/.*\/parse-fnt\.js/,
  'a theme that it does not use': /nifty-neon/,
  'code for sounds, gamepads or live views that it does not have': /^dist\/.*\/(WebAudio|Gamepads|LiveViews)\.js/,
  'a layout that it does not use': /node_modules\/yoga-layout\/|^dist\/tree\/layout\/(flex|grid)/,
  'code for expressions or transitions that it does not have':
    /node_modules\/(jsep|intl-messageformat)\/|\/Transitions\.js/,
  'code for text, art or widgets that it does not have':
    /node_modules\/(bidi-js|linebreak)\/|^dist\/.*\/(typeset|sheets|widgets)\/|\/HeldTextures\.js/,
  'a back end that it does not run on': /\/(WebGpu|Canvas)BackEnd\.js/,
  'Node-only code': /^dist\/node\/|node_modules\/(@napi-rs|image-meta)\/|browser-external|^node:/,
  'the source in place of the built package': /^src\//,
};

function sizeOf(chunks: readonly Chunk[]): number {
  return chunks.reduce((sum, { gzipped }) => sum + gzipped, 0);
}

function isFont({ modules }: Chunk): boolean {
  return modules.size > 0 && [...modules.keys()].every((path) => FONT_MODULE.test(path));
}

function isOurs({ modules }: Chunk): boolean {
  return [...modules.keys()].some((path) => path.startsWith('dist/'));
}

function countedOf({ loaded }: Downloads): Chunk[] {
  return loaded.filter((chunk) => !isFont(chunk));
}

function findUnwanted(chunks: readonly Chunk[]): string[] {
  const paths = chunks.flatMap(({ modules }) => [...modules.keys()]);
  return Object.entries(UNWANTED).flatMap(([what, pattern]) => {
    const found = paths.filter((path) => pattern.test(path));
    return found.length > 0 ? [`The game loads ${what}: ${found.join(', ')}`] : [];
  });
}

async function runGames(): Promise<Record<Game, Downloads>> {
  await build({ root: PACKAGE_ROOT, logLevel: 'error' });
  installBrowser();
  const browser = await launchBrowser();
  try {
    return {
      pixi: await downloadsOf('pixi', browser),
      nifty: await downloadsOf('nifty', browser),
      withoutPlugin: await downloadsOf('withoutPlugin', browser),
    };
  } finally {
    await browser.close();
  }
}

/** Prints what the UI adds to a game's download. `--list` adds the biggest contributors. */
export async function main(args: string[]): Promise<boolean> {
  const { values } = parseArgs({ args, options: { list: { type: 'boolean' } } });
  const { pixi, nifty, withoutPlugin } = await runGames();
  const counted = countedOf(nifty);
  const growth = sizeOf(counted) - sizeOf(pixi.loaded);
  const [files, lazy] = [nifty.loaded.filter(isOurs), nifty.unloaded.filter(isOurs)];
  if (values.list) console.log(`${formatContributors(counted, pixi.loaded)}\n`);
  console.log(
    formatTable([
      ['JavaScript', 'Gzipped'],
      ['Pixi alone', kilobytes(sizeOf(pixi.loaded))],
      ['With pixi-nifty', kilobytes(sizeOf(counted))],
      ['Growth', kilobytes(growth)],
      [
        `${growth > BUDGET ? 'Over' : 'Under'} the budget of ${kilobytes(BUDGET, 0)} by`,
        `${Math.abs(growth - BUDGET).toLocaleString('en')} bytes`,
      ],
      ['Script files of ours, fonts included', String(files.length)],
      [
        'Not counted: growth without the Vite plugin',
        kilobytes(sizeOf(countedOf(withoutPlugin)) - sizeOf(pixi.loaded)),
      ],
      ['Not counted: fonts', kilobytes(sizeOf(nifty.loaded.filter(isFont)))],
      ...lazy.map(({ file, gzipped }) => [`Not loaded: ${file}`, kilobytes(gzipped)]),
    ]),
  );
  const problems = findUnwanted(nifty.loaded);
  if (growth > LIMIT)
    problems.push(`The growth is over the limit of ${kilobytes(LIMIT, 0)}. --list shows the biggest parts.`);
  if (files.length > MOST_FILES)
    problems.push(
      `The game fetches more than ${MOST_FILES} files of ours: ${files.map(({ file }) => file).join(', ')}`,
    );
  for (const problem of problems) console.error(problem);
  return problems.length === 0;
}
