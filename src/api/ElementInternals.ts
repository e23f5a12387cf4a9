import type { Place } from '../base/diagnostics/Diagnostics.js';
import type { InputMappings } from '../base/host/InputMappings.js';
import { type Direction, isDirection } from '../base/host/keys.js';
import type { FontMetrics } from '../base/text/FontMetrics.js';
import type { Script } from '../base/text/scripts.js';
import { UNSPACED } from '../base/text/scripts.js';
import { type Point, type Rect, reflected } from '../base/values/geometry.js';
import type { ImageMode } from '../base/values/image-mode.js';
import { hitTest } from '../behaviour/input/hit-test.js';
import { isBlock } from '../markup/definitions.js';
import type { Properties } from '../markup/schema/element-attributes.js';
import type { HandlerName } from '../markup/schema/handler-names.js';
import type { Engine } from '../runtime/Engine.js';
import { drawnBoxOf } from '../runtime/stage/Anchors.js';
import type { UiNode } from '../tree/elements/UiNode.js';
import { innerBox } from '../tree/layout/boxes.js';
import { LAST_ROUND, type LayoutProperties } from '../tree/layout/LayoutBox.js';
import { BEHAVIOUR, type Scope, WHEN } from '../tree/resolve/Scope.js';
import type { Buildable, Element } from './Element.js';

/**
 * The side of an element that controls and effects work with, as a custom element has on the web. Nothing here lays
 * out first, so it is safe to read in `onLayout` and while painting.
 */
export class ElementInternals {
  /** @internal */
  constructor(private readonly element: Element) {}

  /** A control is of the kind of its body's root. */
  get kind(): 'screen' | 'layer' | 'popup' | 'panel' | 'text' | 'image' {
    return this.node.kind as ElementInternals['kind'];
  }

  /** Where its tag is, for a `NiftyError`. What builders make has no place. */
  get place(): Place | undefined {
    return this.node.source;
  }

  /** Its attributes as typed values, defaults included, but for the text, and those of flex and grid. */
  get values(): Properties & Pick<LayoutProperties, 'limits'> {
    return this.node.properties;
  }

  /** Its tag and children, to build more like it. */
  get template(): Buildable {
    const { definition } = this.node.scope;
    return { toDefinition: () => definition };
  }

  get hasEffects(): boolean {
    return this.node.effects.length > 0;
  }

  /** Whether any attribute here or inside is bound, or any child comes from a repeat or a condition. */
  get hasBindings(): boolean {
    const isBound = ({ watches, definition }: Scope): unknown =>
      watches?.some(({ attribute }) => attribute !== BEHAVIOUR && attribute !== WHEN) ||
      definition.children.some(isBlock);
    return this.node.find(({ scopes }) => scopes.some(isBound)) !== undefined;
  }

  /** Whether its own tag has an attribute, rather than a style or a control's body. */
  isWritten(name: string): boolean {
    return this.node.scope.definition.attributes[name] !== undefined;
  }

  /** What its style alone gives an attribute. */
  styleValue(name: string): string | undefined {
    return this.node.scope.style?.attributes[name];
  }

  /** Its box as the last layout left it. */
  get box(): Rect {
    const { x, y, width, height } = this.node;
    return { x, y, width, height };
  }

  /** The same, less its padding. */
  get innerBox(): Rect {
    const inner = innerBox(this.node, LAST_ROUND);
    return this.isMirrored ? { ...inner, x: reflected(inner.x, inner.width, this.node) } : inner;
  }

  /** Whether its layout runs from right to left. The `x` of a child then counts from the right. */
  get isMirrored(): boolean {
    return this.node.reflects;
  }

  /** Where it was last drawn, after effects. `isInView` is false while it is scrolled or cut out of sight. */
  get drawnBox(): Rect & { readonly isInView: boolean } {
    return drawnBoxOf(this.node);
  }

  /** The point of its parent's layout that is drawn at a point of the screen. */
  toParent(onScreen: Point): Point {
    const { parent, root } = this.node;
    if (!parent?.childPen || !root.pen) return onScreen;
    const { x, y } = root.pen.toScreen({ ...onScreen, width: 0, height: 0 });
    return parent.childPen.toLayout(x, y);
  }

  /** Calls back, within the frame, whenever that or the screen's size has changed. Returns a function that ends it. */
  watchDrawnBox(moved: () => void): () => void {
    return this.engine.anchors.watch(this.node, () => this.guard('A control', moved));
  }

