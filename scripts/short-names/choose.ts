import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { foreignNames } from './foreign.ts';
import { surveySource } from './survey.ts';

const NOT_PARAMETER = /\b(?!(?<=[(,] ?)\w+\??:)\w+/g;
const XML_NAME = /(?<=(name|value)=")\w+/g;

const LETTERS = [...'etnriasoculdfhpmgvbyxwkjqz'];
const CAPITALS = LETTERS.map((letter) => letter.toUpperCase());
const PLAIN = [...LETTERS, ...CAPITALS, ...LETTERS.flatMap((second) => LETTERS.map((first) => first + second))];
/** For classes that a game may extend, or that extend Pixi's, so that no field of theirs meets one of ours. */
const MARKED = PLAIN.map((name) => `$${name}`);

function namesIn(file: string, pattern: RegExp): string[] {
  return readFileSync(file, 'utf8').match(pattern) ?? [];
}

/** A short name for each member that nothing outside the package can name. Unrelated classes use the same ones. */
export function chooseShortNames(root: string): Record<string, string> {
  const { owners, parents, loose, users, spelt, uses } = surveySource(root);
  const api = join(root, 'tests/public-api.txt');
  const publicClasses = namesIn(api, /(?<=\bclass )\w+/g);
  const promised = new Set([...namesIn(api, NOT_PARAMETER), ...namesIn(join(root, 'nifty.xsd'), XML_NAME)]);
  const isForeignIn = foreignNames(root);
  const ownersOf = (name: string): string[] => owners.get(name) ?? [];
  const lineOf = (type: string | undefined): string[] => (type ? [type, ...lineOf(parents.get(type))] : []);
  const extendsForeign = (type: string): boolean => lineOf(type).some((ancestor) => !parents.has(ancestor));
  const mayBeForeign = (name: string): boolean =>
    [...(users.get(name) ?? [])].some((file) => isForeignIn(file, name)) ||
    (ownersOf(name).some(extendsForeign) && isForeignIn(join(root, 'src/pixi/index.ts'), name));
  const mayMeet = (a: string, b: string): boolean =>
    loose.has(a) ||
    loose.has(b) ||
    ownersOf(a).some((x) => ownersOf(b).some((y) => lineOf(x).includes(y) || lineOf(y).includes(x)));

  const names = [...owners.keys()]
    .filter((name) => name.length > 2 && name !== 'constructor')
    .filter((name) => !promised.has(name) && !spelt.has(name) && !mayBeForeign(name))
    .sort((a, b) => (uses.get(b) ?? 0) - (uses.get(a) ?? 0));
  const holders = new Map<string, string[]>();
  const chosen: Record<string, string> = {};
  for (const name of names) {
    const pool = ownersOf(name).some((type) => publicClasses.includes(type) || extendsForeign(type)) ? MARKED : PLAIN;
    const short =
      pool.find(
        (it) => !uses.has(it) && !promised.has(it) && !holders.get(it)?.some((other) => mayMeet(name, other)),
      ) ?? name;
    holders.set(short, [...(holders.get(short) ?? []), name]);
    chosen[name] = short;
  }
  return chosen;
}
