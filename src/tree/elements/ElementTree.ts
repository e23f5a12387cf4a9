import type { Assets } from '../../assets/Assets.js';
import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import { LIMITS } from '../../base/diagnostics/limits.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import { NO_SIDES } from '../../base/values/size.js';
import {
  type Attributes,
  type Binding,
  dictionary,
  type ElementDefinition,
  type Interaction,
  isBlock,
  NONE,
} from '../../markup/definitions.js';
import type { Properties } from '../../markup/schema/element-attributes.js';
import { expressionsOf } from '../expressions/Expressions.js';
import { takesParameter } from '../resolve/Library.js';
import type { Resolver } from '../resolve/Resolver.js';
import type { Owner, Row, Scope } from '../resolve/Scope.js';
import { AttributeApplier, type AttributeHooks } from './AttributeApplier.js';
import { sparesChildren } from './read-properties.js';
import { type Queues, UiNode } from './UiNode.js';

/** How the layers above hear of the tree. */
export interface TreeListener extends AttributeHooks {
  /** An element has been built, with its children. */
  created(node: UiNode): void;
  /** A live element was resolved anew. `names` are the attributes that its control, if any, should hear of. */
  changed(node: UiNode, previous: Properties, names: readonly string[]): void;
}

/** Where an element is built: under a parent or, for a screen, a popup or an overlay, on its own. */
export interface Site {
  readonly owner: Owner;
  readonly parent?: UiNode;
  readonly row?: Row;
}

type Spent = Record<'elements' | 'effects' | 'characters', number>;

/** Builds elements from definitions, and resolves them anew when they change. */
export class ElementTree {
  readonly queues: Queues = { repaint: [], laidOut: new Set(), revision: 0, safeArea: NO_SIDES };
  readonly applier: AttributeApplier;
  private readonly guests = new WeakMap<UiNode, UiNode[]>();
  /** Elements in the middle of being resolved, with the attributes that a call or a getter has set on them meanwhile. */
  private readonly resolving = new Map<UiNode, string[]>();
  private spent: Spent | undefined;

  constructor(
    private readonly resolver: Resolver,
    assets: Assets,
    diagnostics: Diagnostics,
    private readonly listener: TreeListener,
  ) {
    this.applier = new AttributeApplier(resolver.variables, assets, diagnostics, listener);
  }

  /** Builds elements that are not attached yet. They share one limit; past it, this throws a `NiftyError`. */
  build(requests: readonly (readonly [ElementDefinition, Site])[]): UiNode[] {
    return this.sharingLimits(() =>
      requests.map(([definition, site]) => {
        let depth = 0;
        for (let node = site.parent; node; node = node.parent) depth++;
        return this.create(definition, site, idPrefixOf(site.parent), depth);
      }),
    );
  }

  buildOne(definition: ElementDefinition, site: Site): UiNode {
    return this.build([[definition, site]])[0] as UiNode;
  }

  /** Counts all that a task builds as one build. */
  sharingLimits<T>(task: () => T): T {
    const outer = this.spent;
    this.spent ??= { elements: 0, effects: 0, characters: 0 };
    try {
      return task();
    } finally {
      this.spent = outer;
    }
  }

  /** A guest is resolved as a child of its host, but stands elsewhere, as a drop-down's list does. */
  addGuest(guest: UiNode, host: UiNode): void {
    guest.host = host;
    this.guests.set(host, [...this.guestsOf(host), guest]);
  }

  guestsOf(host: UiNode): readonly UiNode[] {
    return this.guests.get(host)?.filter((guest) => !guest.isDisposed) ?? NONE;
  }

  /** Changes an attribute as if its author had written it. Undefined takes it away. */
  setAttribute(node: UiNode, name: string, value: string | Binding | undefined): void {
    const { scope } = node;
    const binding = typeof value === 'object' ? value : undefined;
    const text = typeof value === 'object' ? '' : value;
    if (scope.definition.attributes[name] === text && scope.definition.bindings?.[name] === binding) return;
    if (scope.expressions) scope.expressions = expressionsOf(scope).filter(({ site }) => site.attribute !== name);
    const definition = scope.editableDefinition();
    if (text === undefined) delete definition.attributes[name];
    else definition.attributes[name] = text;
    if (definition.bindings || binding) definition.bindings = dictionary(definition.bindings, { [name]: binding });
    if (!this.resolving.get(node)?.push(name)) this.refreshAttribute(node, scope, name);
  }

