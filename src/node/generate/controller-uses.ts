import { parseCall } from '../../base/values/calls.js';
import { findMethod } from '../../base/values/members.js';
import { lastSegment, PLACEHOLDERS } from '../../runtime/controls/Controllers.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { partsOf, type Syntax } from '../../tree/expressions/language/syntax.js';
import { parsePath } from '../../tree/expressions/paths.js';
import type { Row, Scope } from '../../tree/resolve/Scope.js';
import { handlersOf } from '../workspace/handlers.js';
import type { Inspection } from '../workspace/inspect.js';
import { isUnknown, UNKNOWN } from '../workspace/stand-ins.js';
import { syntaxOf } from '../workspace/syntax-of.js';
import { ControllerShape } from './ControllerShape.js';
import { routesOf } from './routes.js';

/** What a method with no written arguments is called with. */
function impliedParameters(event: string): string {
  if (event === 'onLink') return 'id: string';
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

  const askValue = (syntax: Syntax | undefined, scope: Scope, row: Row | undefined): void => {
    for (const route of routesOf(syntax, { scope, row }))
      ask(ownersOf(scope), (shape, isRequired) => shape.addPath(route, isRequired));
  };

  for (const { root, rows, nodes } of [...screens, ...popups]) {
    named(root.scope).forEach(shapeOf);
    for (const row of rows)
      askValue({ kind: 'path', names: [row.name, ...(parsePath(row.key ?? '') ?? [])], at: 0 }, row.scope, row);
    for (const node of nodes) {
      const around = enclosing(node);
      const names = [...around.flatMap(({ scope }) => named(scope)), ...ownersOf(node.scope)];
      for (const { event, call } of handlersOf(node)) {
        const isTaken = around.some(({ control }) => control && findMethod(control, parseCall(call)?.method ?? ''));
        if (!isTaken) askMethod(names, call, impliedParameters(event));
      }
    }
  }
  for (const { text, site } of uses.calls) askMethod(ownersOf(site.scope), text, '');
  for (const { formula, scope, row } of uses.expressions) {
    const syntax = syntaxOf(formula.text);
    for (const part of syntax ? partsOf(syntax) : []) askValue(part, scope, row);
  }
}

function enclosing(node: UiNode | undefined): UiNode[] {
  return node ? [node, ...enclosing(node.parent)] : [];
}
