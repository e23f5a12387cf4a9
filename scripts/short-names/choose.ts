import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, surveySource } from './survey.ts';

/** Whose objects the source works with. The compiler's packages declare JavaScript's own and the DOM's. */
const FOREIGN = [
  ...['@typescript', '@types/node', 'pixi.js/lib', 'vite/dist', 'rolldown/dist'],
  ...['@napi-rs/canvas', 'dot-properties', 'fast-xml-parser', 'image-meta', 'yoga-layout'],
];
const DECLARED = /(?<=(?:^|[{;,]) *(?:(?:abstract|get|private|protected|readonly|set|static) )*)\w+(?=\??[(:<;])/gm;

const LETTERS = [...'etnriasoculdfhpmgvbyxwkjqz'];
const CAPITALS = LETTERS.map((letter) => letter.toUpperCase());
/** No member that keeps its name is this short and starts with a capital. */
const PLAIN = [...CAPITALS, ...LETTERS.flatMap((second) => CAPITALS.map((first) => first + second))];
/** For classes that a game may extend, so that no field of the game's meets one of ours. */
const MARKED = [...LETTERS, ...PLAIN].map((name) => `$${name}`);

function namesIn(file: string, pattern: RegExp): string[] {
  return readFileSync(file, 'utf8').match(pattern) ?? [];
}

/** A short name for each member that nothing outside the package can name. Unrelated classes use the same ones. */
export function chooseShortNames(root: string): Record<string, string> {
  const { owners, parents, loose, shared, spelt, uses } = surveySource(root);
  const api = join(root, 'tests/public-api.txt');
  const publicClasses = namesIn(api, /(?<=\bclass )\w+/g);
  const promised = new Set([...namesIn(api, /\w+/g), ...namesIn(join(root, 'nifty.xsd'), /(?<=(name|value)=")\w+/g)]);
  const foreign = new Set(
    FOREIGN.flatMap((name) => filesIn(join(root, 'node_modules', name), /\.d\.m?ts$/)).flatMap((file) =>
      namesIn(file, DECLARED),
    ),
  );
  const ownersOf = (name: string): string[] => owners.get(name) ?? [];
  const lineOf = (type: string | undefined): string[] => (type ? [type, ...lineOf(parents.get(type))] : []);
  const extendsForeign = (type: string): boolean => lineOf(type).some((ancestor) => !parents.has(ancestor));
  const mayBeForeign = (name: string): boolean =>
    foreign.has(name) && (shared.has(name) || ownersOf(name).some(extendsForeign));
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
    const pool = ownersOf(name).some((type) => publicClasses.includes(type)) ? MARKED : PLAIN;
    const short = pool.find((it) => !holders.get(it)?.some((other) => mayMeet(name, other))) ?? name;
    holders.set(short, [...(holders.get(short) ?? []), name]);
    chosen[name] = short;
  }
  return chosen;
}
