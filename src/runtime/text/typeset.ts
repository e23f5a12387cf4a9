import type { Asset } from '../../assets/Asset.js';
import type { Font } from '../../assets/fonts/Font.js';
import { placeWithin } from '../../base/diagnostics/Diagnostics.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { deviceOf } from '../../base/host/InputMappings.js';
import { keysFor } from '../../base/host/keys.js';
import { RIGHT_TO_LEFT, UNSPACED } from '../../base/text/scripts.js';
import { type Color, parseColor } from '../../base/values/color.js';
import { TYPOGRAPHY_ATTRIBUTES } from '../../markup/schema/element-attributes.js';
import { readValues } from '../../markup/schema/table.js';
import { readProperties } from '../../tree/elements/read-properties.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { SELF, type Typography } from '../../tree/layout/LayoutBox.js';
import type { Materials } from '../../tree/text/typeset/Composer.js';
import { CAP_COLORS, capOf } from '../../tree/text/typeset/caps.js';
import type { Liveliness } from '../../tree/text/typeset/draw-lines.js';
import { Faces } from '../../tree/text/typeset/Faces.js';
import { type SpanStyle, StyledText } from '../../tree/text/typeset/StyledText.js';
import { TypesetText } from '../../tree/text/typeset/TypesetText.js';
import { tagsIn } from '../../tree/text/typeset/tags.js';
import type { FeatureContext } from '../features/Feature.js';
import { Links } from './Links.js';

const DEFAULTS: Typography = readValues(TYPOGRAPHY_ATTRIBUTES, {}, () => {});

/** A change to any other only has the text drawn again. */
const SHAPING = [
  'richText',
  'letterSpacing',
  'lineSpacing',
  'textOverflow',
  'textMinScale',
  'maxLines',
  'textDirection',
] as const;

/** Keeps the text of one element typeset. */
class Typesetter implements Liveliness {
  private text: TypesetText | undefined;
  private key: readonly unknown[] = [];
  private typography = DEFAULTS;
  /** The values of `SHAPING`. */
  private shaping = '';
  private given: readonly unknown[] = [];
  private isAnimating = false;
  /** What its `[input]`s were set for. */
  private prompted: { readonly revision: number | undefined; readonly isGamepad: boolean } | undefined;
  private readonly awaited = new Set<unknown>();
  /** The files that it was set with, which may be loaded again. */
  private readonly used = new Map<Asset<unknown>, unknown>();
  private readonly links: Links;
  private readonly faces: Faces;

  constructor(
    private readonly node: UiNode,
    private readonly context: FeatureContext,
  ) {
    this.links = new Links(node, context);
    this.faces = new Faces(context.assets, (asset) => this.follow(asset));
  }

  set(font: Font): TypesetText {
    const { node, context } = this;
    const marked = node.attributes.text ?? '';
    const typography = this.readTypography();
    const styles = marked.includes('[style=') && context.resolver.styles;
    for (const [asset, value] of this.used) if (asset.value !== value) this.key = [];
    const isSameString = this.text?.markedText === marked;
    const palette = marked.includes('[input=') ? this.capPalette() : undefined;
    const key = [font, styles, palette?.join(), node.isMirrored, node.properties.wrap, this.shaping];
    if (this.text && isSameString && key.every((part, index) => part === this.key[index]))
      return Object.assign(this.text, { typography });
    // The same string in another setting may need other room.
    if (isSameString) node.invalidate(SELF);
    this.key = key;
    this.used.clear();
    const tags = typography.richText ? tagsIn(marked, (message, written) => this.warn(message, written)) : [];
    const styled = new StyledText(
      marked,
      tags,
      (id) => this.styleNamed(id),
      (input) => ({ ...capOf(this.triggerOf(input)), palette }),
    );
    this.text = new TypesetText(marked, styled, this.materialsFor(styled.text, font, typography), node, this);
    this.links.follow(this.text);
    return this.text;
  }

  animate(): number | undefined {
    const { clock, host } = this.context;
    if (host.prefersReducedMotion()) return undefined;
    if (!this.isAnimating)
      clock.after(0, () => {
        this.isAnimating = false;
        this.node.repaint();
      });
    this.isAnimating = true;
    return clock.now;
  }

  readonly isLit: Liveliness['isLit'] = (link) => this.links.isLit(link);

  onReveal(index: number): void {
    this.links.revealTo(index);
  }

