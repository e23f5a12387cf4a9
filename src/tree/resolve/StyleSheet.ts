import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import { LIMITS } from '../../base/diagnostics/limits.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import {
  type Attributes,
  type Decorated,
  dictionary,
  type StyleDefinition,
  type When,
} from '../../markup/definitions.js';
import type { Library } from './Library.js';

/** A style with its bases folded in. */
export interface FlatStyle extends Decorated {
  /** The styles that went into it, the strongest first. */
  readonly chain: readonly StyleDefinition[];
}

/** Each hint compares a name with every style, and past this many typos the cause lies elsewhere. */
const MOST_HINTS = 100;

function without(taken: Attributes, when: When): When {
  const kept = Object.entries(when.attributes).filter(([name]) => taken[name] === undefined);
  return { ...when, attributes: dictionary(Object.fromEntries(kept)) };
}

/** Folds styles with their bases, once each. Made anew whenever a style or theme value changes. */
export class StyleSheet {
  private readonly folded = new Map<string, FlatStyle | undefined>();
  private readonly hints = new Map<string, string>();
  private readonly families: Set<string>;

  constructor(
    private readonly library: Library,
    private readonly diagnostics: Diagnostics,
    private readonly themeValue: (id: string) => string | undefined,
  ) {
    this.families = new Set([...library.styles.keys()].map((id) => id.split('#')[0] as string));
  }

  /** A name such as `nifty-button` may stand for its parts alone. */
  knows(name: string): boolean {
    return this.families.has(name) || this.library.styles.has(name);
  }

  unknown(name: string): string {
    if (!this.hints.has(name) && this.hints.size < MOST_HINTS) {
      this.hints.set(name, suggest(name, [...this.families, ...this.library.styles.keys()]));
    }
    return `Unknown style "${name}".${this.hints.get(name) ?? ''}`;
  }

  get(name: string): FlatStyle | undefined {
    if (!this.folded.has(name)) this.folded.set(name, this.fold(this.chainOf(this.find(name))));
    return this.folded.get(name);
  }

  /** Several styles as one; the first is the strongest. */
  layered(names: readonly string[]): FlatStyle | undefined {
    const key = names.join(' ');
    if (!this.folded.has(key)) this.folded.set(key, this.fold(names.flatMap((name) => this.get(name)?.chain ?? [])));
    return this.folded.get(key);
  }

  /** A part that a style leaves undefined is that part of the style's base. */
  private find(name: string): StyleDefinition | undefined {
    const { styles } = this.library;
    const hash = name.indexOf('#');
    if (styles.has(name) || hash <= 0) return styles.get(name);
    const bases = this.chainOf(styles.get(name.slice(0, hash))).map(({ base }) => base);
    return bases.map((base) => styles.get(base + name.slice(hash))).find(Boolean);
  }

  private chainOf(first: StyleDefinition | undefined): StyleDefinition[] {
    const chain: StyleDefinition[] = [];
    for (let style = first; style; style = style.base ? this.library.styles.get(style.base) : undefined) {
      const place = chain.at(-1)?.basePlace;
      if (chain.includes(style)) {
        const ids = [...chain.slice(chain.indexOf(style)), style].map(({ id }) => id);
        this.diagnostics.error(`Base styles form a cycle: ${ids.join(' → ')}.`, place);
        break;
      }
      if (chain.length >= LIMITS.depth) {
        this.diagnostics.error(`Base styles pass the limit of ${LIMITS.depth} levels.`, place);
        break;
      }
      if (style.base && !this.knows(style.base)) this.diagnostics.warn(this.unknown(style.base), style.basePlace);
      chain.push(style);
    }
    return chain;
  }

  private fold(chain: readonly StyleDefinition[]): FlatStyle | undefined {
    if (chain.length === 0) return undefined;
    let { attributes, interact, bindings }: Omit<Decorated, 'effects'> = { attributes: dictionary() };
    let whens: When[] | undefined;
    for (const style of chain) {
      // What a style says wins over the `<when>`s of its base.
      if (style.whens) whens = [...style.whens.map((when) => without(attributes, when)), ...(whens ?? [])];
      attributes = dictionary(style.attributes, attributes);
      if (style.interact) interact = dictionary(style.interact, interact);
      if (style.bindings) bindings = dictionary(style.bindings, bindings);
    }
    const effects = chain
      .toReversed()
      .flatMap((style) => style.effects)
      .map((effect) => ({ ...effect, attributes: this.themed(effect.attributes) }));
    return { chain, attributes: this.themed(attributes), interact, bindings, effects, whens };
  }

  /** Theme values are filled in here, once per style, so that elements can share the result. */
  private themed(attributes: Attributes): Attributes {
    const filled = dictionary<string>();
    for (const name in attributes) {
      filled[name] = attributes[name]?.replace(
        /(?<!\\)\$\{THEME\.([^{}]*)\}/g,
        (all, id) => this.themeValue(id) ?? all,
      );
    }
    return filled;
  }
}
