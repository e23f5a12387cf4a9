import type { ValueType } from '../../markup/schema/value-types.js';

const DECIMAL = '[+\\-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([eE][+\\-]?[0-9]+)?';
const NUMBER = `${DECIMAL}[fF]?`;
const LENGTH = `${DECIMAL}\\s*([pP][xX]|%[wWhH]?)?`;
const COLOR = '#([0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})';

/** XSD patterns have no flag for it. */
function anyCase(word: string): string {
  return word.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);
}

function oneToFour(item: string): string {
  return `${item}(\\s*,\\s*${item}){0,3}`;
}

function imageMode(name: string, numbers: number): string {
  return `${anyCase(name)}\\s*:\\s*[0-9]+(\\s*,\\s*[0-9]+){${numbers - 1}}`;
}

const POSITIVE = '\\+?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([eE][+\\-]?[0-9]+)?[fF]?';
const BREADTH = `(([0-9]+(\\.[0-9]*)?|\\.[0-9]+)(${anyCase('px|%|fr')})?|${anyCase('auto|min-content|max-content')})`;
const TRACK = `(${BREADTH}|${anyCase('minmax')}\\(\\s*${BREADTH}\\s*,\\s*${BREADTH}\\s*\\))`;
const TRACKS = `${TRACK}(\\s+${TRACK})*`;
const REPEAT = `${anyCase('repeat')}\\(\\s*([0-9]+|${anyCase('auto-fill|auto-fit')})\\s*,\\s*${TRACKS}\\s*\\)`;
const GRID_EDGE = `(${anyCase('auto')}|(${anyCase('span')}\\s+)?[+\\-]?[0-9]+)`;

const STOPS = `\\s*${COLOR}(\\s+${DECIMAL}%)?\\s*(,\\s*${COLOR}(\\s+${DECIMAL}%)?\\s*)+`;

/** By the name of a value type, what its `parse` takes. A type that is not here takes any text. */
const PATTERNS: Readonly<Record<string, readonly string[]>> = {
  number: [NUMBER],
  pixels: [`${NUMBER}\\s*([pP][xX])?`],
  factor: [`${NUMBER}\\s*%?`],
  length: [LENGTH],
  lengths: [oneToFour(`(${LENGTH})?`)],
  'length or auto': [LENGTH, anyCase('auto')],
  margins: [oneToFour(`(${LENGTH}|${anyCase('auto')})?`)],
  ratio: [`${POSITIVE}(\\s*/\\s*${POSITIVE})?`],
  tracks: [TRACKS],
  'track list': [anyCase('none'), `(${TRACK}|${REPEAT})(\\s+(${TRACK}|${REPEAT}))*`],
  'grid lines': [`${GRID_EDGE}(\\s*/\\s*${GRID_EDGE})?`],
  size: [LENGTH, '\\*', ...['sum', 's', 'max', 'm', 'default', 'd'].map(anyCase)],
  color: [COLOR],
  colors: [oneToFour(COLOR)],
  gradient: [`${anyCase('linear')}\\((\\s*${DECIMAL}(deg)?\\s*,)?${STOPS}\\)`, `${anyCase('radial')}\\(${STOPS}\\)`],
  point: [`(${LENGTH})?(\\s*,\\s*(${LENGTH})?)?`],
  alpha: [COLOR, '#[0-9a-fA-F]{1,2}'],
  'image area': [anyCase('fullimage'), imageMode('subImage', 4), imageMode('sprite', 3)],
  'render strategy': [anyCase('resize|direct|repeat'), imageMode('nine-part', 12)],
  'image mode': [
    anyCase('normal'),
    ...Object.entries({
      resize: 12,
      subImage: 4,
      subImageDirect: 4,
      'subImage-resize': 16,
      repeat: 4,
      sprite: 3,
      'sprite-resize': 15,
    }).map(([name, numbers]) => imageMode(name, numbers)),
  ],
};

/** Empty text counts as absent, and parameters and variables are filled in later. */
export const DEFERRED_PATTERNS = ['\\s*', '$[\\p{L}_][\\p{L}\\p{N}_\\-]*', '[\\s\\S]*$[({][\\s\\S]*'];

/** Undefined for a type that takes any text. */
export function patternsOf({ name, keywords }: ValueType<unknown>): string[] | undefined {
  return (keywords?.map(anyCase) ?? PATTERNS[name])?.map((pattern) => `\\s*(${pattern})\\s*`);
}
