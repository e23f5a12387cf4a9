import type { Place } from '../../base/diagnostics/Diagnostics.js';
import type { Point } from '../../base/values/geometry.js';
import { reveal } from '../../base/values/plain-text.js';
import { hasValue, NO_SIDES, type Sides } from '../../base/values/size.js';
import type { Sighting } from '../../base/values/ui-state.js';
import {
  type Dictionary,
  type EffectDefinition,
  type ElementDefinition,
  type Interaction,
  NONE,
  type Source,
} from '../../markup/definitions.js';
import { CHILDREN, QUEUED, SELF } from '../layout/LayoutBox.js';
import { PaintNode } from '../paint/PaintNode.js';
import type { Scope } from '../resolve/Scope.js';
import type { Behaviour } from './Behaviour.js';
import { DEFAULT_PROPERTIES, isPosition } from './read-properties.js';

/** Elements that are waiting for the next pass. */
export interface Queues {
  readonly repaint: PaintNode[];
  readonly laidOut: Set<UiNode>;
  /** Rises whenever an element gains or loses children, or changes its id. */
  revision: number;
  /** The display's insets, in layout pixels. */
  safeArea: Sides<number>;
}

/** What stands between the values that an element's attributes resolve to, and those that it shows. */
export interface Gliding {
  /** Given what an attribute shows and what it has become, tells what it is to show now. */
  shown(name: string, from: string | undefined, to: string | undefined): string | undefined;
  /** For a value that the player has set, and that its control shows already. */
  jump(name: string, to: string): void;
}

/** One element of a live tree. It holds data; the tree, layout, paint and input act on it. */
export class UiNode extends PaintNode {
  declare parent: UiNode | undefined;
  declare children: readonly UiNode[];
  /** The scope of the tag as its author wrote it. */
  readonly scope: Scope;
  /** The scope that children are resolved in. */
  readonly innerScope: Scope;
  readonly kind: Scope['definition']['tag'];
  id: string | undefined = undefined;
  interact: Dictionary<Interaction> | undefined = undefined;
  effects: readonly EffectDefinition[] = NONE;
  control: Behaviour | undefined = undefined;
  /** The `Element` that the API has made for it. */
  handle: object | undefined = undefined;
  /** Its position among the tags of its parent, which tells a `<repeat>` where its rows belong. */
  order = Number.POSITIVE_INFINITY;
  /** For the root of an overlay, the element that it belongs to. */
  host: UiNode | undefined = undefined;
  /** The keys of `onCustom` effects that its control keeps on, or off, here and inside. */
  customStates: Map<string, boolean> | undefined = undefined;
  /** Its control's owner keeps it hidden, whatever its `visible` says, as a tab group does with its pages. */
  isConcealed = false;
  /** It takes the pointer only because an expression asks about that, and leaves clicks to what is around it. */
  onlyWatchesPointer = false;
  transitions: Gliding | undefined = undefined;
  /** For one that follows something: where that is. */
  declare sighting?: Sighting;
  /** It is the overlay of its host's `<tooltip>`. */
  declare isTooltip?: boolean;
  /** It is being removed, and stays only for its end effects. */
  isLeaving = false;
  isDisposed = false;

  constructor(
    /** Outermost first. */
    readonly scopes: readonly Scope[],
    private readonly queues: Queues,
  ) {
    super((scopes[0] as Scope).values, DEFAULT_PROPERTIES);
    this.scope = scopes[0] as Scope;
    this.innerScope = scopes.at(-1) as Scope;
    for (const scope of scopes) scope.node = this;
    const { tag } = this.innerScope.definition;
    this.kind = tag === 'control' ? 'panel' : tag;
  }

  get source(): Source | undefined {
    return this.scope.definition.source;
  }

  get tooltip(): ElementDefinition | undefined {
    const { scopes } = this;
    for (let index = 0; index < scopes.length; index++) {
      const { definition, control } = scopes[index] as Scope;
      if (definition.tooltip ?? control?.tooltip) return definition.tooltip ?? control?.tooltip;
    }
    return undefined;
  }

  get root(): UiNode {
    let node: UiNode = this;
    while (node.parent) node = node.parent;
    return node;
  }

  /** The element that events and calls go on to. */
  get enclosing(): UiNode | undefined {
    return this.host ?? this.parent;
  }

  /** Whether it comes from the body of a control, rather than from the control's user. */
  get isPart(): boolean {
    return this.scope.partOf !== undefined;
  }

  /** Whether it and all its ancestors are visible. */
  get isShown(): boolean {
    return !this.closest((node) => !node.visible);
  }

  /** Whether it and all its ancestors are enabled. */
  get isEnabled(): boolean {
    return !this.closest((node) => !node.properties.enabled);
  }