  /** Undefined unless it is a text whose font has loaded. One that is plain has no `script`. */
  get text(): { readonly font: FontMetrics; readonly width: number; readonly script?: Script } | undefined {
    return this.node.text;
  }

  /**
   * The offsets, other than at spaces, at which a paragraph may break, for a control that wraps its text itself. If the
   * rules for its script have yet to come, there are none; `whenKnown` is called, and then `onLayout`.
   */
  breaksIn(paragraph: string, whenKnown: () => void): ReadonlySet<number> | undefined {
    if (!UNSPACED.test(paragraph)) return undefined;
    const retry = (): void => {
      whenKnown();
      this.requestLayout();
    };
    return this.engine.features.use('breakers', 'text', () => this.place, retry)?.(paragraph);
  }

  /** Whether something in it has changed since the last layout. */
  get needsLayout(): boolean {
    return this.node.dirty !== 0;
  }

  /** Has `onLayout` called, on its control and on those around it, before the next frame is drawn. */
  requestLayout(): void {
    this.node.invalidate(0);
  }

  /** Whether it is on the current screen, or in a popup or overlay that is open there. */
  get isOnStage(): boolean {
    return this.engine.stage.holds(this.node);
  }

  /** Whether it and all around it are visible. */
  get isShown(): boolean {
    return this.node.isShown;
  }

  /** Whether it is on stage, and no popup covers it. */
  get isReachable(): boolean {
    return this.engine.stage.isReachable(this.node);
  }

  get hasFocusWithin(): boolean {
    return this.engine.focus.node?.isWithin(this.node) ?? false;
  }

  /** Whether keys stop at it while it is on show, as they do at a disabled element with a tooltip. */
  get isFocusStop(): boolean {
    return this.node.isFocusStop;
  }

  /** Moves the focus on, as a key does that no control takes. False if there is nowhere to go. */
  moveFocus(to: Direction | 'next' | 'previous'): boolean {
    const { focus } = this.engine;
    return isDirection(to) ? focus.move(to) : focus.step(to === 'next' ? 1 : -1);
  }

  /** Does all that a click and its release do. */
  activate(): void {
    this.engine.pointerActions.activate(this.node);
  }

  /** Calls a handler of its `<interact>`, if it has that one. One without arguments of its own gets these. */
  invoke(name: HandlerName, ...args: unknown[]): void {
    const handler = this.node.interact?.[name];
    if (handler) this.engine.controllers.invoke(this.node, handler, ...args);
  }

  /** What `PAYLOAD` is, whichever element carries it. */
  get payload(): unknown {
    return this.engine.stage.payload;
  }

  /** Says what `PAYLOAD` is from now on. Bindings learn of a new one at once. */
  carry(payload: unknown): void {
    this.engine.stage.payload = payload;
    if (payload !== undefined) this.engine.bindings.poll();
  }

  /** Has lists, bindings, layout and drawing follow the game's data now, rather than in the next frame. */
  catchUp(): void {
    this.engine.bindings.poll();
    this.engine.controls.update(0);
    this.engine.settle();
  }

  /** The game's input mappings, if it has an input manager. */
  get inputs(): InputMappings | undefined {
    return this.engine.stage.inputs;
  }

  /** @internal A part of a standard control that is a download of its own. Until it has come, there is none; then `onLayout` is called. */
  optionalPart<T>(name: string): T | undefined {
    return this.engine.features.use(
      'parts',
      name,
      () => this.place,
      () => this.requestLayout(),
    ) as T | undefined;
  }

  /** Runs game code. What that throws is reported at this element's place, as "`what` threw: …", and gives undefined. */
  guard<T>(what: string, run: () => T): T | undefined {
    return this.engine.diagnostics.guard(what, this.node.source, run);
  }

  /** Runs something later on the UI's clock, unless the element has gone. Returns a function that cancels it. */
  after(milliseconds: number, run: () => void): () => void {
    return this.engine.clock.after(milliseconds, () => this.node.isDisposed || this.guard('A timer', run));
  }

  /** Keeps the `onCustom` effects with a key playing, here and inside, or not. They return whenever it is on show. */
  holdState(key: string, isOn: boolean): void {
    this.engine.triggers.hold(this.node, key, isOn);
  }

  /** Builds a template as its last child. In that row, `${BIND.item…}` is the item. */
  addRow(template: Buildable, item: unknown): Element {
    const row = { name: 'item', item, index: -1, outer: this.node.innerScope.row };
    return this.element.nifty.elementOf(this.engine.lifecycle.add(template.toDefinition(), this.node, undefined, row));
  }

