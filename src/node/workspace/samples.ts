import { LIMITS } from '../../base/diagnostics/limits.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import { TreeBox } from '../../library/controls/lists/TreeBox.js';
import { asElements, type ElementDefinition, isBlock, placeOf } from '../../markup/definitions.js';
import type { Engine } from '../../runtime/Engine.js';
import { panelOf, settingsOf } from '../../runtime/widgets/Tooltips.js';
import { sourceAt } from '../../tree/bindings/row-sources.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { Row, Scope } from '../../tree/resolve/Scope.js';

/** What is built only while a game runs: a row of a `<repeat>`, a branch of an `<if>`, a tooltip, or the template of a list's rows. */
export interface Sample {
  readonly node: UiNode;
  /** For each `<if>` that it stands straight in, which of the branches it is in. */
  readonly branches: ReadonlyMap<ElementDefinition, ElementDefinition>;
}

/** A row with no item. It knows, as they are written, where its items come from and the path that identifies one. */
export interface SampleRow extends Row {
  readonly scope: Scope;
  readonly each: string | undefined;
  readonly key: string | undefined;
}

/** Builds one of each sample inside a tree, samples within samples too. They are left out of the layout. */
export class Sampler {
  readonly samples: Sample[] = [];
  readonly rows: SampleRow[] = [];
  private count = 0;

  constructor(
    private readonly engine: Engine,
    root: UiNode,
  ) {
    root.walk((node) => this.visit(node));
  }

  private visit(node: UiNode): void {
    if (++this.count > LIMITS.elements)
      throw new NiftyError(`With one row each, the elements pass the limit of ${LIMITS.elements}.`, node.source);
    if (node.tooltip) {
      settingsOf(node.tooltip, this.engine.diagnostics);
      this.build(node, panelOf(node.tooltip, this.engine.resolver), undefined, new Map());
    }
    for (const scope of node.scopes) {
      const { definition, control, values, written } = scope;
      this.fillWhens(scope);
      if (!control) this.buildBlocks(node, definition.children, undefined, new Map());
      if (!control || values.childRootId) continue;
      for (const child of asElements(definition.children)) {
        // The items of a tree are not an array.
        const each = node.control instanceof TreeBox ? undefined : written.items;
        const hasRows = this.engine.controls.parametersOf(node).items;
        this.build(node, child, hasRows && this.rowIn(node, undefined, { each }), new Map());
      }
    }
  }

  /** None of them holds, so nothing else reads their values. */
  private fillWhens(scope: Scope): void {
    const { variables } = this.engine.resolver;
    for (const when of [scope.definition, scope.control, scope.style].flatMap((tag) => tag?.whens ?? []))
      for (const [name, text = ''] of Object.entries(when.attributes))
        variables.fill(text, { scope, place: () => placeOf(when, name) });
  }

  private buildBlocks(
    parent: UiNode,
    siblings: readonly ElementDefinition[],
    outer: Row | undefined,
    around: Sample['branches'],
  ): void {
    let condition: ElementDefinition | undefined;
    for (const [index, block] of siblings.entries()) {
      if (!isBlock(block)) continue;
      sourceAt(siblings, index, { scope: parent.innerScope, row: outer }, this.engine.resolver.variables.expressions);
      condition = block.tag.startsWith('else') ? condition : block;
      const row = block.tag === 'repeat' ? this.rowIn(parent, outer, block.attributes) : outer;
      const branches = new Map(around).set(condition ?? block, block);
      for (const child of block.children) if (!isBlock(child)) this.build(parent, child, row, branches);
      this.buildBlocks(parent, block.children, row, branches);
    }
  }

  private build(
    parent: UiNode,
    definition: ElementDefinition,
    row: Row | undefined,
    branches: Sample['branches'],
  ): void {
    const node = this.engine.tree.buildOne(definition, { owner: parent.scope.owner, parent, row });
    node.parent = parent;
    this.engine.lifecycle.adopt(node);
    this.samples.push({ node, branches });
    node.walk((inner) => this.visit(inner));
  }

  private rowIn(
    { innerScope }: UiNode,
    outer: Row | undefined,
    { each, key, as = 'item' }: ElementDefinition['attributes'],
  ): Row {
    const row = {
      name: as.trim(),
      item: undefined,
      index: 0,
      outer: outer ?? innerScope.row,
      each,
      key,
      scope: innerScope,
    };
    this.rows.push(row);
    return row;
  }
}

/** Whether two elements are in different branches of one `<if>`, and so never there together. */
export function excludeEachOther(a: UiNode, b: UiNode, samples: readonly Sample[]): boolean {
  const branchesOf = (node: UiNode): [ElementDefinition, ElementDefinition][] =>
    samples.flatMap((sample) => (node.isWithin(sample.node) ? [...sample.branches] : []));
  const others = new Map(branchesOf(b));
  return branchesOf(a).some(([condition, branch]) => (others.get(condition) ?? branch) !== branch);
}