  /** Whether keys stop at it while it is on show. They do at a disabled one that has a tooltip to say why. */
  get isFocusStop(): boolean {
    return this.properties.focusable && (this.tooltip !== undefined || this.isEnabled);
  }

  /** Its own part in `isUsable`. */
  get allowsUse(): boolean {
    return this.properties.visible && this.properties.enabled && !this.isLeaving;
  }

  /** Whether it can take input: neither it nor an ancestor is disabled, hidden, or on its way out. */
  get isUsable(): boolean {
    return !this.closest((node) => !node.allowsUse);
  }

  /** Whether neither it nor an ancestor is hidden, or on its way out. */
  get isStaying(): boolean {
    return !this.closest(({ properties, isLeaving }) => !properties.visible || isLeaving);
  }

  /** An attribute's value as the player would read it. */
  attribute(name: string): string | undefined {
    const value = this.attributes[name];
    return value && reveal(value);
  }

  placeOf(attribute: string): Place | undefined {
    return this.scopes.find(({ values }) => values[attribute] !== undefined)?.placeOf(attribute) ?? this.source;
  }

  get safeInsets(): Sides<number> {
    if (!this.properties.safeArea) return NO_SIDES;
    // A notch stays on its side.
    const [top, right, bottom, left] = this.queues.safeArea;
    return this.isMirrored ? [top, left, bottom, right] : this.queues.safeArea;
  }

  /** What floats over the screen is put at a place on it. */
  override get reflects(): boolean {
    return this.isMirrored && !this.host;
  }

  /** The control whose caption it is, if it is a part that takes its text as a parameter. */
  get captioned(): UiNode | undefined {
    const { partOf, written } = this.scope;
    return partOf && written.text?.includes('$') ? (partOf.node as UiNode) : undefined;
  }

  /** From now on it can be hovered and pressed. */
  watchPointer(): void {
    if (!this.takesPointer) this.repaintOwn();
    this.onlyWatchesPointer ||= !this.takesPointer;
    this.takesPointer = true;
  }

  imageSize(): { width: number; height: number } | undefined {
    return this.image?.value && (this.properties.imageMode.cell ?? this.image.value);
  }

  /** What is large, and has a name, an effect or a place of its own, may well come to move. */
  get mayMove(): boolean {
    return this.id !== undefined || this.effects.length > 0 || hasValue(this.properties.x);
  }

  get isMadeToMove(): boolean {
    return (
      this.art !== undefined ||
      this.attributes.follow !== undefined ||
      (this.scope.watches?.some(({ attribute }) => isPosition(attribute)) ?? false)
    );
  }

  protected enqueue(): void {
    this.queues.repaint.push(this);
  }

  setLift(offset: Point | undefined): void {
    // Its slots move to or from the end of the surface.
    if (!offset !== !this.lift) this.root.repaint();
    this.lift = offset;
    this.repaintOwn();
  }

  laidOut(): void {
    if (this.control?.onLayout) this.queues.laidOut.add(this);
  }

  setChildren(children: readonly UiNode[]): void {
    this.children = children;
    this.queues.revision++;
    this.invalidate(CHILDREN);
    this.forgetDrawOrder();
  }

  insertChild(child: UiNode, index = this.children.length): void {
    child.parent = this;
    child.dirty |= SELF | QUEUED;
    const children = this.children === NONE ? [] : (this.children as UiNode[]);
    children.splice(index, 0, child);
    this.setChildren(children);
  }

  detach(): void {
    const { parent } = this;
    if (!parent) return;
    (parent.children as UiNode[]).splice(parent.children.lastIndexOf(this), 1);
    parent.setChildren(parent.children);
    this.parent = undefined;
  }

  /** Itself or its nearest ancestor that passes a test. */
  closest(test: (node: UiNode) => unknown): UiNode | undefined {
    let node: UiNode | undefined = this;
    while (node && !test(node)) node = node.parent;
    return node;
  }

  isWithin(ancestor: UiNode): boolean {
    return this.closest((node) => node === ancestor) !== undefined;
  }

  /** Itself, then its descendants, in document order. Returning false skips a node's descendants. */
  walk(visit: (node: UiNode) => unknown): void {
    if (visit(this) !== false) for (const child of this.children) child.walk(visit);
  }

  find(test: (node: UiNode) => unknown): UiNode | undefined {
    if (test(this)) return this;
    for (const child of this.children) {
      const found = child.find(test);
      if (found) return found;
    }
    return undefined;
  }

  /** `#part` matches any id that ends so. `list#row` also matches through parts between the two, as in `list#view#row`. */
  findById(id: string): UiNode | undefined {
    if (id.startsWith('#')) return this.find((node) => node.id?.endsWith(id));
    const exact = this.find((node) => node.id === id);
    if (exact || !id.includes('#')) return exact;
    const [name = '', ...parts] = id.split('#');
    return parts.reduce((found, part) => found?.findById(`#${part}`), this.findById(name));
  }
}
