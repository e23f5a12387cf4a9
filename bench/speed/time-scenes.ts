import { type Clock, type ContenderName, contendersOn, type Run, type SceneName } from '../protocol.js';
import { measureCpu } from './cpu-clock.js';
import { type Lab, warmUp } from './Lab.js';
import type { Options } from './options.js';

/** The runs of one scene, a page each. */
export type SceneRuns = ReadonlyMap<ContenderName, readonly Run[]>;

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] as number) + (sorted[Math.ceil(middle)] as number)) / 2;
}

/** The median of the pages' medians. */
export function millisecondsOf(runs: readonly Run[]): number {
  return median(runs.map(({ milliseconds }) => median(milliseconds)));
}

/** The contenders take turns, and another goes first in each round, so that a change in load meets them all. */
export async function timeScene(
  lab: Lab,
  scene: SceneName,
  clock: Clock,
  { contenders: chosen, pages, warmUpFrames }: Options,
): Promise<SceneRuns> {
  const contenders = chosen.filter((name) => contendersOn(clock, scene).includes(name));
  const runs = new Map(contenders.map((contender): [ContenderName, Run[]] => [contender, []]));
  for (let round = 0; round < pages; round++) {
    const first = round % contenders.length;
    for (const contender of [...contenders.slice(first), ...contenders.slice(0, first)]) {
      const run = await lab.withPage(contender, async (page) => {
        await warmUp(page, scene, warmUpFrames);
        return clock === 'cpu' ? measureCpu(page) : page.evaluate(async () => (await window.bench).measure());
      });
      runs.get(contender)?.push(run);
    }
  }
  return runs;
}
