import { NiftyError } from '../base/diagnostics/NiftyError.js';
import { suggest } from '../base/diagnostics/suggest.js';
import type { Rect } from '../base/values/geometry.js';
import { plainText, withOnlyColors, withoutVariables } from '../base/values/plain-text.js';
import { isTexture, nameOfTexture, type TextureLike } from '../base/values/texture-names.js';
import { type Binding, dictionary, type ElementDefinition, type Handler, NONE } from '../markup/definitions.js';
import type { EffectEvent } from '../markup/schema/effect-attributes.js';
import type { HandlerName } from '../markup/schema/handler-names.js';
import { checkNewAttribute } from '../runtime/checks/check-attributes.js';
import type { Engine } from '../runtime/Engine.js';
import { describe } from '../tree/elements/describe.js';
import type { UiNode } from '../tree/elements/UiNode.js';
import { wholeParameter } from '../tree/resolve/whole-parameter.js';
import type { Line } from '../tree/text/Line.js';
import { withoutColorCodes } from '../tree/text/TextBlock.js';
import type { Control } from './Control.js';
import { ElementInternals } from './ElementInternals.js';
import type { EventClass, NiftyEvent, Subscriber } from './events.js';
import type { Nifty } from './Nifty.js';

/** A builder, or anything else that can describe an element. */
export interface Buildable {
  toDefinition(): ElementDefinition;
}

/** A class of control to look for. */
export type ControlType<C extends Control> = abstract new (...args: never[]) => C;

/**
 * A live element. Every change gives what a fresh build with that attribute would; layout and drawing follow by
 * themselves. Values passed here stay text: nothing in them is expanded.
 */
export class Element {
  private ownInternals: ElementInternals | undefined;
  private userData: Map<string, unknown> | undefined;

  /** @internal */
  constructor(
    /** @internal */
    readonly nifty: Nifty,
    /** @internal */
    public node: UiNode,
  ) {}

  /** What controls and effects need of an element, and a game that only uses them does not. */
  get internals(): ElementInternals {
    this.ownInternals ??= new ElementInternals(this);
    return this.ownInternals;
  }

  /** An empty string if it has none. */
  getId(): string {
    return this.node.id ?? '';
  }

  getParent(): Element | undefined {
    return this.wrap(this.node.parent);
  }

  getChildren(): Element[] {
    return this.node.children.map((child) => this.nifty.elementOf(child));
  }

  /** Whether an element is this one or lies inside it. */
  contains(other: Element): boolean {
    return other.node.isWithin(this.node);
  }

  /** This element or the first inside it with an id. `#part` matches any id that ends so. */
  findElementById(id: string): Element | undefined {
    const { node } = this;
    return this.wrap(node.kind === 'screen' ? this.engine.ids.find(node, id) : node.findById(id));
  }

  /** Nifty's older name for `findElementById`. */
  findElementByName(id: string): Element | undefined {
    return this.findElementById(id);
  }

  /** Like `findElementById`, but throws, naming the nearest id, if there is none. */
  getElementById(id: string): Element {
    const found = this.findElementById(id);
    if (found) return found;
    const ids: string[] = [];
    this.node.walk((node) => node.id === undefined || ids.push(node.id));
    throw new NiftyError(`No element has the id "${id}".${suggest(id, ids)}`, this.node.source);
  }

  /** Its control, if that is of the given class. */
  getNiftyControl<C extends Control>(type: ControlType<C>): C | undefined {
    return this.node.control instanceof type ? this.node.control : undefined;
  }

  findNiftyControl<C extends Control>(id: string, type: ControlType<C>): C | undefined {
    return this.findElementById(id)?.getNiftyControl(type);
  }

  /** Its box in screen pixels, before effects, with all changes so far laid out. */
  getBox(): Rect {
    this.engine.layOut(this.node.root);
    const { x, y, width, height } = this.node;
    return { x, y, width, height };
  }

  getX(): number {
    return this.getBox().x;
  }

  getY(): number {
    return this.getBox().y;
  }

  getWidth(): number {
    return this.getBox().width;
  }

  getHeight(): number {
    return this.getBox().height;
  }

  /** The width of its text, or of a button's label, as it is wrapped. 0 if it has none. */
  getTextWidth(): number {
    return this.textLines().reduce((widest, { width }) => Math.max(widest, width), 0);
  }

