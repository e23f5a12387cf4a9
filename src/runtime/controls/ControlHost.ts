import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import type { Table } from '../../markup/schema/table.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { Features } from '../features/Features.js';
import type { ControlFactory, ControlHooks } from './ControlHooks.js';
import { type Controllers, lastSegment } from './Controllers.js';

const NO_PARAMETERS: Table = {};

function controlOf(node: UiNode | undefined): ControlHooks | undefined {
  return node?.control;
}

/** Gives elements their controls, and calls the controls' hooks so that one that throws harms nothing else. */
export class ControlHost {
  readonly classes = new Map<string, ControlFactory>();
  private readonly updating = new Set<UiNode>();
  private readonly onStage = new WeakSet<UiNode>();

  constructor(
    private readonly controllers: Controllers,
    private readonly diagnostics: Diagnostics,
    private readonly features: Features,
    private readonly elementOf: (node: UiNode) => object,
  ) {}

  /** What an element's control declares. */
  parametersOf(node: UiNode): Table {
    return (node.attributes.controller !== undefined && this.classOf(node)?.parameters) || NO_PARAMETERS;
  }

  create(node: UiNode): void {
    const { controllers, diagnostics } = this;
    const name = node.attribute('controller')?.trim();
    if (!name || node.kind === 'screen') return;
    if (!this.classNamed(name) && !controllers.find(name)) {
      if (this.features.namesOf('controls').includes(name))
        this.features.use(
          'controls',
          name,
          () => node.source,
          () => this.createLate(node),
        );
      else controllers.reportMissing(name, node.placeOf('controller'));
    }
    const factory = this.classOf(node);
    if (factory) node.control = diagnostics.guard(`The control "${name}"`, node.source, () => factory.create(node));
  }

  call<T>(node: UiNode | undefined, hook: (control: ControlHooks) => T): T | undefined {
    const control = controlOf(node);
    return control && this.diagnostics.guard('A control', node?.source, () => hook(control));
  }

  /** Offers input to the control of an element and then to those around it, until one takes it. */
  bubble(from: UiNode | undefined, hook: (control: ControlHooks, node: UiNode) => boolean | undefined): boolean {
    for (let next = from; next; next = next.enclosing) {
      const node = next;
      if (this.call(node, (control) => hook(control, node)) === true) return true;
    }
    return false;
  }

  setOnStage(node: UiNode, isOnStage: boolean): void {
    if (isOnStage && controlOf(node)?.update) this.updating.add(node);
    else this.updating.delete(node);
    if (isOnStage === this.onStage.has(node)) return;
    this.onStage[isOnStage ? 'add' : 'delete'](node);
    this.call(node, (control) => control.onStage?.(isOnStage));
  }

  update(milliseconds: number): void {
    if (this.updating.size > 0)
      for (const node of this.updating) this.call(node, (control) => control.update?.(milliseconds));
  }

  /** A controller named on the tag that is no control class leaves the definition's own in charge. */
  classOf({ scopes }: UiNode): ControlFactory | undefined {
    const names = scopes.flatMap(({ values, control }) => [values.controller, control?.attributes.controller]);
    return names.map((name) => (name ? this.classNamed(name.trim()) : undefined)).find(Boolean);
  }

  /** Games name the standard controls by Java class, so the last segment is enough. */
  classNamed(name: string): ControlFactory | undefined {
    return this.classes.get(name) ?? this.classes.get(lastSegment(name)) ?? this.optionalClass(name);
  }

  /** With the optional ones that have come. */
  allClasses(): ControlFactory[] {
    const optional = this.features.namesOf('controls').flatMap((name) => this.optionalClass(name) ?? []);
    return [...this.classes.values(), ...optional];
  }

  private optionalClass(name: string): ControlFactory | undefined {
    const type = this.controllers.find(name) ? undefined : this.features.loaded('controls', name);
    return (
      type && {
        parameters: type.parameters,
        takesTemplates: false,
        create: (node) => new type(this.elementOf(node) as never),
      }
    );
  }

  /** For an element that code has built before its class had come. */
  private createLate(node: UiNode): void {
    if (node.isDisposed) return;
    this.create(node);
    this.call(node, (control) => control.onBind?.());
    if (this.onStage.delete(node)) this.setOnStage(node, true);
  }
}
