import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type ContenderName, isOpening, type SceneName } from '../protocol.js';
import { formatTable } from '../table.js';
import { type Lab, warmUp } from './Lab.js';
import type { Options } from './options.js';

const SAMPLE_MICROSECONDS = 50;
const SHOWN_FUNCTIONS = 30;
/** The method of the page's `Stopwatch` that holds all that is timed. */
const TIMED_METHOD = 'timedWork';

interface ProfileNode {
  readonly id: number;
  readonly callFrame: { readonly functionName: string; readonly url: string; readonly lineNumber: number };
  readonly children?: readonly number[];
}

interface Profile {
  readonly nodes: readonly ProfileNode[];
  readonly samples?: readonly number[];
}

/** The number of samples in a function itself, and in it or anything it calls. */
type Tally = Map<string, { self: number; total: number }>;

function nameOf({ callFrame: { functionName, url, lineNumber } }: ProfileNode): string {
  return `${functionName || '(anonymous)'}${url ? `  ${basename(url)}:${lineNumber + 1}` : ''}`;
}

/** Adds the samples of the timed work, and returns their number. A scene that waits for files is counted whole. */
function addSamples({ nodes, samples = [] }: Profile, tally: Tally, isWhole: boolean): number {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const parents = new Map(nodes.flatMap((node) => (node.children ?? []).map((child) => [child, node] as const)));
  let count = 0;
  let isTimed = false;
  for (const id of samples) {
    const stack: ProfileNode[] = [];
    for (let node = byId.get(id); node; node = parents.get(node.id)) stack.push(node);
    const depth = stack.findIndex(({ callFrame }) => callFrame.functionName === TIMED_METHOD);
    // The collector has no stack: it counts when it interrupts timed work.
    if (stack[0]?.callFrame.functionName !== '(garbage collector)') isTimed = depth >= 0;
    if (isWhole ? stack[0]?.callFrame.functionName === '(idle)' : !isTimed) continue;
    count++;
    const names = stack.slice(0, isWhole ? undefined : Math.max(1, depth)).map(nameOf);
    for (const name of new Set(names)) {
      const { self = 0, total = 0 } = tally.get(name) ?? {};
      tally.set(name, { self: self + Number(name === names[0]), total: total + 1 });
    }
  }
  return count;
}

/** Saves a profile of each page, for the browser's developer tools, and returns a table of them all. */
export async function profileScene(
  lab: Lab,
  scene: SceneName,
  contender: ContenderName,
  { pages, warmUpFrames, out }: Options,
): Promise<string> {
  const tally: Tally = new Map();
  let samples = 0;
  for (let round = 1; round <= pages; round++) {
    const { profile } = await lab.withPage(contender, async (page) => {
      const session = await page.context().newCDPSession(page);
      await session.send('Profiler.enable');
      await session.send('Profiler.setSamplingInterval', { interval: SAMPLE_MICROSECONDS });
      await warmUp(page, scene, warmUpFrames);
      await session.send('Profiler.start');
      await page.evaluate(async () => (await window.bench).exercise());
      return session.send('Profiler.stop');
    });
    writeFileSync(join(out, `${scene}-${contender}-${round}.cpuprofile`), JSON.stringify(profile));
    samples += addSamples(profile, tally, isOpening(scene));
  }
  const share = (count: number): string => `${((100 * count) / samples).toFixed(1)}%`;
  const rows = [...tally]
    .sort(([, a], [, b]) => b.self - a.self)
    .slice(0, SHOWN_FUNCTIONS)
    .map(([name, { self, total }]) => [name, share(self), share(total)]);
  const title = `${scene}, ${contender}: ${samples} samples inside the timer; profiles are in ${out}`;
  return `${title}\n\n${formatTable([['Function', 'Self', 'Total'], ...rows])}\n`;
}
