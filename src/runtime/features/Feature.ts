import type { Assets } from '../../assets/Assets.js';
import type { Font } from '../../assets/fonts/Font.js';
import type { Clock } from '../../base/Clock.js';
import type { Diagnostics, Place } from '../../base/diagnostics/Diagnostics.js';
import type { Host } from '../../base/host/Host.js';
import type { LineBreaker } from '../../base/text/scripts.js';
import type { Animator } from '../../behaviour/animation/Animator.js';
import type { Focus } from '../../behaviour/input/Focus.js';
import type { PointerRouter } from '../../behaviour/input/PointerRouter.js';
import type { ElementDefinition, Registration } from '../../markup/definitions.js';
import type { ElementTree } from '../../tree/elements/ElementTree.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { BuiltIn } from '../../tree/expressions/Expression.js';
import type { Language } from '../../tree/expressions/Expressions.js';
import type { Layout } from '../../tree/layout/Layout.js';
import type { LayoutBox } from '../../tree/layout/LayoutBox.js';
import type { Library } from '../../tree/resolve/Library.js';
import type { Resolver } from '../../tree/resolve/Resolver.js';
import type { TextBlock } from '../../tree/text/TextBlock.js';
import type { Bidi } from '../../tree/text/typeset/bidi.js';
import type { OptionalControl } from '../controls/ControlHooks.js';
import type { Controllers } from '../controls/Controllers.js';
import type { EffectFactory } from '../effects/EffectFactory.js';
import type { Anchors } from '../stage/Anchors.js';
import type { Stage } from '../stage/Stage.js';
import type { Viewport } from '../stage/Viewport.js';

/** Reads the files that top-level tags of one name give. The load then applies the result along with its definitions. */
export type TagReader = (
  tags: readonly Registration[],
  context: { readonly locale: string; readonly assets: Assets; readonly diagnostics: Diagnostics },
) => Promise<(library: Library) => void>;

/** What a feature's code may work with. */
export interface FeatureContext {
  readonly tree: ElementTree;
  readonly assets: Assets;
  readonly resolver: Resolver;
  readonly controllers: Controllers;
  readonly clock: Clock;
  readonly host: Host;
  readonly stage: Stage;
  readonly viewport: Viewport;
  readonly anchors: Anchors;
  readonly pointer: PointerRouter;
  readonly focus: Focus;
  readonly lifecycle: {
    add(definition: ElementDefinition, parent: UiNode, index: number): UiNode;
    dispose(node: UiNode): void;
    addOverlay(definition: ElementDefinition, host: UiNode): UiNode;
    closeOverlay(overlay: UiNode): void;
  };
  readonly animator: Animator;
  readonly diagnostics: Diagnostics;
  /** Whether the element's control reads the attribute, and so is the judge of its value. */
  isParameter(node: UiNode, name: string): boolean;
  /** Whether it is hovered, or has the focus. */
  isLit(node: UiNode): boolean;
  /** What a feature adds, as `Features.use` gives it. */
  use<Kind extends keyof Addition>(
    kind: Kind,
    name: string,
    place: () => Place | undefined,
    retry: () => void,
  ): Addition[Kind] | undefined;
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
  typesetters: (node: UiNode, font: Font, context: FeatureContext) => TextBlock;
  /** The bidirectional algorithm. */
  directions: Bidi;
  breakers: LineBreaker;
  /** Called for an element that has the tag, whenever its attributes have been read. */
  decorations: (node: UiNode, context: FeatureContext) => void;
  controls: OptionalControl;
  /** What a standard control asks for by name. */
  parts: unknown;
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
    /** A file with one of the `words` in it waits for the download. */
    readonly names: { readonly [Kind in keyof Addition | 'words']?: readonly string[] },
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
