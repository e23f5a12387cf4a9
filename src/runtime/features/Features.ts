import type { Progress } from '../../assets/Progress.js';
import { type Diagnostics, messageOf, type Place } from '../../base/diagnostics/Diagnostics.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { Addition, Feature, FeatureContext } from './Feature.js';

/** Finds what optional features add, and has each downloaded when markup first uses it. A screen waits for that. */
export class Features {
  private readonly attributeNames: readonly string[];
  /** Those whose download failed follow when a later one succeeds. */
  private readonly failed = new Map<Feature, (() => void)[]>();
  private readonly waiting = new Map<Feature, (() => void)[]>();

  constructor(
    private readonly features: readonly Feature[],
    private readonly progress: Progress,
    private readonly diagnostics: Diagnostics,
  ) {
    this.attributeNames = this.namesOf('attributes');
  }

  namesOf(kind: keyof Addition): string[] {
    return this.features.flatMap(({ names }) => names[kind] ?? []);
  }

  /** Undefined if no feature adds the name, or if its download fails, which is reported. */
  async load<Kind extends keyof Addition>(
    kind: Kind,
    name: string,
    place?: Place,
  ): Promise<Addition[Kind] | undefined> {
    const feature = this.adding(kind, name);
    if (feature) await this.download(feature, place);
    return feature?.additions?.[kind]?.[name];
  }

  loadFor(words: ReadonlySet<string> | undefined): Promise<unknown> {
    const needed = this.features.filter(({ names }) => names.words?.some((word) => words?.has(word)));
    return Promise.all(needed.map((feature) => this.download(feature)));
  }

  /** Starts no download. */
  loaded<Kind extends keyof Addition>(kind: Kind, name: string): Addition[Kind] | undefined {
    return this.adding(kind, name)?.additions?.[kind]?.[name];
  }

  /** For callers that cannot wait: undefined while the download is under way, after which `retry` is called. */
  use<Kind extends keyof Addition>(
    kind: Kind,
    name: string,
    place: () => Place | undefined,
    retry: () => void,
  ): Addition[Kind] | undefined {
    const feature = this.adding(kind, name);
    if (feature && !feature.additions && !this.waiting.get(feature)?.push(retry)) {
      const retries = [retry];
      this.waiting.set(feature, retries);
      const loading = this.load(kind, name, place()).then(() => {
        this.waiting.delete(feature);
        const all = [...(this.failed.get(feature) ?? []), ...retries];
        this.failed.set(feature, feature.additions ? [] : all);
        if (feature.additions) for (const waiting of all) waiting();
      });
      void this.progress.track(loading);
    }
    return feature?.additions?.[kind]?.[name];
  }

  /** Gives an element what features add for its layout and its attributes. */
  applyTo(node: UiNode, context: FeatureContext): void {
    const { childLayout } = node.properties;
    const layout = childLayout && this.useFor(node, 'layouts', childLayout, 'childLayout', context);
    if (layout !== node.layout) node.setLayout(layout);
    for (const name of this.attributeNames)
      if (node.attributes[name] !== undefined) this.useFor(node, 'attributes', name, name, context)?.(node, context);
    if (node.tooltip) this.useFor(node, 'decorations', 'tooltip', 'id', context)?.(node, context);
  }

  private download(feature: Feature, place?: Place): Promise<void> {
    return feature.load().catch((cause: unknown) => {
      this.diagnostics.error(`The code for ${feature.title} did not load: ${messageOf(cause)}`, place);
    });
  }

  private useFor<Kind extends keyof Addition>(
    node: UiNode,
    kind: Kind,
    name: string,
    attribute: string,
    context: FeatureContext,
  ): Addition[Kind] | undefined {
    return this.use(
      kind,
      name,
      () => node.placeOf(attribute),
      () => node.isDisposed || this.applyTo(node, context),
    );
  }

  private adding(kind: keyof Addition, name: string): Feature | undefined {
    return this.features.find(({ names }) => names[kind]?.includes(name));
  }
}
