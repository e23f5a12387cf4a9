import { attribute, type Declaration } from './table.js';
import { BOOLEAN, COLOR, FONT, IMAGE, keyword, NUMBER, SOUND, TEXT, type ValueType } from './value-types.js';

interface Declare<T, Written> {
  (): Declaration<T | undefined>;
  (initial: Written): Declaration<T>;
}

function declaring<T, Written extends string | number | boolean>(type: ValueType<T>): Declare<T, Written> {
  return ((initial?: Written) =>
    initial === undefined ? attribute(type, '') : attribute(type, '', String(initial))) as Declare<T, Written>;
}

/** Declares the parameters of a game's own effect or control, each with an optional default. */
export const parameter = {
  text: declaring<string, string>(TEXT),
  number: declaring<number, number>(NUMBER),
  boolean: declaring<boolean, boolean>(BOOLEAN),
  /** Written `#rgba`, read as `0xRRGGBBAA`. */
  color: declaring<number, string>(COLOR),
  image: declaring<string, string>(IMAGE),
  font: declaring<string, string>(FONT),
  sound: declaring<string, string>(SOUND),
  /** One of some words; the first is the default. */
  oneOf: <const K extends string>(...words: [K, ...K[]]): Declaration<K> => attribute(keyword(words), '', words[0]),
};
