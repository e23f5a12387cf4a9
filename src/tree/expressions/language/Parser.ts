import jsep from 'jsep';
import { LIMITS } from '../../../base/diagnostics/limits.js';

/** The tree that jsep makes, with the places that `Parser` adds. */
export type Parsed = jsep.CoreExpression & { readonly at?: number };

/** The steps that jsep documents for its plugins. Its types lack the class that has them. */
interface Steps {
  index: number;
  readonly expr: string;
  gobbleSpaces(): void;
  gobbleExpression(): Parsed | false;
  gobbleBinaryOp(): string | false;
  gobbleToken(): Parsed | false;
  gobbleTokenProperty(node: Parsed): Parsed;
  gobbleNumericLiteral(): Parsed;
  gobbleStringLiteral(): Parsed;
  gobbleIdentifier(): Parsed;
  gobbleArguments(closing: number): Parsed[];
  throwError(message: string): never;
}

const { Jsep } = jsep as unknown as { Jsep: new (source: string) => Steps };

const WORDS: Readonly<Record<string, string>> = { lt: '<', le: '<=', gt: '>', ge: '>=', and: '&&', or: '||' };
const WORD = /(lt|le|gt|ge|and|or)(?![\p{L}\p{N}_$])/uy;
const NOT = /not(?![\p{L}\p{N}_$])/uy;
const ASSIGNMENT = /\+\+|--|(?:[-+*/%]|\*\*|&&|\|\||\?\?)?=(?!=)/y;
const BITWISE = /^([&|^]|<<|>>>?)$/;
const PARAMETER = /\$\(([\p{L}_][\p{L}\p{N}_-]*)\)/uy;
const NUMBER = /0x[\da-f_]+|0b[01_]+|0o[0-7_]+|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[+-]?\d+)?/iy;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|(.))/gs;
const CONTROLS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' };

/**
 * jsep with word operators, places, limits, and JavaScript's numbers and escapes. A subclass, because operators and
 * plugins that are registered with jsep would reach every other user of it in the page.
 */
export class Parser extends Jsep {
  private depth = 0;

  /** Throws an error with a `description` and an `index`, as jsep does. */
  parseWhole(): Parsed {
    if (this.expr.length > LIMITS.expressionLength)
      this.throwError(`It passes the limit of ${LIMITS.expressionLength} characters. Move it into a method`);
    const parsed = this.required();
    return this.index < this.expr.length ? this.unexpected() : parsed;
  }

  override gobbleExpression(): Parsed | false {
    return this.nested(() => super.gobbleExpression());
  }

  override gobbleBinaryOp(): string | false {
    this.gobbleSpaces();
    this.refuseAssignment();
    const word = this.take(WORD)?.[0];
    const operator = word ? (WORDS[word] as string) : super.gobbleBinaryOp();
    if (!operator || !BITWISE.test(operator)) return operator;
    this.index -= operator.length;
    return this.throwError(`There is no operator "${operator}". Did you mean "and" or "or"?`);
  }

  override gobbleToken(): Parsed | false {
    this.gobbleSpaces();
    this.refuseAssignment();
    const at = this.index;
    const operator = this.take(NOT) ? '!' : this.take(/[-+!]/y)?.[0];
    if (operator) {
      const argument = this.nested(() => this.gobbleToken()) || this.unexpected();
      return { type: 'UnaryExpression', operator, argument, prefix: true };
    }
    const parameter = this.take(PARAMETER)?.[0];
    if (parameter) return this.gobbleTokenProperty({ type: 'Identifier', name: parameter, at });
    if (this.expr[at] === '~') this.unexpected();
    const token = super.gobbleToken();
    return token && { at, ...token };
  }

  override gobbleIdentifier(): Parsed {
    const at = this.index;
    return { ...super.gobbleIdentifier(), at };
  }

  override gobbleNumericLiteral(): Parsed {
    const raw = this.take(NUMBER)?.[0] ?? this.unexpected();
    return { type: 'Literal', value: Number(raw.replaceAll('_', '')), raw };
  }

  override gobbleStringLiteral(): Parsed {
    const { raw } = super.gobbleStringLiteral() as jsep.Literal;
    const value = raw
      .slice(1, -1)
      .replace(ESCAPE, (_, long?: string, short?: string, letter = '') =>
        letter ? (CONTROLS[letter] ?? letter) : String.fromCharCode(Number.parseInt(long ?? short ?? '', 16)),
      );
    return { type: 'Literal', value, raw };
  }

  /** jsep's own lets the commas be left out. */
  override gobbleArguments(closing: number): Parsed[] {
    const items: Parsed[] = [];
    for (this.gobbleSpaces(); this.expr.charCodeAt(this.index) !== closing; this.gobbleSpaces()) {
      items.push(this.required());
      if (!this.take(/,/y) && this.expr.charCodeAt(this.index) !== closing)
        this.throwError(`Expected "," or "${String.fromCharCode(closing)}"`);
    }
    this.index++;
    return items;
  }

  private required(): Parsed {
    return this.gobbleExpression() || this.unexpected();
  }

  private unexpected(): never {
    const next = this.expr[this.index];
    return this.throwError(next === undefined ? 'A value is missing' : `Unexpected "${next}"`);
  }

  private refuseAssignment(): void {
    ASSIGNMENT.lastIndex = this.index;
    if (ASSIGNMENT.test(this.expr)) this.throwError('An expression cannot assign. To compare, write "=="');
  }

  private nested<T>(parse: () => T): T {
    if (++this.depth > LIMITS.expressionDepth)
      this.throwError(`It is nested past the limit of ${LIMITS.expressionDepth} levels`);
    const parsed = parse();
    this.depth--;
    return parsed;
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.index;
    const match = pattern.exec(this.expr) ?? undefined;
    if (match) this.index = pattern.lastIndex;
    return match;
  }
}
