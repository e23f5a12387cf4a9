// Opens and closes the RPG demo's screens, round after round, and fails if anything grows.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import type { CDPSession, Page } from 'playwright-core';
import { launchBrowser, serveBuild, watchProblems } from '../../scripts/browser.js';
import installBrowser from '../../scripts/install-browser.js';
import { formatTable, kilobytes } from '../table.js';
import { countYogaNodes } from './count-yoga-nodes.js';
import { type Counts, instrument, playRounds } from './in-page.js';

const STAGES = 5;
/** From the first stage, by which the code has been optimised. 40 bytes left by each of 8,000 rounds would exceed this. */
const HEAP_SLACK = 300_000;

interface Reading extends Counts {
  readonly rounds: number;
  readonly heap: number;
}

async function readAfter(page: Page, session: CDPSession, more: number, rounds: number): Promise<Reading> {
  await page.evaluate(playRounds, more);
  for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
  return { rounds, heap: usedSize + backingStorageSize, ...(await page.evaluate(() => window.counts)) };
}

function isLevel(first: Reading, last: Reading): boolean {
  return last.heap - first.heap <= HEAP_SLACK && last.textures <= first.textures && last.yogaNodes <= first.yogaNodes;
}

export async function main(args: string[]): Promise<boolean> {
  const { values } = parseArgs({ args, options: { rounds: { type: 'string', default: '10000' } } });
  const perStage = Math.ceil(Number(values.rounds) / STAGES);
  if (!(perStage > 0)) throw new Error(`--rounds takes a count, not "${values.rounds}".`);
  installBrowser();
  const configFile = fileURLToPath(new URL('../../demo/vite.config.ts', import.meta.url));
  const [site, browser] = await Promise.all([serveBuild({ configFile, plugins: [countYogaNodes()] }), launchBrowser()]);
  try {
    const page = await browser.newPage({ viewport: { width: 390, height: 844 } });
    const problems = watchProblems(page);
    await page.addInitScript(instrument);
    await page.goto(`${site.url}rpg/`);
    await page.waitForFunction(() => window.rpg?.app.nifty.getCurrentScreen(), undefined, { polling: 50 });
    const session = await page.context().newCDPSession(page);
    const readings: Reading[] = [];
    for (let stage = 1; stage <= STAGES; stage++)
      readings.push(await readAfter(page, session, perStage, stage * perStage));
    const rows = readings.map(({ rounds, heap, textures, yogaNodes }) =>
      [rounds, kilobytes(heap, 0), textures, yogaNodes].map(String),
    );
    console.log([formatTable([['Rounds', 'Heap', 'Textures', 'Yoga nodes'], ...rows]), ...problems].join('\n'));
    return problems.length === 0 && isLevel(readings[0] as Reading, readings.at(-1) as Reading);
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
}