  setInteraction(node: UiNode, name: string, interaction: Interaction): void {
    const definition = node.scope.editableDefinition();
    definition.interact = dictionary(definition.interact, { [name]: interaction });
    this.refreshBehaviour(node);
  }

  conceal(node: UiNode, isConcealed: boolean): void {
    if (isConcealed === node.isConcealed) return;
    const { properties } = node;
    node.isConcealed = isConcealed;
    this.applier.applyAttribute(node, 'visible');
    this.announce(node, properties, NONE);
  }

  /** Fills in its effects and handlers anew. */
  refreshBehaviour(node: UiNode): void {
    this.applier.applyBehaviour(node);
    this.announce(node, node.properties, NONE);
  }

  /** Resolves one attribute anew, and whatever takes it as a style, an id or a parameter. */
  refreshAttribute(node: UiNode, scope: Scope, name: string, cause?: 'binding'): void {
    if (name === 'style' || name === 'id') {
      this.refresh(node);
      return;
    }
    const wasWatching = scope.watches !== undefined;
    if (cause) this.resolver.followBinding(scope, name);
    else this.resolver.resolveAttribute(scope, name);
    // A first binding has to be announced, or nothing would follow it.
    if (name === 'text' && isBareText(node) && (wasWatching || !scope.watches)) {
      this.applier.applyText(node);
      return;
    }
    this.showAttribute(node, scope, name);
  }

  /** A `<when>` that begins or ceases to hold is a change of each of its attributes. */
  refreshWhens(node: UiNode, scope: Scope): void {
    const names = this.resolver.retest(scope);
    // One that brings a transition brings it for its other attributes.
    for (const name of new Set([...names.filter((it) => it === 'transition'), ...names]))
      if (!node.isDisposed) this.refreshAttribute(node, scope, name);
  }

  /** Reads an attribute that is resolved already, and hands it to whatever takes it as a parameter. */
  showAttribute(node: UiNode, scope: Scope, name: string): void {
    const { properties } = node;
    this.applier.applyAttribute(node, name);
    if (scope.isAsked && this.resolver.variables.parameterNames.has(name)) this.passOn(node, name, properties, scope);
    else this.announce(node, properties, [name], sparesChildren(name));
  }

  /** Resolves a subtree anew, from its definitions, the library and its present parent. */
  refresh(node: UiNode, idPrefix = idPrefixOf(node.enclosing)): void {
    if (node.isDisposed || node.isLeaving || this.resolving.has(node)) return;
    const { attributes, properties } = node;
    const setMeanwhile: string[] = [];
    this.resolving.set(node, setMeanwhile);
    try {
      for (const [index, scope] of node.scopes.entries()) this.resolver.resolve(scope, index > 0);
      this.applyAll(node, idPrefix);
    } finally {
      this.resolving.delete(node);
    }
    for (const child of this.dependantsOf(node)) this.refresh(child, prefixBelow(node, idPrefix));
    this.announce(node, properties, node.control ? differences(attributes, node.attributes) : NONE);
    for (const name of setMeanwhile) this.refreshAttribute(node, node.scope, name);
  }

  /** Puts a live element under another parent, whose styles, parameters and controller then apply to it. */
  move(node: UiNode, parent: UiNode, index?: number): void {
    node.detach();
    node.order = parent.children[index ?? parent.children.length]?.order ?? Number.POSITIVE_INFINITY;
    parent.insertChild(node, index);
    node.scope.parent = parent.innerScope;
    // What was made for an item of a repeat goes on showing that item.
    node.scope.ownRow ??= node.scope.row;
    node.walk(({ scopes }) => {
      for (const scope of scopes) scope.owner = parent.scope.owner;
    });
    this.refresh(node);
  }

  /** A copy, because game code that hears of one change may add or remove the others. */
  private dependantsOf(node: UiNode): readonly UiNode[] {
    return [...node.children, ...this.guestsOf(node)];
  }