  getTextHeight(): number {
    this.getBox();
    const node = this.textNode();
    return node?.text?.heightAt(node.wrapWidth) ?? 0;
  }

  /** What `setUserData` was given for a key, else the attribute of that name, as in Nifty. */
  getUserData<T = unknown>(key: string): T | undefined {
    return (this.userData?.has(key) ? this.userData.get(key) : this.getAttribute(key)) as T | undefined;
  }

  /** Keeps any value with the element. */
  setUserData(key: string, value: unknown): void {
    this.userData = (this.userData ?? new Map()).set(key, value);
  }

  /** An attribute's value after styles, parameters and variables. */
  getAttribute(name: string): string | undefined {
    return this.node.attribute(name);
  }

  /** Sets any attribute or control parameter, replacing a binding on it. Undefined takes it away. An object, as for `follow`, stays one. */
  setAttribute(name: string, value: string | number | boolean | object | undefined): void {
    checkNewAttribute(this.node, name, this.engine.diagnostics);
    const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
    this.write(name, isObject ? { get: () => value } : value === undefined ? undefined : plainText(String(value)));
  }

  /** Pixels, or a size such as `50%`. */
  setWidth(width: number | string | undefined): void {
    this.setAttribute('width', width);
  }

  setHeight(height: number | string | undefined): void {
    this.setAttribute('height', height);
  }

  /** Its place in an absolute layout. */
  setPosition(x: number | string, y: number | string): void {
    this.setAttribute('x', x);
    this.setAttribute('y', y);
  }

  /** What a text shows, a field holds or a button's label says, without colour codes and tags. */
  getText(): string {
    const { text } = this.textNode() ?? {};
    const typeset = text?.draw && text.lines.map((line) => line.text).join('\n');
    return (
      this.node.control?.entry?.getText() ??
      typeset ??
      withoutColorCodes(this.node.attributes[this.textAttribute()] ?? '')
    );
  }

  /** Shows the text as it is, on a text, a label, a button or a field. */
  setText(text: string | number): void {
    const entry = this.node.control?.entry;
    if (entry) entry.setText(String(text));
    else this.write(this.textAttribute(), plainText(String(text)));
  }

  /** Like `setText`, but `\#f00#` recolours what follows it. */
  setColoredText(text: string): void {
    this.write(this.textAttribute(), withOnlyColors(text));
  }

  /** Like `setText`, but tags and colour codes are read. Put what a player typed through `plainText`. */
  setRichText(text: string): void {
    if (this.node.attributes.richText !== 'true') this.write('richText', 'true');
    this.write(this.textAttribute(), withoutVariables(text));
  }

  /** The image of an image, or the background image of anything else: a name, or a Pixi texture, which stays the game's. */
  setImage(filename: string | TextureLike | undefined): void {
    const name = isTexture(filename) ? nameOfTexture(filename) : filename;
    this.setAttribute(this.node.kind === 'image' ? 'filename' : 'backgroundImage', name);
  }

  /** Replaces the style whole, for the parts of a control too. */
  setStyle(style: string | undefined): void {
    this.setAttribute('style', style);
  }

  /** Sets one handler of `<interact>`, to `method(args)` or a function. Undefined switches it off. */
  setHandler(name: HandlerName, handler: string | Handler | undefined): void {
    const call = typeof handler === 'function' ? handler : plainText(handler ?? '');
    if (!this.node.isDisposed) this.engine.tree.setInteraction(this.node, name, { call });
  }

  /** Its own flag, which stays true while hide effects play. */
  isVisible(): boolean {
    return this.node.visible;
  }

  setVisible(visible: boolean): void {
    this.setAttribute('visible', visible);
  }

  show(): void {
    this.setVisible(true);
  }

  /** `onHidden` is called when the hide effects are over, unless it is shown again first. */
  hide(onHidden?: () => void): void {
    this.setVisible(false);
    if (onHidden) this.engine.changes.whenHidden(this.node, this.guarded(onHidden));
  }

  showWithoutEffects(): void {
    this.engine.triggers.withoutEffects(this.node, () => this.show());
  }

  hideWithoutEffect(): void {
    this.engine.triggers.withoutEffects(this.node, () => this.hide());
  }

  /** False if it, or anything around it, is disabled. */
  isEnabled(): boolean {
    return this.node.isEnabled;
  }

  setEnabled(enabled: boolean): void {
    this.setAttribute('enabled', enabled);
  }

