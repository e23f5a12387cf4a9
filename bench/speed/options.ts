import { parseArgs } from 'node:util';
import { CONTENDERS, type ContenderName, SCENE_NAMES, type SceneName } from '../protocol.js';

export const USAGE = `npm run --silent bench -- [options]

  --scenes a,b       Of ${SCENE_NAMES.join(', ')} and heap. Default: all.
  --contenders a,b   Of ${CONTENDERS.join(', ')}. Default: all; with --profile, ours.
  --pages n          Fresh pages for each scene and contender. Default: 3.
  --json             Prints { "scene": { "ours": ms, "peer": ms, "bare": ms } } and nothing else.
  --profile scene    Saves CPU profiles of an unminified build, and prints the functions with the most self time.
  --out folder       For screenshots and profiles. Default: bench/results.`;

export interface Options {
  readonly scenes: readonly SceneName[];
  readonly measuresHeap: boolean;
  readonly contenders: readonly ContenderName[];
  readonly pages: number;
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

export function readOptions(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      scenes: { type: 'string' },
      contenders: { type: 'string' },
      pages: { type: 'string', default: '3' },
      json: { type: 'boolean', default: false },
      profile: { type: 'string' },
      out: { type: 'string', default: 'bench/results' },
      help: { type: 'boolean', default: false },
    },
  });
  const { json, out, help } = values;
  if (!/^[1-9]\d*$/.test(values.pages)) throw new Error(`--pages takes a whole number from 1, not "${values.pages}".`);
  const profile = values.profile === undefined ? undefined : oneOf(SCENE_NAMES, values.profile);
  if (profile && json) throw new Error('--profile has no --json output.');
  const chosen = someOf([...SCENE_NAMES, 'heap'], values.scenes);
  const contenders = someOf(CONTENDERS, values.contenders ?? (profile && 'ours'));
  return {
    scenes: chosen.filter((name) => name !== 'heap'),
    measuresHeap: chosen.includes('heap') && contenders.includes('ours') && !json,
    contenders,
    pages: Number(values.pages),
    json,
    profile,
    out,
    help,
  };
}
