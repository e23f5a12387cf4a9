import type { Asset } from '../../assets/Asset.js';
import type { Assets } from '../../assets/Assets.js';
import { mirroredIcon } from '../../assets/built-in-files.js';
import type { Font } from '../../assets/fonts/Font.js';
import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import type { Picture } from '../../base/host/Host.js';
import { isPlain } from '../../base/text/is-plain.js';
import { isRightToLeftLocale, RIGHT_TO_LEFT, UNSPACED } from '../../base/text/scripts.js';
import { reveal } from '../../base/values/plain-text.js';
import { dictionary } from '../../markup/definitions.js';
import type { Complain } from '../../markup/schema/table.js';
import { type Art, CONTENT, type LayoutProperties, POSITION, SELF } from '../layout/LayoutBox.js';
import { fillEffects, fillInteractions, playAlike } from '../resolve/fill-behaviour.js';
import { BEHAVIOUR } from '../resolve/Scope.js';
import type { Variables } from '../resolve/Variables.js';
import { wholeParameter } from '../resolve/whole-parameter.js';
import { TextBlock } from '../text/TextBlock.js';
import {
  affectsLayout,
  DEFAULT_ART,
  isPosition,
  layoutDiffers,
  readProperties,
  rereadProperty,
} from './read-properties.js';
import type { UiNode } from './UiNode.js';

const POINTER_EFFECTS = ['onHover', 'onStartHover', 'onEndHover', 'onClick'];

export interface AttributeHooks {
  /** Whether the element's control reads the attribute, and so is the judge of its value. */
  isParameter(node: UiNode, name: string): boolean;
  /** The text of an element that is not plain. Undefined while the code for that is on its way. */
  typeset(node: UiNode, font: Font): TextBlock | undefined;
  locale(): string;
  /** The element's attributes have been read. */
  applied(node: UiNode): void;
}

/** Turns an element's resolved scopes into what layout, paint and input read, and marks what that changes. */
export class AttributeApplier {
  constructor(
    private readonly variables: Variables,
    private readonly assets: Assets,
    private readonly diagnostics: Diagnostics,
    private readonly hooks: AttributeHooks,
  ) {}

  /** `idPrefix` is the id of the nearest ancestor that has one. */
  identify(node: UiNode, idPrefix: string): void {
    const giver = node.scopes.find(({ values }) => values.id);
    const id = giver && reveal(giver.values.id as string);
    node.id = id?.startsWith('#') && giver?.isInControl ? idPrefix + id : id;
  }

  applyAttributes(node: UiNode): void {
    const { attributes: before, properties: previous, scopes, transitions } = node;
    node.attributes = node.scope.values;
    if (scopes.length > 1 || transitions) {
      node.attributes = dictionary();
      for (const { values } of scopes) for (const name in values) node.attributes[name] ??= values[name];
    }
    if (transitions)
      for (const name in dictionary(before, node.attributes))
        node.attributes[name] = transitions.shown(name, before[name], node.attributes[name]);
    node.properties = readProperties(node.attributes, this.complainOf(node));
    if (!(node.dirty & SELF) && layoutDiffers(before, node.attributes)) node.invalidate(SELF);
    this.applyProperties(node, previous);
  }

  /** The same when only one attribute has changed. */
  applyAttribute(node: UiNode, name: string): void {
    const { attributes, properties: previous, scopes, transitions } = node;
    if (scopes.length === 1 && !transitions) {
      node.attributes = node.scope.values;
    } else {
      const value = scopes.find(({ values }) => values[name] !== undefined)?.values[name];
      attributes[name] = transitions ? transitions.shown(name, attributes[name], value) : value;
    }
    node.properties = rereadProperty(previous, node.attributes, name, this.complainOf(node));
    if (isPosition(name)) {
      node.invalidate(POSITION);
      return;
    }
    if (affectsLayout(name)) node.invalidate(SELF);
    this.applyProperties(node, previous);
  }

  /** The same for the text of an element that has one scope and its font. */
  applyText(node: UiNode): void {
    node.attributes = node.scope.values;
    this.showText(node, (node.text as TextBlock).font);
  }

  applyBehaviour(node: UiNode): void {
    const before = node.effects;
    for (const scope of node.scopes) scope.watches &&= scope.watches.filter(({ attribute }) => attribute !== BEHAVIOUR);
    const effects = fillEffects(node.scopes, this.variables);
    // An effect that has not changed keeps its identity, and so keeps running.
    node.effects =
      before.length > 0
        ? effects.map((effect) => before.find((old) => !old.slots?.length && playAlike(old, effect)) ?? effect)
        : effects;
    node.interact = fillInteractions(node.scopes, this.variables);
    this.decidePointer(node);
  }

  private complainOf(node: UiNode): Complain {
    return (message, name) => {
      if (!lacksValue(node, name) && !this.hooks.isParameter(node, name))
        this.diagnostics.warn(message, node.placeOf(name));
    };
  }

  private applyProperties(node: UiNode, previous: LayoutProperties): void {
    if (node.isConcealed && node.properties.visible) node.properties = { ...node.properties, visible: false };
    const { art, renderOrder, imageMode, visibleToMouse } = node.properties;
    if (imageMode !== previous.imageMode) node.invalidate(CONTENT);
    if (renderOrder !== previous.renderOrder) node.parent?.forgetDrawOrder();

    if (visibleToMouse !== previous.visibleToMouse) this.decidePointer(node);
    if (art !== previous.art) node.art = art && this.artOf(node, art);
    this.applyDirection(node);
    this.applyContent(node);
    if (node.properties.typography !== previous.typography)
      node.walk((part) => void (part.captioned === node && this.applyContent(part)));
    this.hooks.applied(node);
  }

