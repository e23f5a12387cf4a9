import type { Diagnostics, Place } from '../../base/diagnostics/Diagnostics.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { describeCall, notACall, parseCall } from '../../base/values/calls.js';
import { findMethod, methodNames } from '../../base/values/members.js';
import type { Interaction } from '../../markup/definitions.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { argumentOf } from '../../tree/resolve/bindings.js';

/** Nifty's own do-nothing controllers, which files often name. */
export const PLACEHOLDERS = ['DefaultScreenController', 'DefaultController'];

export function lastSegment(name: string): string {
  return name.slice(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
}

/** A definition copied from Nifty calls its Java class, as in `onClick="onClick()"`. Our controls need no such calls. */
function isJavaWiring({ scopes }: UiNode, place: Place | undefined): boolean {
  return scopes.some(
    ({ partOf, definition }) =>
      partOf?.values.controller?.startsWith('de.lessvoid.nifty.controls.') &&
      Object.values(definition.interact ?? {}).some((handler) => handler?.place === place),
  );
}

/** Finds controllers by name, and runs the calls that markup makes on them. */
export class Controllers {
  private readonly named = new Map<string, object>();
  private readonly byClassName = new Map<string, object>();

  constructor(private readonly diagnostics: Diagnostics) {}

  register(name: string | undefined, controller: object): void {
    if (name === undefined) this.byClassName.set(controller.constructor.name, controller);
    else this.named.set(name, controller);
  }

  find(name: string | undefined): object | undefined {
    const trimmed = name?.trim();
    return trimmed ? (this.named.get(trimmed) ?? this.byClassName.get(lastSegment(trimmed))) : undefined;
  }

  reportMissing(name: string, place: Place | undefined): void {
    if (PLACEHOLDERS.includes(lastSegment(name))) return;
    const classNames = [...this.byClassName.keys()].join(', ');
    const minified =
      classNames &&
      ` Those registered without a name go by their class (${classNames}), which a minifier renames: pass the name.`;
    this.diagnostics.warn(
      `No controller is registered as "${name}".${suggest(name, this.named.keys())}${minified}`,
      place,
    );
  }

  /** The objects that an element's calls go to: enclosing controllers, innermost first, then the screen's. */
  around(node: UiNode): object[] {
    const targets = new Set<object | undefined>();
    let outermost = node;
    for (let at: UiNode | undefined = node; at; at = at.enclosing) {
      targets.add(at.control).add(this.find(at.attribute('controller')));
      outermost = at;
    }
    targets.add(node.scope.owner.controller).add(outermost.scope.owner.controller);
    return [...targets].filter((target) => target !== undefined);
  }

  /** `method()` with no arguments of its own gets `implied`. Stops at a controller that returns true. */
  invoke(node: UiNode, { call, place = node.source, slots = [] }: Interaction, ...implied: unknown[]): void {
    if (typeof call === 'function') {
      this.diagnostics.guard('A handler', place, () => call(...(implied as [number, number])));
      return;
    }
    if (!call.trim()) return;
    const parsed = parseCall(call);
    if (!parsed) {
      this.diagnostics.warn(notACall(call), place);
      return;
    }
    const targets = this.around(node);
    const methods = targets.flatMap((target) => findMethod(target, parsed.method) ?? []);
    if (methods.length === 0 && !isJavaWiring(node, place)) {
      const hint = suggest(parsed.method, targets.flatMap(methodNames));
      this.diagnostics.warn(`No controller has a method "${parsed.method}".${hint}`, place);
    }
    const args = this.diagnostics.guard('A binding', place, () =>
      parsed.args.length > 0 ? parsed.args.map((written) => argumentOf(written, slots)) : implied,
    );
    if (args)
      methods.some((method) => this.diagnostics.guard(describeCall(call), place, () => method(...args)) === true);
  }
}
