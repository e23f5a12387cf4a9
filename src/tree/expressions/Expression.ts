import { type Diagnostics, type Place, placeWithin } from '../../base/diagnostics/Diagnostics.js';
import type { DisplayState, ElementState } from '../../base/values/ui-state.js';
import type { Binding } from '../../markup/definitions.js';
import type { Row, Scope, Site } from '../resolve/Scope.js';

/** An expression, read once for all the elements that have it. */
export interface Formula {
  /** As it is written, with its braces. */
  readonly text: string;
  /** The names in it that are a row's or the controller's, and where each stands. */
  readonly names: readonly { readonly name: string; readonly at: number }[];
  readonly keepsType: boolean;
  read(expression: Expression): unknown;
  /** Only a path has this. */
  write?(expression: Expression, value: unknown): void;
  /** Warns of the functions, theme values and messages that are not there for one element. */
  check?(expression: Expression): void;
}

export type BuiltIn = (args: readonly unknown[], expression: Expression, at: number) => unknown;

/** What the running UI tells expressions. */
export interface Surroundings {
  readonly display: DisplayState;
  /** Undefined while nothing is dragged. */
  readonly payload: unknown;
  stateOf(scope: Scope, row: Row | undefined): ElementState;
  /** A built-in function that is a download of its own. Undefined until it has come. */
  builtIn(name: string, site: Site): BuiltIn | undefined;
}

/** What the author has defined. */
export interface Definitions {
  /** Rises when bundles or the locale may have changed. */
  readonly revision: number;
  readonly properties: ReadonlyMap<string, string>;
  readonly environment: ReadonlyMap<string, string>;
  themeValue(id: string): string | undefined;
  /** The text of `${kind.key}`, with a warning if there is none. */
  lookUp(kind: string, key: string, site: Site): string | undefined;
  parameterValue(name: string, site: Site): unknown;
}

export interface World {
  readonly definitions: Definitions;
  readonly diagnostics: Diagnostics;
  readonly surroundings: Surroundings;
}

/** A formula on one element. If it throws, that is reported once, and it keeps its last value. */
export class Expression implements Binding {
  last: unknown;
  /** What its formula remembers between frames. */
  lastMade: unknown;
  memory: unknown[] | undefined;
  readonly scope: Scope;
  readonly set: Binding['set'];
  private readonly ownRow: Row | undefined;
  private hasThrown = false;

  constructor(
    readonly formula: Formula,
    readonly site: Site,
    readonly world: World,
  ) {
    this.scope = site.scope;
    this.ownRow = site.row;
    this.set = formula.write && ((value) => formula.write?.(this, value));
  }

  get keepsType(): boolean {
    return this.formula.keepsType;
  }

  get row(): Row | undefined {
    return this.ownRow ?? this.scope.row;
  }

  get(): unknown {
    try {
      this.last = this.formula.read(this);
    } catch (cause) {
      const what = this.keepsType ? 'An expression' : 'A binding';
      if (!this.hasThrown) this.world.diagnostics.threw(what, this.site.place(), cause, 'once there');
      this.hasThrown = true;
    }
    return this.last;
  }

  /** For a handler, which must not be called with an old value. */
  asArgument(): Binding {
    return { get: () => this.formula.read(this), keepsType: this.keepsType };
  }

  /** The place of a character in it. */
  placeAt(offset: number): Place | undefined {
    return placeWithin(this.site.place(), offset);
  }
}
