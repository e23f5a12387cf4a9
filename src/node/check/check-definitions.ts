import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { type ElementDefinition, type MarkupDocument, placeOf, type Tagged } from '../../markup/definitions.js';
import { TAGS } from '../../markup/schema/tags.js';
import { suggestForParameter } from '../../runtime/checks/check-attributes.js';
import { isParameterIn } from '../../runtime/checks/mentions-parameter.js';
import type { Engine } from '../../runtime/Engine.js';

/** Replacing another file's definition is how themes work. Within one file, it is a slip. */
export function checkRedefinitions(document: MarkupDocument, diagnostics: Diagnostics): void {
  const { styles = [], controls = [], popups = [], screens = [], registrations = [] } = document;
  const seen = new Map<string, Tagged>();
  const note = (what: string, tag: Tagged): void => {
    const earlier = seen.get(what)?.source;
    if (earlier) diagnostics.warn(`Duplicate ${what}: it replaces the one on line ${earlier.line}.`, tag.source);
    seen.set(what, tag);
  };
  for (const style of styles) note(`style "${style.id}"`, style);
  for (const control of controls) note(`control definition "${control.attributes.name}"`, control);
  for (const popup of popups) note(`popup "${popup.attributes.id}"`, popup);
  for (const screen of screens) note(`screen "${screen.attributes.id}"`, screen);
  for (const entry of registrations) note(`<${entry.tag}> "${entry.attributes.id ?? entry.attributes.name}"`, entry);
}

/** The loader takes any attribute of a definition for the default of a parameter. */
export function checkDefaults(control: ElementDefinition, { controls, diagnostics, resolver }: Engine): void {
  const { attributes, children } = control;
  const declared = controls.classNamed(attributes.controller?.trim() ?? '')?.parameters;
  const known = Object.keys({ ...TAGS.controlDefinition?.attributes, ...declared });
  const isOpen = (attributes.controller !== undefined && !declared) || children[0]?.tag === 'control';
  for (const name in attributes) {
    if (known.includes(name) || isParameterIn(resolver.library, name)) continue;
    const hint = isOpen ? suggestForParameter(name, known, attributes) : suggest(name, known);
    if (hint) diagnostics.warn(`Unknown attribute "${name}" on <controlDefinition>.${hint}`, placeOf(control, name));
  }
}
