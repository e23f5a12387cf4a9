import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import { LIMITS } from '../../base/diagnostics/limits.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { reveal } from '../../base/values/plain-text.js';
import {
  type Attributes,
  type Decorated,
  dictionary,
  type ElementDefinition,
  type MarkupDocument,
  placeOf,
} from '../../markup/definitions.js';
import { ELEMENT_ATTRIBUTES } from '../../markup/schema/tag-attributes.js';
import { BOOLEAN } from '../../markup/schema/value-types.js';
import type { ExpressionHost } from '../expressions/Expressions.js';
import { readWatch, truthOf } from './bindings.js';
import { controlOfChildren, fillChildRoot, partStyleNames } from './expand-control.js';
import { controlNameOf, Library } from './Library.js';
import { type Owner, type Row, Scope, type Site, type Watch, WHEN } from './Scope.js';
import { StyleSheet } from './StyleSheet.js';
import { Variables } from './Variables.js';

/** The attributes that are true or false. `filter` is also a text field's, with other values. */
const SWITCHES = new Set(
  Object.entries(ELEMENT_ATTRIBUTES).flatMap(([name, { type }]) => (type === BOOLEAN && name !== 'filter' ? name : [])),
);

/** Applies control definitions, styles, parameters and variables to tags. */
export class Resolver {
  readonly variables: Variables;
  private current = new Library();
  private sheet: StyleSheet | undefined;

  constructor(
    private readonly diagnostics: Diagnostics,
    private readonly readStandardDefinitions: () => readonly MarkupDocument[],
    host: ExpressionHost,
  ) {
    this.variables = new Variables(() => this.current, host, diagnostics);
  }

  get library(): Library {
    return this.current;
  }

  get styles(): StyleSheet {
    this.sheet ??= new StyleSheet(this.current, this.diagnostics, (id) => this.variables.themeValue(id));
    return this.sheet;
  }

  /** Also to be called after the styles or theme values of the library in use have changed. */
  use(library: Library, hasSameStyles = false): void {
    this.current = library;
    this.variables.revision++;
    if (!hasSameStyles) this.sheet = undefined;
  }

  /** Fills in the default theme and controls beneath whatever is defined, so that builders need no file loaded. */
  addStandardDefinitions(): void {
    if (this.current.hasStandardDefinitions) return;
    this.current.hasStandardDefinitions = true;
    for (const document of this.readStandardDefinitions().toReversed()) this.current.add(document, 'if new');
    this.use(this.current);
  }

  /** The scopes of one element, outermost first: the tag and, while that is a control, the root of its body. */
  expand(definition: ElementDefinition, parent: Scope | undefined, owner: Owner, row?: Row): Scope[] {
    let scope = new Scope(definition, parent, owner);
    scope.ownRow = row;
    const scopes = [scope];
    for (;;) {
      if (scope.definition.tag === 'control') scope.control = this.findControl(scope.definition);
      this.resolve(scope, scopes.length > 1);
      const body = scope.control && this.bodyOf(scope, scope.control);
      if (!body) return scopes;
      scope = new Scope(body, scope, owner);
      scopes.push(scope);
    }
  }

  findPopup(id: string): ElementDefinition | undefined {
    if (!this.current.popups.has(id)) this.addStandardDefinitions();
    return this.current.popups.get(id);
  }

  unknownControl(name: string): string {
    const { controls } = this.current;
    const hint = controls.has('button')
      ? ''
      : ' The standard ones need <useControls filename="nifty-default-controls.xml"/>.';
    return `Unknown control "${name}".${suggest(name, controls.keys()) || hint}`;
  }

  /** Works out all of a scope's attributes. Its ancestors must be resolved already. */
  resolve(scope: Scope, isBodyRoot: boolean): void {
    const { definition, control, parent } = scope;
    scope.partOf = isBodyRoot ? parent : controlOfChildren(parent);
    scope.isInControl = parent !== undefined && (parent.isInControl || parent.control !== undefined);
    scope.row = scope.ownRow ?? parent?.row;
    scope.reset();
    scope.written = control ? dictionary(control.attributes, definition.attributes) : definition.attributes;
    // Its own may choose the style, which brings more.
    this.applyWhens(scope, definition, control);
    const style = scope.written.style === undefined ? undefined : this.valueOf(scope, 'style');
    this.applyStyle(scope, reveal(style ?? '').trim());
    this.applyWhens(scope, scope.style);

    const { written } = scope;
    const hasBindings = definition.bindings || control?.bindings || scope.style?.bindings || scope.held;
    let values: Attributes = written;
    for (const name in written) {
      if (!hasBindings && !written[name]?.includes('$')) continue;
      if (values === written) values = dictionary(written);
      values[name] = name === 'style' ? style : this.valueOf(scope, name);
    }
    scope.values = values;
  }