  /**
   * Has a row show another item at once, not a frame later. Its values are then first values, which set off no transition
   * or `onChange`, unless the item `isRevised`: a new version of the one before.
   */
  setItem(item: unknown, index = 0, isRevised = false): void {
    const { engine, node } = this;
    const { stage } = engine;
    const { ownRow } = node.scope;
    const { rebuilding } = stage;
    if (!Object.is(ownRow?.item, item)) {
      engine.pointer.spoil(node);
      stage.hoverIsStale = true;
      if (!isRevised) stage.rebuilding = node;
    }
    if (ownRow) Object.assign(ownRow, { item, index });
    engine.bindings.catchUp(node);
    stage.rebuilding = rebuilding;
  }

  /** Puts all its children in another order. Nothing is built again. */
  orderChildren(children: readonly Element[]): void {
    this.node.setChildren(children.map(({ node }) => node));
  }

  /** What the player has just confirmed in it has gone, so a second confirm waits a moment. */
  holdBackConfirm(): void {
    if (this.hasFocusWithin) this.engine.focus.guardAfterConfirm();
  }

  /** An attribute's words with commas between. A comma in a word that comes from a bundle stays in that word. */
  wordsOf(name: string): string[] {
    const source = this.node.scopes.find(({ values }) => values[name] !== undefined)?.sourceOf(name);
    const words = source && this.engine.resolver.variables.fillWords(source.scope, source.attribute);
    return (words ?? this.node.attribute(name)?.split(',') ?? []).map((word) => word.trim());
  }

  /** Hides it, or lets it show, and leaves its `visible` attribute to its author. */
  conceal(isConcealed: boolean): void {
    this.engine.tree.conceal(this.node, isConcealed);
  }

  /** Ends the glide of the control that scrolls it, whose position has been set by other means. */
  stopGliding(): void {
    const scroller = this.node.closest(({ control }) => control?.scrollBy);
    this.engine.pointer.glides.stop((owner) => owner === scroller);
  }

  /** Removes it at once, without end effects. */
  dispose(): void {
    this.engine.lifecycle.dispose(this.node);
  }

  /** Sets an attribute for a while. The function that it returns puts back what was there, a binding or a `$parameter` too. */
  overrideAttribute(name: string, value: string | number | boolean): () => void {
    const { attributes, bindings } = this.node.scope.definition;
    const before = bindings?.[name] ?? attributes[name];
    this.element.setAttribute(name, value);
    return () => this.engine.tree.setAttribute(this.node, name, before);
  }

  /** Reads its bindings and variables anew, and those of all inside it. */
  refresh(): void {
    this.engine.tree.refresh(this.node);
  }

  /** Draws it this far from its place, above everything and outside all clips. Undefined puts it down. */
  lift(offset: Point | undefined): void {
    this.node.setLift(offset);
  }

  /** Whether it, or something inside it, is lifted. */
  get hasLiftWithin(): boolean {
    return this.node.find(({ lift }) => lift) !== undefined;
  }

  /** What would take the pointer at a point of its layout if this element were not there. */
  elementBeneath(point: Point): Element | undefined {
    const { node } = this;
    const at = node.parent?.childPen?.toScreen({ ...point, width: 0, height: 0 });
    const roots = this.engine.stage.inputRoots();
    const hit = roots
      .map((root) => at && hitTest(root, at.x, at.y, (other) => !other.isWithin(node)))
      .findLast(Boolean);
    return hit && this.element.nifty.elementOf(hit);
  }

  /** Loads an image ahead of its use. A problem is warned of at the attribute that named it. */
  preloadImage(file: string, attribute: string): void {
    const image = this.engine.assets.image(file);
    image.whenSettled(() => image.problem && this.engine.diagnostics.warn(image.problem, this.node.placeOf(attribute)));
  }

  /** Draws another image in place of its own, and leaves the layout alone. Undefined brings its own back. */
  substituteImage(file: string | undefined, mode: ImageMode): void {
    const { node } = this;
    node.substitute = file ? { image: this.engine.assets.image(file), mode } : undefined;
    node.substitute?.image.whenSettled(() => node.repaint());
    node.repaint();
  }

  /** Draws the whole screen this far from its place, as a shake does. */
  displaceScreen(offset: Point): void {
    this.engine.viewport.shake(offset);
  }

  private get node(): UiNode {
    return this.element.node;
  }

  private get engine(): Engine {
    return this.element.nifty.engine;
  }
}
