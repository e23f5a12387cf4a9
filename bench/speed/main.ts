import { mkdirSync } from 'node:fs';
import { cpus } from 'node:os';
import type { SceneName } from '../protocol.js';
import { measureHeap } from './heap.js';
import { Lab } from './Lab.js';
import { type Options, readOptions, USAGE } from './options.js';
import { checkPictures } from './pictures.js';
import { profileScene } from './profile.js';
import { formatBindings, formatHeap, formatJson, formatTimes } from './report.js';
import { type SceneRuns, timeScene } from './time-scenes.js';

async function compare(lab: Lab, options: Options): Promise<boolean> {
  const results = { timer: new Map<SceneName, SceneRuns>(), cpu: new Map<SceneName, SceneRuns>() };
  const problems: string[] = [];
  for (const scene of options.scenes) {
    console.error(`Timing ${scene}…`);
    for (const clock of options.clocks) {
      const runs = await timeScene(lab, scene, clock, options);
      if (runs.size > 0) results[clock].set(scene, runs);
      problems.push(...(await checkPictures(scene, runs, options.out)));
    }
  }
  if (options.json) console.log(formatJson(results));
  else {
    const machine = `${cpus().length} × ${cpus()[0]?.model}`;
    console.log(
      `\nChromium ${lab.browserVersion} on ${machine}; ${options.renderer}; pages for each figure: ${options.pages}; warm-up: ${options.warmUpFrames} frames`,
    );
    for (const clock of options.clocks)
      if (results[clock].size > 0) console.log(`\n${formatTimes(clock, results[clock])}`);
    if (options.scenes.includes('bindings') && options.contenders.includes('ours')) {
      const times = await lab.withPage('ours', (page) =>
        page.evaluate(async () => (await window.bench).timeIdleBindings()),
      );
      console.log(`\n${formatBindings(times)}`);
    }
    if (options.measuresHeap) console.log(`\n${formatHeap(await measureHeap(lab))}`);
  }
  if (problems.length > 0) console.error(`\n${problems.join('\n')}\nThe screenshots are in ${options.out}.`);
  return problems.length === 0;
}

/** Fails if the contenders draw different things. A missed target is only reported, since times depend on the machine. */
export async function main(args: string[]): Promise<boolean> {
  const options = readOptions(args);
  if (options.help) {
    console.log(USAGE);
    return true;
  }
  mkdirSync(options.out, { recursive: true });
  const lab = await Lab.open({ minify: !options.profile, renderer: options.renderer });
  try {
    if (!options.profile) return await compare(lab, options);
    for (const contender of options.contenders)
      console.log(await profileScene(lab, options.profile, contender, options));
    return true;
  } finally {
    await lab.close();
  }
}