  /** Works out one attribute anew, leaving the others, and the calls in them, alone. */
  resolveAttribute(scope: Scope, name: string): void {
    const { attributes, bindings } = scope.definition;
    const isPlain =
      scope.values === scope.written && !scope.control && !scope.style && !bindings && !scope.definition.whens;
    if (isPlain && !attributes[name]?.includes('$')) {
      scope.written = scope.values = attributes;
      return;
    }
    if (!scope.ownsValues) {
      scope.written = dictionary(scope.written);
      scope.values = dictionary(scope.values);
      scope.ownsValues = true;
    }
    scope.written[name] = scope.giverOf(name)?.attributes[name];
    scope.watches &&= scope.watches.filter(({ attribute }) => attribute !== name);
    scope.values[name] = this.valueOf(scope, name);
  }

  /** The same for when only the value of a binding has changed. If that is all of the attribute, it stays bound as it is. */
  followBinding(scope: Scope, name: string): void {
    const watch = scope.ownsValues ? scope.soleWatch(name) : undefined;
    if (watch && !SWITCHES.has(name) && this.reads(watch)) scope.values[name] = watch.text;
    else this.resolveAttribute(scope, name);
  }

  /** Tests a scope's `<when>`s anew. Gives the attributes of those that have begun or ceased to hold. */
  retest(scope: Scope): string[] {
    const before = scope.held ?? [];
    scope.held = undefined;
    scope.watches &&= scope.watches.filter(({ attribute }) => attribute !== WHEN);
    for (const tag of [scope.definition, scope.control, scope.style]) this.testWhens(scope, tag);
    const now: typeof before = scope.held ?? [];
    const flipped = [...before, ...now].filter((when) => before.includes(when) !== now.includes(when));
    return [...new Set(flipped.flatMap(({ attributes }) => Object.keys(attributes)))];
  }

  /** What goes wrong is reported by the longer way, which knows the place. */
  private reads(watch: Watch): boolean {
    try {
      readWatch(watch);
      return watch.text.length <= LIMITS.expansion;
    } catch {
      return false;
    }
  }

  private testWhens(scope: Scope, tag: Decorated | undefined): void {
    if (!tag?.whens) return;
    scope.hasWhens = true;
    const holding = tag.whens.filter(({ test }) => this.variables.watchTest('test', test, scope, WHEN));
    if (holding.length > 0) scope.held = [...(scope.held ?? []), ...holding];
  }

  private applyWhens(scope: Scope, first: Decorated | undefined, second?: Decorated): void {
    this.testWhens(scope, first);
    this.testWhens(scope, second);
    if (!scope.held) return;
    scope.written = dictionary(scope.written);
    for (const { attributes } of scope.held)
      for (const name in attributes) scope.written[name] = scope.giverOf(name)?.attributes[name];
  }

  private valueOf(scope: Scope, attribute: string): string | undefined {
    const text = scope.written[attribute];
    if (text === undefined) return undefined;
    const binding = scope.giverOf(attribute)?.bindings?.[attribute];
    if (!binding && !text.includes('$')) return text;
    const site: Site = { scope, attribute, place: () => scope.placeOf(attribute) };
    const value = binding ? this.variables.watch(binding, true, site) : this.variables.fill(text, site);
    return (SWITCHES.has(attribute) ? truthOf(scope.wholeWatch(attribute))?.toString() : undefined) ?? value;
  }

  private applyStyle(scope: Scope, name: string): void {
    const isPart = name.startsWith('#');
    scope.family = name && !isPart ? name : scope.parent?.family;
    scope.style = undefined;
    if (!name) return;
    const { styles } = this;
    scope.style = isPart ? styles.layered(partStyleNames(name, scope)) : styles.get(name);
    if (scope.style) {
      scope.written = dictionary(scope.style.attributes, scope.written);
    } else if (isPart ? !scope.partOf : !styles.knows(name)) {
      // A style for a control need not define every part.
      this.diagnostics.warn(styles.unknown(isPart ? (scope.family ?? '') + name : name), scope.placeOf('style'));
    }
  }

  private findControl(definition: ElementDefinition): ElementDefinition | undefined {
    const name = controlNameOf(definition);
    if (!definition.source && !this.current.controls.has(name)) this.addStandardDefinitions();
    const { controls } = this.current;
    const place = placeOf(definition, definition.attributes.name === undefined ? 'type' : 'name');
    const cycle = this.current.cycleFrom(name);
    if (cycle?.includes(name)) {
      this.diagnostics.error(`Controls contain each other in a cycle: ${cycle.join(' → ')}.`, place);
      return undefined;
    }
    if (!controls.has(name)) this.diagnostics.warn(this.unknownControl(name), place);
    const found = controls.get(name);
    const labelled = definition.attributes.label === undefined ? undefined : found?.attributes.withLabel;
    return controls.get(labelled ?? '') ?? found;
  }

  private bodyOf(scope: Scope, control: ElementDefinition): ElementDefinition | undefined {
    const [body, second] = control.children;
    if (second)
      this.diagnostics.warn('A control definition has one root element; this one is left out.', second.source);
    const { childRootId } = scope.values;
    if (!body || !childRootId) return body;
    const filled = fillChildRoot(body, childRootId, scope);
    if (!filled)
      this.diagnostics.warn(`No part of the control has the id "${childRootId}".`, scope.placeOf('childRootId'));
    return filled ?? body;
  }
}
