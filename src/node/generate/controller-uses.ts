import { parseCall } from '../../base/values/calls.js';
import { findMethod } from '../../base/values/members.js';
import { lastSegment, PLACEHOLDERS } from '../../runtime/controls/Controllers.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { parsePath, rowNamed } from '../../tree/resolve/bindings.js';
import type { Row, Scope } from '../../tree/resolve/Scope.js';
import { handlersOf } from '../workspace/handlers.js';
import type { Inspection } from '../workspace/inspect.js';
import { isUnknown, UNKNOWN } from '../workspace/stand-ins.js';
import { ControllerShape, ITEM } from './ControllerShape.js';

/** What a method with no written arguments is called with. */
function impliedParameters(event: string): string {
  if (event === 'onMouseWheel') return 'notches: number';
  return /Click|Release|MouseOver/.test(event) ? 'x: number, y: number' : '';
}

/** Adds what one file asks of each controller. What may go to one of several controllers is optional on each. */
export function collectUses(inspection: Inspection, shapes: Map<string, ControllerShape>): void {
  const { engine, screens, popups, uses } = inspection;
  const named = (scope: Scope): string[] => {
    const name = scope.values.controller?.trim();
    if (!name || isUnknown(name) || PLACEHOLDERS.includes(lastSegment(name))) return [];
    return engine.controls.classNamed(name) ? [] : [name];
  };
  const shapeOf = (name: string): ControllerShape => {
    const shape = shapes.get(name) ?? new ControllerShape();
    shapes.set(name, shape);
    return shape;
  };
  const ofScreens = screens.flatMap(({ root }) => named(root.scope));
  const ownersOf = (scope: Scope): string[] => {
    if (scope.parent) return ownersOf(scope.parent);
    const own = named(scope);
    return own.length === 0 && scope.definition.tag === 'popup' ? ofScreens : own;
  };
  const ask = (names: readonly string[], add: (shape: ControllerShape, isRequired: boolean) => void): void => {
    for (const name of names) add(shapeOf(name), new Set(names).size === 1);
  };
  const askMethod = (names: readonly string[], text: string, implied: string): void => {
    const call = parseCall(text);
    // A bound argument may be any object, so the method may take what it likes.
    const parameters =
      call?.args.map((arg, index) => `arg${index + 1}: ${arg === UNKNOWN ? 'never' : 'string'}`).join(', ') || implied;
    if (call) ask(names, (shape, isRequired) => shape.addMethod(call.method, parameters, isRequired));
  };

  const rowPaths = new Map<Row | undefined, string[]>();
  const askPath = (text: string, scope: Scope, ...ending: string[]): string[] => {
    const path = parsePath(text);
    const row = rowNamed(path?.[0], scope.row);
    const start = row ? rowPaths.get(row) : [];
    const whole = path && start && (!row || start.length > 0) ? [...start, ...path.slice(row ? 1 : 0), ...ending] : [];
    ask(ownersOf(scope), (shape, isRequired) => shape.addPath(whole, isRequired));
    return whole;
  };

  for (const { root, samples, nodes } of [...screens, ...popups]) {
    named(root.scope).forEach(shapeOf);
    for (const { node, each = '', key } of samples) {
      const { parent, row } = node.scope;
      const path = /^\s*\$\{BIND\.([^}]*)\}\s*$/.exec(each)?.[1];
      if (path === undefined || !parent || !row) continue;
      rowPaths.set(row, askPath(path, parent, ITEM));
      if (key) askPath(`${row.name}.${key.trim()}`, node.scope);
    }
    for (const node of nodes) {
      const around = enclosing(node);
      const names = [...around.flatMap(({ scope }) => named(scope)), ...ownersOf(node.scope)];
      for (const { event, call } of handlersOf(node)) {
        const isTaken = around.some(({ control }) => control && findMethod(control, parseCall(call)?.method ?? ''));
        if (!isTaken) askMethod(names, call, impliedParameters(event));
      }
    }
  }
  for (const { kind, key, site } of uses) {
    if (kind === 'CALL') askMethod(ownersOf(site.scope), key, '');
    else askPath(key, site.scope);
  }
}

function enclosing(node: UiNode | undefined): UiNode[] {
  return node ? [node, ...enclosing(node.parent)] : [];
}
