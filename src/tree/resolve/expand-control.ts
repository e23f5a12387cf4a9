import type { ElementDefinition } from '../../markup/definitions.js';
import type { FilledDefinition, Scope } from './Scope.js';

/** A copy of a control's body in which the part with an id has the control's own children. Undefined without that part. */
export function fillChildRoot(body: ElementDefinition, id: string, control: Scope): FilledDefinition | undefined {
  if (body.attributes.id === id) return { ...body, children: control.definition.children, filledBy: control };
  for (const [index, child] of body.children.entries()) {
    const filled = fillChildRoot(child, id, control);
    if (filled) return { ...body, children: body.children.with(index, filled) };
  }
  return undefined;
}

/** The control whose body the children of a scope come from. */
export function controlOfChildren(scope: Scope | undefined): Scope | undefined {
  let filledBy = scope?.definition.filledBy;
  // A control may pass its children on to a control inside it.
  while (filledBy?.definition.filledBy) filledBy = filledBy.definition.filledBy;
  return (filledBy ?? scope)?.partOf;
}

/**
 * The styles for `#part`, the strongest first. Inside a control with the id `#list`, itself part of a control with the
 * style `mine`, `mine#list#part` comes before the inner control's own `style#part`.
 */
export function partStyleNames(parts: string, scope: Scope): string[] {
  // A part may have further names after its first, such as Nifty's own. Those are the stronger.
  const names = parts.split(' ').toReversed();
  return names.flatMap((name) => (name.startsWith('#') ? stylesOfPart(name, scope) : name));
}

function stylesOfPart(part: string, scope: Scope): string[] {
  const names = [`${scope.parent?.family}${part}`];
  let path = part;
  for (let control = scope.partOf; control?.partOf; control = control.partOf) {
    const { id } = control.definition.attributes;
    // A control that is the whole body of another goes by that one's id.
    if (id === undefined && control.parent === control.partOf) continue;
    if (!id?.startsWith('#')) break;
    path = id + path;
    names.unshift(`${control.partOf.family}${path}`);
  }
  return names;
}
