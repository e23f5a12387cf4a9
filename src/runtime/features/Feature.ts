import type { Assets } from '../../assets/Assets.js';
import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import type { Animator } from '../../behaviour/animation/Animator.js';
import type { Registration } from '../../markup/definitions.js';
import type { ElementTree } from '../../tree/elements/ElementTree.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { BuiltIn } from '../../tree/expressions/Expression.js';
import type { Language } from '../../tree/expressions/Expressions.js';
import type { Layout } from '../../tree/layout/Layout.js';
import type { LayoutBox } from '../../tree/layout/LayoutBox.js';
import type { Library } from '../../tree/resolve/Library.js';
import type { EffectFactory } from '../effects/EffectFactory.js';
import type { Stage } from '../stage/Stage.js';

/** Reads the files that top-level tags of one name give. The load then applies the result along with its definitions. */
export type TagReader = (
  tags: readonly Registration[],
  context: { readonly locale: string; readonly assets: Assets; readonly diagnostics: Diagnostics },
) => Promise<(library: Library) => void>;

/** What a feature's attribute may work with. */
export interface FeatureContext {
  readonly tree: ElementTree;
  readonly stage: Stage;
  readonly animator: Animator;
  readonly diagnostics: Diagnostics;
  /** Whether the element's control reads the attribute, and so is the judge of its value. */
  isParameter(node: UiNode, name: string): boolean;
}

/** The kinds of thing that a feature can add. */
export interface Addition {
  tags: TagReader;
  /** Called for an element that has the attribute, whenever its attributes have been read. */
  attributes: (node: UiNode, context: FeatureContext) => void;
  effects: EffectFactory;
  layouts: Layout<LayoutBox>;
  /** By the sign that follows `${`. */
  languages: Language;
  functions: BuiltIn;
}

/** What a feature's module adds, by the names that markup uses. */
export type Additions = { readonly [Kind in keyof Addition]?: Readonly<Record<string, Addition[Kind]>> };

/** Code that a game downloads only when its markup first uses one of the names. */
export class Feature {
  /** Undefined until it has come. */
  additions: Additions | undefined;
  private loading: Promise<void> | undefined;

  constructor(
    /** For messages. */
    readonly title: string,
    readonly names: { readonly [Kind in keyof Addition]?: readonly string[] },
    private readonly download: () => Promise<Additions>,
  ) {}

  /** A download that has failed is tried again. */
  async load(): Promise<void> {
    this.loading ??= this.download().then((additions) => {
      this.additions = additions;
    });
    await this.loading.catch((cause: unknown) => {
      this.loading = undefined;
      throw cause;
    });
  }
}