  /** Its own, over those of the control whose caption it is. What either takes as a parameter is not meant for this. */
  private readTypography(): Typography {
    const givers = [this.node.captioned, this.node];
    const given = givers.map((giver) => giver?.properties.typography);
    if (given.every((values, index) => values === this.given[index]) && this.given.length > 0) return this.typography;
    this.given = given;
    const entries = givers.flatMap((giver, index) =>
      Object.entries(given[index] ?? {}).filter(([name]) => giver && !this.context.isParameter(giver, name)),
    );
    this.typography = { ...DEFAULTS, ...Object.fromEntries(entries) };
    this.shaping = SHAPING.map((name) => this.typography[name]).join();
    return this.typography;
  }

  private materialsFor(text: string, font: Font, typography: Typography): Materials {
    const { node, context, faces } = this;
    const use = <Kind extends 'directions' | 'breakers'>(kind: Kind): ReturnType<typeof context.use<Kind>> =>
      context.use(
        kind,
        'text',
        () => node.source,
        () => this.setAgain(),
      );
    const bidi = typography.textDirection === 'rtl' || RIGHT_TO_LEFT.test(text) ? use('directions') : undefined;
    const breaksIn = node.properties.wrap && UNSPACED.test(text) ? use('breakers') : undefined;
    return { font, typography, faces, bidi, breaksIn, isMirrored: node.isMirrored };
  }

  private styleNamed(id: string): SpanStyle {
    const { styles } = this.context.resolver;
    const attributes = styles.get(id)?.attributes;
    if (!attributes) this.warn(styles.unknown(id), `[style=${id}]`);
    // What is wrong in a style is reported where that is defined.
    const { color, font, typography } = readProperties(attributes ?? {}, () => {});
    return { ...(attributes?.color && { color }), ...(font && { font }), ...(typography && { typography }) };
  }

  private capPalette(): (Color | undefined)[] {
    return CAP_COLORS.map((id) => parseColor(this.context.resolver.variables.themeValue(id) ?? ''));
  }

  /** For `jump`, or `jump gamepad`. Without a trigger for the device that is in use, any will do. */
  private triggerOf(input: string): string | undefined {
    const { anchors, stage } = this.context;
    const [, mapping = '', wanted] = /^(.*?)(?:\s+(keyboard|gamepad))?$/s.exec(input) ?? [];
    const { inputs, device } = stage;
    const names = inputs?.getMappingNames() ?? [];
    const triggers = inputs && names.includes(mapping) ? inputs.getTriggers(mapping) : keysFor(mapping);
    // A name that is like none may be of a mapping that the game has yet to add.
    const hint = triggers.length === 0 && !names.includes(mapping) && suggest(mapping, names);
    if (hint) this.warn(`There is no input mapping "${mapping}".${hint}`, `[input=${input}]`);
    this.prompted = { revision: inputs?.revision, isGamepad: device === 'gamepad' };
    anchors.leaders.add(this.followInputs);
    const own = triggers.find(
      (trigger) => deviceOf(trigger) === (wanted ?? (device === 'gamepad' ? device : 'keyboard')),
    );
    return own ?? (wanted ? undefined : triggers[0]);
  }

  private readonly followInputs = (): void => {
    const { anchors, stage } = this.context;
    const { revision, isGamepad } = this.prompted ?? {};
    if (!this.node.isDisposed && revision === stage.inputs?.revision && isGamepad === (stage.device === 'gamepad'))
      return;
    this.prompted = undefined;
    this.setAgain();
    if (!this.prompted) anchors.leaders.delete(this.followInputs);
  };

  private follow(asset: Asset<unknown>): void {
    this.used.set(asset, asset.value);
    if (asset.problem) this.warn(asset.problem, asset.file);
    if (asset.isSettled || this.awaited.has(asset)) return;
    this.awaited.add(asset);
    asset.whenSettled(() => this.awaited.delete(asset) && this.setAgain());
  }

  private setAgain(): void {
    this.key = [];
    if (!this.node.isDisposed) this.context.tree.applier.applyContent(this.node);
  }

  /** At the very tag, if the attribute has it and it does not come from a bundle or the game. */
  private warn(message: string, written: string): void {
    const { node } = this;
    const giver = node.scopes.find(({ values }) => values.text !== undefined)?.sourceOf('text');
    const offset = giver?.scope.written[giver.attribute]?.indexOf(written) ?? -1;
    // A row's tags are filled in before it has an item.
    if (
      offset < 0 &&
      written.endsWith('=]') &&
      giver?.scope.written[giver.attribute]?.includes(`${written.slice(0, -1)}$`)
    )
      return;
    const place = node.placeOf('text');
    this.context.diagnostics.warn(message, offset < 0 ? place : placeWithin(place, offset));
  }
}

const typesetters = new WeakMap<UiNode, Typesetter>();

export function typeset(node: UiNode, font: Font, context: FeatureContext): TypesetText {
  const typesetter = typesetters.get(node) ?? new Typesetter(node, context);
  typesetters.set(node, typesetter);
  return typesetter.set(font);
}
