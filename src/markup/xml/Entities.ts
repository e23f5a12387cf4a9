import type { Place } from '../../base/diagnostics/Diagnostics.js';
import { LIMITS } from '../../base/diagnostics/limits.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';

const PREDEFINED = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const NAME = '[\\p{L}\\p{M}\\p{N}_.:·-]+';
/** Comments and other quoted text match too, so that nothing inside them is taken for a declaration. */
const DECLARATION = new RegExp(`<!--[^]*?-->|"[^"]*"|'[^']*'|<!ENTITY\\s+(${NAME})\\s+(?:"([^"]*)"|'([^']*)')?`, 'gu');
const SPACE_OR_REFERENCE = new RegExp(`[\\t\\n]|&(?:(#?${NAME});)?`, 'gu');
const LAST_CODE_POINT = 0x10ffff;
const DEEPEST_ENTITY = 32;

/**
 * Decodes the values of one file. The parser's own decoding cannot tell a raw line break, which is a space,
 * from `&#10;`, and gives no place for a bad entity.
 */
export class Entities {
  /** Undefined for an external entity. */
  private readonly declared = new Map<string, string | undefined>();
  private expanded = 0;

  constructor(doctype: string) {
    for (const [, name, double, single] of doctype.matchAll(DECLARATION))
      if (name && !this.declared.has(name)) this.declared.set(name, double ?? single);
  }

  decode(raw: string, place: () => Place, within: readonly string[] = []): string {
    if (!/[\t\n&]/.test(raw)) return raw;
    const fail = (message: string): never => {
      throw new NiftyError(message, place());
    };
    return raw.replace(SPACE_OR_REFERENCE, (found, name: string | undefined) => {
      if (found[0] !== '&') return ' ';
      if (!name) return fail('A bare "&" must be written &amp;.');
      if (name[0] === '#') {
        const code = /^#(\d+|x[\da-f]+)$/i.test(name) ? Number(`0${name.slice(1)}`) : 0;
        return code > 0 && code <= LAST_CODE_POINT ? String.fromCodePoint(code) : fail(`${found} is no character.`);
      }
      const predefined = PREDEFINED.get(name);
      if (predefined) return predefined;
      if (!this.declared.has(name)) fail(`Unknown entity ${found} Write the character itself, or &amp; for "&".`);
      if (within.includes(name)) fail(`Entities form a cycle: ${[...within, name].join(' → ')}.`);
      const value = this.declared.get(name) ?? fail(`${found} is an external entity, and those are never fetched.`);
      this.expanded += value.length + 1;
      if (this.expanded > LIMITS.expansion || within.length >= DEEPEST_ENTITY) {
        fail(`Entities expand past the limit of ${LIMITS.expansion} characters or ${DEEPEST_ENTITY} levels.`);
      }
      return this.decode(value, place, [...within, name]);
    });
  }
}
