// Runs each part headless at one size and at ten times that, and compares what it costs.
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

import { formatTable } from '../table.js';
import { PARTS, type Part } from './parts.js';

// The built package, loaded by Node itself: what runs this file cannot import a feature once `main` has begun.
const require = createRequire(import.meta.url);
const { formatDiagnostic }: typeof import('pixi-nifty') = require('pixi-nifty');
const { mount }: typeof import('pixi-nifty/testing') = require('pixi-nifty/testing');

const FRAMES = 20;
const RUNS = 5;
const STANDARD = '<useStyles filename="nifty-default-styles.xml"/><useControls filename="nifty-default-controls.xml"/>';

/** The time to open it, the time of its frames, and the memory that it keeps. */
type Costs = readonly [open: number, frames: number, bytes: number];

setFlagsFromString('--expose-gc');
const collectGarbage: () => void = runInNewContext('gc');

function heapNow(): number {
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

async function timeOf(task: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await task();
  return performance.now() - start;
}

async function costsOf(part: Part, n: number): Promise<Costs> {
  const controller = { tick: 0, items: Array.from({ length: n }, (_, x) => ({ name: `Item ${x}`, x, y: 0 })) };
  const ui = await mount({ xml: `<nifty>${STANDARD}<screen id="empty"/></nifty>`, controllers: { Part: controller } });
  const xml = `<nifty><screen id="part" controller="Part"><layer childLayout="vertical">${part.markup(n)}</layer></screen></nifty>`;
  const before = heapNow();
  const open = await timeOf(() => ui.nifty.fromXml({ xml }, 'part').then(() => ui.advance(0)));
  let frames = 0;
  for (; controller.tick < FRAMES; controller.tick++) {
    for (const item of controller.items) item.y++;
    frames += await timeOf(() => ui.advance(16));
  }
  const bytes = heapNow() - before;
  ui.destroy();
  if (ui.diagnostics.length > 0) throw new Error(ui.diagnostics.map(formatDiagnostic).join('\n'));
  return [open, frames, bytes];
}

/** The least times, since the first run also compiles the code; and the last memory, which is without that code. */
async function settledCostsOf(part: Part, n: number): Promise<Costs> {
  const runs: Costs[] = [];
  while (runs.length < RUNS) runs.push(await costsOf(part, n));
  const least = (index: number): number => Math.min(...runs.map((costs) => costs[index] as number));
  return [least(0), least(1), (runs.at(-1) as Costs)[2]];
}

export async function main(names: string[]): Promise<boolean> {
  const rows = [['Part', 'Size', 'Opening', 'Frames', 'Heap']];
  for (const [name, part] of Object.entries(PARTS)) {
    if (names.length > 0 && !names.includes(name)) continue;
    const large = await settledCostsOf(part, 10 * part.size);
    const small = await settledCostsOf(part, part.size);
    rows.push([
      name,
      String(part.size),
      ...large.map((cost, index) => `${(cost / (small[index] as number)).toFixed(1)}×`),
    ]);
  }
  console.log(`At ten times the size:\n\n${formatTable(rows)}`);
  return true;
}
