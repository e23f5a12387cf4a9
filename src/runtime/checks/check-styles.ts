import type { WarningCode } from '../../base/diagnostics/Diagnostics.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { placeOf, type StyleDefinition } from '../../markup/definitions.js';
import { declarationOf, readValue } from '../../markup/schema/table.js';
import { ELEMENT_ATTRIBUTES } from '../../markup/schema/tag-attributes.js';
import type { CheckContext } from './CheckContext.js';
import { checkWhen } from './check-when.js';
import { isPlainWord } from './is-parameter.js';
import { isParameterIn } from './mentions-parameter.js';

/** Warns of attributes in styles that no element or control reads, and of bad values, whether or not a style is used. */
export function checkStyles(styles: readonly StyleDefinition[], context: CheckContext): void {
  const { controls, diagnostics, resolver } = context;
  if (styles.length === 0) return;
  const parameters = new Set([
    ...resolver.variables.parameterNames,
    ...controls.allClasses().flatMap((type) => Object.keys(type.parameters ?? {})),
    ...[...resolver.library.controls.values()].flatMap(({ attributes }) => Object.keys(attributes)),
  ]);
  for (const style of styles) {
    // Folding a style reports an unknown base or a cycle.
    resolver.styles.get(style.id);
    for (const when of style.whens ?? []) checkWhen(when, ELEMENT_ATTRIBUTES, context);
    const given = [style, ...(style.whens ?? [])].flatMap((tag) =>
      Object.entries(tag.attributes).map((entry) => [tag, ...entry] as const),
    );
    for (const [tag, name, text = ''] of given) {
      const warn = (message: string, code?: WarningCode): void => diagnostics.warn(message, placeOf(tag, name), code);
      const declared = declarationOf(ELEMENT_ATTRIBUTES, name);
      const mayBeParameter =
        name === 'filter' || (isPlainWord(name) && (parameters.has(name) || isParameterIn(resolver.library, name)));
      if (declared && !text.includes('$') && !mayBeParameter)
        readValue(name, text, declared, (message) => warn(message));
      if (declared || parameters.has(name) || isParameterIn(resolver.library, name)) continue;
      const hint = suggest(name, [...Object.keys(ELEMENT_ATTRIBUTES), ...parameters]);
      warn(`Unknown attribute "${name}" in the style "${style.id}".${hint}`, 'undefined-name');
    }
  }
}