  enable(): void {
    this.setEnabled(true);
  }

  disable(): void {
    this.setEnabled(false);
  }

  hasFocus(): boolean {
    return this.engine.focus.node === this.node;
  }

  /** Scrolls it into view too. Does nothing unless it is focusable, enabled and on show. */
  setFocus(): void {
    this.engine.focus.set(this.node, 'raised');
  }

  /** Scrolls every panel around it so that it shows. */
  scrollIntoView(): void {
    this.engine.focus.reveal(this.node);
  }

  /** Starts an event's effects here and on all inside. `onCustom` starts those whose `customKey` is `key`. */
  startEffect(event: EffectEvent, onEnd?: (() => void) | null, key?: string | null): void {
    this.engine.triggers.play(this.node, event, onEnd ? this.guarded(onEnd) : undefined, key ?? undefined);
  }

  stopEffect(event: EffectEvent): void {
    this.engine.triggers.stop(this.node, event);
  }

  /** Builds a child, last or at an index. On the current screen its start effects play. */
  add(child: Buildable, index?: number): Element {
    return this.nifty.elementOf(this.engine.lifecycle.add(child.toDefinition(), this.liveNode(), index));
  }

  /**
   * Builds something above the whole screen, resolved as if it were a child of this element: a list that drops down,
   * a hint. Its `x` and `y` are screen pixels, and it is kept on the screen. It goes when this element is hidden.
   * With `onPressOutside`, the rest of the screen takes no pointer input. Remove the returned overlay to close it.
   */
  openOverlay(content: Buildable, onPressOutside?: () => void): Element {
    const attributes = dictionary({
      id: this.node.scope.isInControl || this.node.scope.control ? '#overlay' : undefined,
      childLayout: 'absolute-inside',
    });
    const interact =
      onPressOutside && dictionary({ onClick: { call: onPressOutside }, onSecondaryClick: { call: onPressOutside } });
    const layer: ElementDefinition = {
      tag: 'layer',
      attributes,
      interact,
      effects: NONE,
      children: [content.toDefinition()],
    };
    return this.nifty.elementOf(this.engine.lifecycle.addOverlay(layer, this.liveNode()));
  }

  /** Moves it under another parent, last or at an index. Its state goes with it. */
  markForMove(parent: Element, index?: number): void {
    if (this.contains(parent)) throw new NiftyError('An element cannot be moved into itself.', this.node.source);
    this.engine.lifecycle.move(this.liveNode(), parent.liveNode(), index);
  }

  /** Removes it for good, after its end effects if it has any. */
  markForRemoval(onRemoved?: () => void): void {
    const { node, engine } = this;
    const remove = (): void => engine.lifecycle.remove(node, onRemoved && this.guarded(onRemoved));
    if (node.kind === 'popup') engine.popups.close(this.getId(), remove);
    else remove();
  }

  isRemoved(): boolean {
    return this.node.isDisposed;
  }

  /** Hears events of this element and of all inside it, for as long as it exists. Returns a function that ends that. */
  subscribe<E extends NiftyEvent>(type: EventClass<E>, subscriber: Subscriber<E>): () => void {
    return this.engine.events.subscribe(this.node, { topic: undefined, type, subscriber });
  }

  private get engine(): Engine {
    return this.nifty.engine;
  }

  private write(name: string, value: string | Binding | undefined): void {
    if (!this.node.isDisposed) this.engine.tree.setAttribute(this.node, name, value);
  }

  /** A control's text is the parameter that its text part takes. */
  private textAttribute(): string {
    const part = this.textNode();
    return (part !== this.node && wholeParameter(part?.scope.written.text)) || 'text';
  }

  private textNode(): UiNode | undefined {
    return this.node.find((node) => node.kind === 'text' && (node === this.node || node.isPart));
  }

  private textLines(): readonly Line[] {
    this.getBox();
    return this.textNode()?.lines ?? NONE;
  }

  private liveNode(): UiNode {
    if (this.node.isDisposed) throw new NiftyError(`${describe(this.node)} has been removed.`, this.node.source);
    return this.node;
  }

  private guarded(callback: () => void): () => void {
    return () => this.engine.diagnostics.guard('A callback', this.node.source, callback);
  }

  private wrap(node: UiNode | undefined): Element | undefined {
    return node && this.nifty.elementOf(node);
  }
}
