import { readFileSync } from 'node:fs';
import type { Setter } from '../src/api/builders/add-setters.ts';
import { BEHAVIOUR_SETTERS } from '../src/api/builders/BehaviourBuilder.ts';
import { BOX_SETTERS } from '../src/api/builders/BoxBuilder.ts';
import { EFFECT_SETTERS } from '../src/api/builders/EffectBuilder.ts';
import { LOOK_SETTERS } from '../src/api/builders/LookBuilder.ts';
import { BOOLEAN, DRAWN_TEXT } from '../src/markup/schema/value-types.ts';

const MARK = '// "npm run generate" writes the rest of this file from the schema.\n';

const SIZES = ['size', 'length', 'length or auto', 'lengths', 'margins', 'pixels'];
const NUMBERS_OR_TEXT = ['ratio', 'grid lines', 'factor'];

function plainType({ declaration: { type } }: Setter): string {
  if (type === BOOLEAN) return 'boolean';
  if (type === DRAWN_TEXT || NUMBERS_OR_TEXT.includes(type.name)) return 'string | number';
  if (type.keywords) return type.keywords.map((word) => `'${word}'`).join(' | ');
  return SIZES.includes(type.name) ? 'SizeValue' : type.name === 'number' ? 'number' : 'string';
}

/** An element's attributes can also be bound, or given by a parameter. */
function bindableType(setter: Setter): string {
  return `Value<${setter.declaration.type.name === 'keyword' ? `Keyword<'${setter.attribute}'>` : plainType(setter)}>`;
}

function declare(setter: Setter, typeOf: (setter: Setter) => string): string {
  const { method, attribute, declaration, word } = setter;
  if (word) return `  /** \`${attribute}="${word}"\` */\n  ${method}(): this;\n`;
  const doc = declaration.written ? `${declaration.doc} The default is \`${declaration.written}\`.` : declaration.doc;
  return `  /** ${doc} */\n  ${method}(value${declaration.type === BOOLEAN ? '?' : ''}: ${typeOf(setter)}): this;\n`;
}

function builderFile(name: string, setters: readonly Setter[], typeOf: (setter: Setter) => string): [string, string] {
  const path = `src/api/builders/${name}.ts`;
  const [handWritten] = readFileSync(path, 'utf8').split(MARK);
  const members = setters.map((setter) => declare(setter, typeOf)).join('');
  return [path, `${handWritten}${MARK}export interface ${name} {\n${members}}\n`];
}

/** The text of each builder that takes methods from the schema, with their types and docs, by its path. */
export function builderFiles(): Record<string, string> {
  return Object.fromEntries([
    builderFile('BoxBuilder', BOX_SETTERS, bindableType),
    builderFile('LookBuilder', LOOK_SETTERS, bindableType),
    builderFile('BehaviourBuilder', BEHAVIOUR_SETTERS, bindableType),
    builderFile('EffectBuilder', EFFECT_SETTERS, plainType),
  ]);
}