  /** Redoes only the values that mention a parameter, so that no `${CALL…}` elsewhere runs again. */
  private passOn(node: UiNode, parameter: string, previous: Properties, source?: Scope): void {
    const { parameterNames } = this.resolver.variables;
    const names = source ? [parameter] : [];
    for (const scope of node.scopes) {
      for (const name in scope.written) {
        if (!takesParameter(scope.written[name], parameter) || (scope === source && name === parameter)) continue;
        if (name === 'style' || name === 'id') {
          this.announce(node, previous, names);
          this.refresh(node);
          return;
        }
        this.resolver.resolveAttribute(scope, name);
        this.applier.applyAttribute(node, name);
        if (!names.includes(name)) names.push(name);
      }
    }
    const hadBehaviour = node.interact !== undefined || node.effects.length > 0;
    this.applier.applyBehaviour(node);
    for (const child of this.dependantsOf(node)) this.passOn(child, parameter, child.properties);
    if (names.length > 0 || hadBehaviour || node.interact || node.effects.length > 0)
      this.announce(node, previous, names);
    // What took the parameter may itself be one.
    for (const name of names) {
      if (name !== parameter && parameterNames.has(name) && node.children.length + node.scopes.length > 1)
        this.refresh(node);
    }
  }

  private announce(node: UiNode, previous: Properties, names: readonly string[], isOwnChange = false): void {
    if (isOwnChange) node.repaintOwn();
    else node.repaint();
    this.listener.changed(node, previous, names);
  }

  private applyAll(node: UiNode, idPrefix: string): void {
    const { id } = node;
    this.applier.identify(node, idPrefix);
    if (node.id !== id) this.queues.revision++;
    this.applier.applyAttributes(node);
    this.applier.applyBehaviour(node);
  }

  private spend(what: keyof Spent, amount: number, { source }: ElementDefinition): void {
    const spent = this.spent as Spent;
    spent[what] += amount;
    if (spent[what] > LIMITS[what]) throw new NiftyError(`The ${what} pass the limit of ${LIMITS[what]}.`, source);
  }

  private create(definition: ElementDefinition, { owner, parent, row }: Site, idPrefix: string, depth: number): UiNode {
    const scopes = this.resolver.expand(definition, parent?.innerScope, owner, row);
    this.spend('elements', 1, definition);
    if (depth > LIMITS.depth)
      throw new NiftyError(`Elements are nested past the limit of ${LIMITS.depth} levels.`, definition.source);
    const node = new UiNode(scopes, this.queues);
    this.applyAll(node, idPrefix);
    node.visible = node.properties.visible;
    this.spend('effects', node.effects.length, definition);
    this.spend('characters', node.attributes.text?.length ?? 0, definition);
    if (node.effects.length > LIMITS.effectsOfOne)
      throw new NiftyError(`This element passes the limit of ${LIMITS.effectsOfOne} effects.`, definition.source);

    const inner = node.innerScope;
    // An unknown control stands in as a panel, and so keeps its children.
    const definitions = inner.control ? NONE : inner.definition.children;
    const site = { owner, parent: node };
    const children: UiNode[] = [];
    for (let order = 0; order < definitions.length; order++) {
      const childDefinition = definitions[order] as ElementDefinition;
      if (isBlock(childDefinition)) continue;
      const child = this.create(childDefinition, site, prefixBelow(node, idPrefix), depth + 1);
      child.parent = node;
      child.order = order;
      children.push(child);
    }
    // A text's links are there already.
    if (children.length > 0) node.children = node.children.length > 0 ? [...node.children, ...children] : children;
    this.listener.created(node);
    return node;
  }
}

/** Scores and counters change in every frame, and on such an element nothing else can depend on the text. */
function isBareText({ text, scope, innerScope, control, transitions }: UiNode): boolean {
  return text !== undefined && scope === innerScope && !scope.isAsked && !control && !transitions;
}

function differences(before: Attributes, after: Attributes): string[] {
  return Object.keys(dictionary(before, after)).filter((name) => before[name] !== after[name]);
}

function prefixBelow(node: UiNode, idPrefix: string): string {
  return node.kind === 'screen' ? '' : (node.id ?? idPrefix);
}

function idPrefixOf(parent: UiNode | undefined): string {
  const named = parent?.closest(({ id }) => id);
  return named ? prefixBelow(named, '') : '';
}
