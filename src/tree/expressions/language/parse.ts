import type jsep from 'jsep';
import { suggest } from '../../../base/diagnostics/suggest.js';
import { isOffered } from '../../../base/values/members.js';
import { type Parsed, Parser } from './Parser.js';
import { fixedText, GROUPS, type Group, type Syntax } from './syntax.js';

/** What is wrong with an expression, and at which of its characters. */
export interface Mistake {
  readonly kind: 'mistake';
  readonly message: string;
  readonly at: number;
}

const CONSTANTS = new Map([
  ['undefined', undefined],
  ['NaN', Number.NaN],
  ['Infinity', Number.POSITIVE_INFINITY],
]);

const MEMBERS: Partial<Record<Group, readonly string[]>> = {
  SELF: ['hovered', 'pressed', 'focused', 'disabled', 'index', 'offScreen', 'bearing'],
  DISPLAY: ['width', 'height', 'isPortrait', 'device', 'locale'],
};

export function hasMember(group: Group, key: string): boolean {
  return MEMBERS[group]?.includes(key) ?? true;
}

export function parse(source: string): Syntax | Mistake {
  try {
    return convert(new Parser(source).parseWhole());
  } catch (cause) {
    const { description, index = 0 } = cause as { description?: string; index?: number };
    if (description === undefined) throw cause;
    return { kind: 'mistake', message: description.replace(/(?<![.?])$/, '.'), at: index };
  }
}

function refuse(description: string, { at }: Parsed): never {
  throw Object.assign(new Error(description), { description, index: at });
}

function groupOf(parsed: Parsed): Group | undefined {
  return GROUPS.find((group) => parsed.type === 'Identifier' && parsed.name === group);
}

function offered(name: string, parsed: Parsed): string {
  return isOffered(name) ? name : refuse(`Markup may not reach "${name}"`, parsed);
}

function convert(expression: jsep.Expression | null): Syntax {
  const parsed = expression as Parsed;
  switch (parsed.type) {
    case 'Literal':
      return { kind: 'literal', value: parsed.value };
    case 'ArrayExpression':
      return { kind: 'array', items: parsed.elements.map(convert) };
    case 'Identifier':
      return convertName(parsed);
    case 'MemberExpression':
      return convertMember(parsed);
    case 'CallExpression': {
      const callee = parsed.callee as Parsed;
      if (callee.type !== 'Identifier')
        refuse(
          "Only the controller's methods and the built-in functions can be called",
          (callee.property ?? parsed) as Parsed,
        );
      return {
        kind: 'call',
        name: offered(callee.name, callee),
        args: parsed.arguments.map(convert),
        at: callee.at ?? 0,
      };
    }
    case 'UnaryExpression':
      return { kind: 'unary', operator: parsed.operator, operand: convert(parsed.argument) };
    case 'BinaryExpression':
      return { kind: 'binary', operator: parsed.operator, left: convert(parsed.left), right: convert(parsed.right) };
    case 'ConditionalExpression':
      return {
        kind: 'choice',
        test: convert(parsed.test),
        yes: convert(parsed.consequent),
        no: convert(parsed.alternate),
      };
    case 'ThisExpression':
      return refuse('There is no "this". Write the name alone', parsed);
    default:
      return refuse('An operator is missing between these values', parsed);
  }
}

function convertName(parsed: jsep.Identifier & Parsed): Syntax {
  const { name, at = 0 } = parsed;
  if (name.startsWith('$(')) return { kind: 'parameter', name: name.slice(2, -1) };
  if (CONSTANTS.has(name)) return { kind: 'literal', value: CONSTANTS.get(name) };
  if (groupOf(parsed)) refuse(`${name} is no value by itself. Write ${name}.name`, parsed);
  return { kind: 'path', names: [offered(name, parsed)], at };
}

function convertMember({ object: holder, property, computed }: jsep.MemberExpression): Syntax {
  const written = property as Parsed;
  const key: Syntax = computed ? convert(written) : { kind: 'literal', value: written.name };
  const name = fixedText(key);
  if (name !== undefined) offered(name, written);
  const group = groupOf(holder as Parsed);
  if (group && name !== undefined && !hasMember(group, name))
    refuse(
      `${group} has no "${name}".${suggest(name, MEMBERS[group] ?? []) || ` It has ${MEMBERS[group]?.join(', ')}`}`,
      written,
    );
  if (group) return { kind: 'group', group, key, at: written.at ?? 0 };
  const object = convert(holder);
  if (object.kind === 'path' && name !== undefined) return { ...object, names: [...object.names, name] };
  return { kind: 'member', object, key };
}
