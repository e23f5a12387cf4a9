import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import { type ElementDefinition, NONE } from '../../markup/definitions.js';
import type { Buildable, Element } from '../Element.js';
import type { Nifty } from '../Nifty.js';
import type { Screen } from '../Screen.js';
import { BehaviourBuilder } from './BehaviourBuilder.js';
import type { Condition, Value } from './TagBuilder.js';

/** A tag that holds children. */
export abstract class ContainerBuilder extends BehaviourBuilder {
  private children: Buildable[] | undefined;
  private ownTooltip: Buildable | undefined;
  private openBranch: Buildable | undefined;

  constructor(
    private readonly tagName: ElementDefinition['tag'],
    id?: string,
  ) {
    super();
    if (id) this.id(id);
  }

  /** Adds children of any kind, in order. */
  add(...children: Buildable[]): this {
    this.children ??= [];
    for (const child of children) this.children.push(child);
    return this;
  }

  panel(child: Buildable): this {
    return this.add(child);
  }

  image(child: Buildable): this {
    return this.add(child);
  }

  control(child: Buildable): this {
    return this.add(child);
  }

  /** Given a builder, adds it as a child; given anything else, sets the text. */
  override text(value: Buildable | Value<string | number>): this {
    return typeof value === 'object' && 'toDefinition' in value ? this.add(value) : super.text(value);
  }

  /**
   * Keeps children in step with an array, as `<repeat>` does. `row` is called once for each new item, with a function
   * that gives that row's item of the moment. A row whose key stays keeps its elements; the default key is the item.
   */
  repeat<T>(items: () => readonly T[], row: (item: () => T) => Buildable, key?: (item: T) => unknown): this {
    const rows = { items, key, row: (item: () => unknown) => row(item as () => T).toDefinition() };
    return this.add({ toDefinition: () => ({ tag: 'repeat', attributes: {}, effects: NONE, children: NONE, rows }) });
  }

  /** Has these children while a test holds, as `<if>` does. */
  if(test: Condition, ...children: Buildable[]): this {
    return this.branch('if', test, children);
  }

  /** Throws unless it comes straight after `if` or `elseIf`. So does `else`. */
  elseIf(test: Condition, ...children: Buildable[]): this {
    return this.branch('elseIf', test, children);
  }

  else(...children: Buildable[]): this {
    return this.branch('else', undefined, children);
  }

  /** A panel that shows beside it on hover, focus and a long press, as `<tooltip>` does. */
  tooltip(panel: Buildable): this {
    this.ownTooltip = panel;
    return this;
  }

  /** What XML would have given for the same. */
  toDefinition(): ElementDefinition {
    const { attributes, bindings, interact, effects, whens } = this.decorated();
    const children = this.children?.map((child) => child.toDefinition()) ?? NONE;
    return {
      tag: this.tagName,
      attributes,
      bindings,
      interact,
      effects,
      whens,
      children,
      tooltip: this.ownTooltip?.toDefinition(),
    };
  }

  private branch(tag: 'if' | 'elseIf' | 'else', value: Condition | undefined, content: readonly Buildable[]): this {
    if (tag !== 'if' && (!this.openBranch || this.openBranch !== this.children?.at(-1)))
      throw new NiftyError(`${tag}() must come straight after if() or elseIf().`);
    const toDefinition = (): ElementDefinition => {
      const children = content.map((child) => child.toDefinition());
      return { tag, attributes: {}, effects: NONE, children, test: value === undefined ? undefined : { value } };
    };
    const branch = { toDefinition };
    this.openBranch = tag === 'else' ? undefined : branch;
    return this.add(branch);
  }
}

/** The base of the builders for panels, texts, images and controls. */
export abstract class ElementBuilder extends ContainerBuilder {
  /** Adds the element to a live parent, last or at an index. */
  build(parent: Element, index?: number): Element;
  /** The same, with Nifty's arguments. */
  build(nifty: Nifty, screen: Screen, parent: Element): Element;
  build(first: Element | Nifty, second?: number | Screen, parent?: Element): Element {
    return parent ? parent.add(this) : (first as Element).add(this, second as number | undefined);
  }
}