  /** What a control takes as a parameter, as it may `scale`, is not meant for drawing. */
  private artOf(node: UiNode, given: Art): Art {
    const isTaken = (name: string): boolean =>
      this.hooks.isParameter(node, name) &&
      !node.scopes.some(({ control, written }) => !control && wholeParameter(written[name]));
    let art = given;
    for (const name of Object.keys(given) as (keyof Art)[])
      if (given[name] !== DEFAULT_ART[name] && isTaken(name)) art = { ...art, [name]: DEFAULT_ART[name] };
    return art;
  }

  /** A popup follows the screen that it is shown on. */
  applyDirection(node: UiNode): void {
    const { layoutDirection } = node.properties;
    const own = layoutDirection && !this.hooks.isParameter(node, 'layoutDirection') ? layoutDirection : undefined;
    const outer = (node.scope.parent?.node ?? node.parent) as UiNode | undefined;
    const isMirrored = own
      ? own === 'rtl' || (own === 'locale' && isRightToLeftLocale(this.hooks.locale()))
      : (outer?.isMirrored ?? false);
    if (isMirrored === node.isMirrored) return;
    node.isMirrored = isMirrored;
    node.invalidate(SELF);
    node.repaint();
    this.applyContent(node);
    for (const child of node.children) this.applyDirection(child);
  }

  private decidePointer(node: UiNode): void {
    const hasHandler =
      node.interact &&
      Object.entries(node.interact).some(
        ([name, handler]) => name !== 'onCancel' && name !== 'onLink' && handler?.call,
      );
    node.takesPointer =
      node.properties.visibleToMouse || hasHandler || node.effects.some(({ event }) => POINTER_EFFECTS.includes(event));
    node.onlyWatchesPointer = false;
    if (node.scopes.some(({ readsPointer }) => readsPointer)) node.watchPointer();
  }

  applyContent(node: UiNode): void {
    const { kind, properties } = node;
    const background = this.imageFor(node, 'backgroundImage', node.background);
    const image = kind === 'image' ? this.imageFor(node, 'filename', node.image) : undefined;
    if (image !== node.image) node.invalidate(CONTENT);
    if (image !== node.image || background !== node.background) node.substitute = undefined;
    node.background = background;
    node.image = image;
    if (kind !== 'text') return;
    const font = this.assets.font(properties.font || undefined);
    const isSame =
      font.value && node.text?.font === font.value && node.text.markedText === (node.attributes.text ?? '');
    if (isSame && !needsTypesetting(node)) return;
    this.follow(font, node, 'font');
    if (font.value) this.showText(node, font.value);
  }

  private showText(node: UiNode, font: Font): void {
    const typeset = needsTypesetting(node) ? this.hooks.typeset(node, font) : undefined;
    const text = typeset ?? new TextBlock(node.attributes.text ?? '', font);
    if (text !== node.text && !keepsItsBox(node, text)) node.invalidate(node.properties.wrap ? SELF : CONTENT);
    node.text = text;
    node.repaint();
  }

  private imageFor(
    node: UiNode,
    attribute: 'filename' | 'backgroundImage',
    current?: Asset<Picture>,
  ): Asset<Picture> | undefined {
    const file = node.properties[attribute];
    // A frame's name that is bound may be empty for now, as a whole name may.
    if (!file || file.endsWith('#')) return undefined;
    const asset = this.assets.image(node.isMirrored ? mirroredIcon(file) : file);
    if (asset !== current) this.follow(asset, node, attribute);
    return asset;
  }

  /** Reports an asset's problem where it is used, and updates the element when a load ends. */
  private follow(asset: Asset<unknown>, node: UiNode, attribute: 'font' | 'filename' | 'backgroundImage'): void {
    const wasLoading = !asset.isSettled;
    if (!wasLoading && !asset.problem) return;
    const place = (): ReturnType<UiNode['placeOf']> => node.placeOf(attribute);
    const isWhole = !lacksValue(node, attribute);
    asset.whenSettled(() => {
      if (asset.problem && isWhole) this.diagnostics.warn(asset.problem, place());
      if (!wasLoading || node.isDisposed) return;
      if (attribute === 'font') this.applyContent(node);
      node.invalidate(CONTENT);
      node.repaint();
    });
  }
}

/** `${BIND.health}%` is no mistake while there is no health to show. */
function lacksValue({ scopes }: UiNode, name: string): boolean {
  return scopes.some(({ watches }) =>
    watches?.some(
      ({ attribute, last, isVacant }) => attribute === name && (isVacant || (last ?? undefined) === undefined),
    ),
  );
}

/** A text that has been typeset stays so, which leaves it to one side to take its links away. */
function needsTypesetting(node: UiNode): boolean {
  const { properties, attributes, text } = node;
  if (properties.typography || text?.draw || node.captioned?.properties.typography) return true;
  const written = attributes.text ?? '';
  return !isPlain(written) && (RIGHT_TO_LEFT.test(written) || (properties.wrap && UNSPACED.test(written)));
}

/** Whether a new text needs no layout. A control may look at a text's width even where it does not size its box. */
function keepsItsBox({ text, properties, earlyPasses, contentSizes, innerScope }: UiNode, next: TextBlock): boolean {
  if (!text || text.font !== next.font || text.lines.length !== next.lines.length || earlyPasses || properties.wrap)
    return false;
  if (next.draw && (next.placeLinks || text.heightAt(0) !== next.heightAt(0))) return false;
  return text.width === next.width || (properties.width.unit !== 'auto' && !contentSizes && !innerScope.isInControl);
}
