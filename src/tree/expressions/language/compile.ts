import { followPath, isOffered } from '../../../base/values/members.js';
import { MarkedText, plainText, unmarked } from '../../../base/values/plain-text.js';
import type { DisplayState, ElementState } from '../../../base/values/ui-state.js';
import type { Expression } from '../Expression.js';
import { PAYLOAD, pathReader } from '../paths.js';
import { CallSite } from './CallSite.js';
import { hasMember } from './parse.js';
import { type Group, partsOf, type Syntax, type SyntaxOf } from './syntax.js';

export type Reader = (expression: Expression) => unknown;

/** TypeScript takes operators for numbers alone. They work on whatever comes, as in JavaScript. */
type Operand = (expression: Expression) => number;

const BINARY: Readonly<Record<string, (left: Operand, right: Operand) => Reader>> = {
  '||': (left, right) => (at) => left(at) || right(at),
  '&&': (left, right) => (at) => left(at) && right(at),
  '??': (left, right) => (at) => left(at) ?? right(at),
  '==': (left, right) => (at) => left(at) === right(at),
  '!=': (left, right) => (at) => left(at) !== right(at),
  '<': (left, right) => (at) => left(at) < right(at),
  '<=': (left, right) => (at) => left(at) <= right(at),
  '>': (left, right) => (at) => left(at) > right(at),
  '>=': (left, right) => (at) => left(at) >= right(at),
  '+': (left, right) => (at) => add(left(at), right(at)),
  '-': (left, right) => (at) => left(at) - right(at),
  '*': (left, right) => (at) => left(at) * right(at),
  '/': (left, right) => (at) => left(at) / right(at),
  '%': (left, right) => (at) => left(at) % right(at),
  '**': (left, right) => (at) => left(at) ** right(at),
};

const UNARY: Readonly<Record<string, (operand: Operand) => Reader>> = {
  '!': (operand) => (at) => !operand(at),
  '-': (operand) => (at) => -operand(at),
  '+': (operand) => (at) => +operand(at),
};

const GROUPS: Readonly<Record<Group, (key: string, expression: Expression) => unknown>> = {
  THEME: (key, { world }) => world.definitions.themeValue(key),
  PROP: (key, { world }) => world.definitions.properties.get(key),
  ENV: (key, { world }) => world.definitions.environment.get(key),
  SELF: (key, { world, scope, row }) => world.surroundings.stateOf(scope, row)[key as keyof ElementState],
  DISPLAY: (key, { world }) => world.surroundings.display[key as keyof DisplayState],
};

/** These hand an operand on as their result, or as part of it. */
const PASSING = ['||', '&&', '??', '+'];

export function markedText(value: unknown): string {
  return value instanceof MarkedText ? value.marked : plainText(String(value));
}

function add(left: unknown, right: unknown): unknown {
  if (left instanceof MarkedText || right instanceof MarkedText)
    return MarkedText.of(markedText(left) + markedText(right));
  return (left as number) + (right as number);
}

/** Turns a tree into closures, which all the elements that have the expression share. */
export class Compiler {
  private calls = 0;

  /** `isShown` is for a part whose value can become the text on show, and so may keep its colour codes. */
  compile(syntax: Syntax, isShown = false): Reader {
    switch (syntax.kind) {
      case 'literal':
        return () => syntax.value;
      case 'array': {
        const items = syntax.items.map((item) => this.compile(item));
        return (at) => items.map((item) => item(at));
      }
      case 'path':
        return pathReader(syntax.names);
      case 'parameter':
        return ({ world, site }) => world.definitions.parameterValue(syntax.name, site);
      case 'group':
        return this.group(syntax);
      case 'member':
        return this.member(syntax);
      case 'call':
        return this.call(syntax, isShown);
      case 'unary':
        return UNARY[syntax.operator]?.(this.compile(syntax.operand) as Operand) as Reader;
      case 'binary':
        return this.binary(syntax, isShown);
      case 'choice': {
        const [test, yes, no] = [
          this.compile(syntax.test),
          this.compile(syntax.yes, isShown),
          this.compile(syntax.no, isShown),
        ];
        return (at) => (test(at) ? yes(at) : no(at));
      }
    }
  }

  private binary({ operator, left, right }: SyntaxOf<'binary'>, isShown: boolean): Reader {
    const operand = (syntax: Syntax): Operand => this.compile(syntax, isShown && PASSING.includes(operator)) as Operand;
    // `===` and `!==` are what `==` and `!=` are here.
    return BINARY[operator.slice(0, 2)]?.(operand(left), operand(right)) as Reader;
  }

  private group(syntax: SyntaxOf<'group'>): Reader {
    const [keyOf, read] = [this.compile(syntax.key), GROUPS[syntax.group]];
    return (at) => {
      const key = String(keyOf(at));
      return hasMember(syntax.group, key) ? read(key, at) : undefined;
    };
  }

  private member(syntax: SyntaxOf<'member'>): Reader {
    const [objectOf, keyOf] = [this.compile(syntax.object), this.compile(syntax.key)];
    return (at) => {
      const object = objectOf(at);
      // The key becomes text once, so what is checked is what is read.
      const key = String(keyOf(at));
      return isOffered(key) ? followPath(object, [key]) : undefined;
    };
  }

  private call(syntax: SyntaxOf<'call'>, isShown: boolean): Reader {
    const slot = this.calls++;
    const args = syntax.args.map((arg) => this.compile(arg, syntax.name === 't'));
    const roots = partsOf(syntax).flatMap((part) => (part.kind === 'path' ? [part.names[0]] : []));
    const takesPayload = roots.includes(PAYLOAD);
    return (at) => {
      // The game's rules are not asked about nothing: a drag that is not under way, or the row that a list only measures.
      const { row } = at;
      if (takesPayload && at.world.surroundings.payload === undefined) return undefined;
      if (row && row.index < 0 && row.item === undefined && roots.includes(row.name)) return undefined;
      at.memory ??= [];
      at.memory[slot] ??= new CallSite(syntax, args, at);
      const result = (at.memory[slot] as CallSite).call();
      return isShown ? result : unmarked(result);
    };
  }
}
