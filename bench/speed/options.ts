import { parseArgs } from 'node:util';
import {
  type Clock,
  CONTENDERS,
  type ContenderName,
  RENDERERS,
  type RendererName,
  SCENE_NAMES,
  type SceneName,
  WARM_UP_ROUND,
} from '../protocol.js';

export const USAGE = `npm run --silent bench -- [options]

  --scenes a,b       Of ${SCENE_NAMES.join(', ')} and heap. Default: all.
  --contenders a,b   Of ${CONTENDERS.join(', ')}. Default: all; with --profile, ours.
  --clocks a,b       Of timer and cpu. Only cpu can measure HTML, HTMLText and the flex scenes. Default: both.
  --renderer name    One of ${RENDERERS.join(', ')}. Default: webgl.
  --pages n          Fresh pages for each scene and contender. Default: 3.
  --warm-up n        Frames to run before the timed ones, in steps of ${WARM_UP_ROUND}. Not for builds. Default: ${WARM_UP_ROUND}.
  --json             Prints { "scene": { "ours": ms, "peer": ms, … } } and nothing else. Where a scene ran on both
                     clocks, these are the timer's, and "cpu" beside them holds the other's.
  --profile scene    Saves CPU profiles of an unminified build, and prints the functions with the most self time.
  --out folder       For screenshots and profiles. Default: bench/results.`;

export interface Options {
  readonly scenes: readonly SceneName[];
  readonly measuresHeap: boolean;
  readonly contenders: readonly ContenderName[];
  readonly clocks: readonly Clock[];
  readonly renderer: RendererName;
  readonly pages: number;
  readonly warmUpFrames: number;
  readonly json: boolean;
  readonly profile: SceneName | undefined;
  readonly out: string;
  readonly help: boolean;
}

function oneOf<T extends string>(known: readonly T[], name: string): T {
  const found = known.find((candidate) => candidate === name);
  if (!found) throw new Error(`"${name}" is not one of ${known.join(', ')}.`);
  return found;
}

function someOf<T extends string>(known: readonly T[], list: string | undefined): readonly T[] {
  return list === undefined ? known : [...new Set(list.split(','))].map((name) => oneOf(known, name));
}

function count(option: string, text: string, step: number): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) % step === 0) return Number(text);
  throw new Error(`${option} takes one of ${step}, ${2 * step}, ${3 * step} and so on, not "${text}".`);
}

export function readOptions(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      scenes: { type: 'string' },
      contenders: { type: 'string' },
      clocks: { type: 'string' },
      renderer: { type: 'string', default: 'webgl' },
      pages: { type: 'string', default: '3' },
      'warm-up': { type: 'string', default: String(WARM_UP_ROUND) },
      json: { type: 'boolean', default: false },
      profile: { type: 'string' },
      out: { type: 'string', default: 'bench/results' },
      help: { type: 'boolean', default: false },
    },
  });
  const { json, out, help } = values;
  const profile = values.profile === undefined ? undefined : oneOf(SCENE_NAMES, values.profile);
  if (profile && json) throw new Error('--profile has no --json output.');
  const chosen = someOf([...SCENE_NAMES, 'heap'], values.scenes);
  const contenders = someOf(CONTENDERS, values.contenders ?? (profile && 'ours'));
  return {
    scenes: chosen.filter((name) => name !== 'heap'),
    measuresHeap: chosen.includes('heap') && contenders.includes('ours') && !json,
    contenders,
    clocks: someOf(['timer', 'cpu'], values.clocks),
    renderer: oneOf(RENDERERS, values.renderer),
    pages: count('--pages', values.pages, 1),
    warmUpFrames: count('--warm-up', values['warm-up'], WARM_UP_ROUND),
    json,
    profile,
    out,
    help,
  };
}
