import { type Diagnostics, placeWithin } from '../../base/diagnostics/Diagnostics.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { type Embedded, expressionsIn } from '../../base/values/embedded.js';
import { type Binding, type ExpressionUse, NONE, type Watched } from '../../markup/definitions.js';
import type { Scope, Site } from '../resolve/Scope.js';
import { wholeParameter } from '../resolve/whole-parameter.js';
import { type Definitions, Expression, type Formula, type Surroundings, type World } from './Expression.js';
import { PAYLOAD, parsePath, pathFormula, rowNamed } from './paths.js';

/** Reads `${= …}`. It is a download of its own. */
export interface Language {
  /** Undefined for one with a mistake, which is reported. `site` is at its first character. */
  read(embedded: Embedded, site: Pick<Site, 'place'>, diagnostics: Diagnostics): Formula | undefined;
  /** Reports what is wrong in an attribute that may never be built. `null` is for a screen that has no controller. */
  check(use: ExpressionUse, controller: object | null | undefined, diagnostics: Diagnostics): void;
}

export interface ExpressionHost extends Surroundings {
  /** Undefined while it is on its way, after which `retry` is called. */
  language(site: Site, retry: () => void): Language | undefined;
}

/** An element keeps its expressions, with their last values, when it is resolved anew. */
const MOST_KEPT = 256;

export function expressionsOf(scope: Scope): readonly Expression[] {
  return (scope.expressions ?? NONE) as readonly Expression[];
}

/** Binds expressions, and `${BIND…}` as the simplest of them, to the places where they are written. */
export class Expressions implements World {
  /** Lets tools, which run without the game, hear of each one in place of running it. */
  standIn: ((expression: Expression) => Binding) | undefined;
  private readonly paths = new Map<string, Formula>();

  constructor(
    readonly definitions: Definitions,
    readonly surroundings: ExpressionHost,
    readonly diagnostics: Diagnostics,
  ) {}

  bindPath(text: string, site: Site): Binding | undefined {
    const path = this.paths.has(text) ? undefined : parsePath(text);
    if (path) this.paths.set(text, pathFormula(path));
    const formula = this.paths.get(text);
    if (formula) return this.bind(formula, site);
    const hint = 'Write names with dots between, or an expression: ${= …}.';
    this.diagnostics.warn(`"${text}" is not a path that markup may follow. ${hint}`, site.place());
    return undefined;
  }

  /** Undefined for one with a mistake. */
  bindEmbedded(embedded: Embedded, around: Site): Binding | undefined {
    const site = { ...around, place: () => placeWithin(around.place(), embedded.offset) };
    let late: Binding | undefined;
    const language = this.surroundings.language(site, () => {
      late = this.bindEmbedded(embedded, around);
    });
    // A file waits for the language. A builder cannot, and has no value until then.
    if (!language) return { get: () => late?.get(), set: (value) => late?.set?.(value), keepsType: true };
    const formula = language.read(embedded, site, this.diagnostics);
    return formula && this.bind(formula, site);
  }

  /** For an attribute that is one value and no text, as `test` and `each` are. Anything else is warned of. */
  bindWhole(name: string, { value, place }: Watched, { scope, row }: Pick<Site, 'scope' | 'row'>): Binding | undefined {
    const site = { scope, row, attribute: name, place: () => place };
    if (typeof value === 'function') {
      const { surroundings } = this;
      const read = ({ row }: Expression): unknown => value(surroundings.stateOf(scope, row), surroundings.display);
      return new Expression({ text: 'A function', names: [], keepsType: true, read }, site, this);
    }
    const text = value.trim();
    const parameter = wholeParameter(text);
    if (parameter) return { get: () => this.definitions.parameterValue(parameter, site) };
    if (text === 'true' || text === 'false') return { get: () => text === 'true' };
    const path = /^\$\{BIND\.([^}]*)\}$/.exec(text)?.[1];
    if (path !== undefined) return this.bindPath(path, site);
    const [embedded] = expressionsIn(value);
    if (embedded && value.slice(embedded.start, embedded.end).trim() === text) return this.bindEmbedded(embedded, site);
    this.diagnostics.warn(`"${name}" must be one \${= expression} or \${BIND.path}.`, place);
    return undefined;
  }

  private bind(formula: Formula, site: Site): Binding {
    const { scope, attribute, row } = site;
    // The blocks in the rows of a repeat share a scope.
    const kept = row ? [] : expressionsOf(scope);
    let expression = kept.find((other) => other.formula === formula && other.site.attribute === attribute);
    if (!expression) {
      expression = new Expression(formula, site, this);
      if (!row) scope.expressions = [...kept.slice(-MOST_KEPT), expression];
    }
    this.checkNames(expression, site);
    formula.check?.(expression);
    return this.standIn?.(expression) ?? expression;
  }

  private checkNames({ formula, row, scope }: Expression, site: Site): void {
    const { controller } = scope.owner;
    for (const { name, at } of formula.names) {
      if (!controller || name in controller || name === PAYLOAD || rowNamed(name, row)) continue;
      const known = Object.keys(controller);
      for (let outer = row; outer; outer = outer.outer) known.push(outer.name);
      const place = formula.keepsType ? placeWithin(site.place(), at) : site.place();
      this.diagnostics.warn(`The controller has no property "${name}".${suggest(name, known)}`, place);
    }
  }
}
