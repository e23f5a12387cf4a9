import { placeOf, type When } from '../../markup/definitions.js';
import { declarationOf, readValue, type Table } from '../../markup/schema/table.js';
import { FONT, IMAGE } from '../../markup/schema/value-types.js';
import type { CheckContext } from './CheckContext.js';
import { isPlainWord } from './is-parameter.js';

/** What makes an element what it is cannot change while it lives. */
const FIXED = ['name', 'type', 'controller', 'childRootId'];

/** Warns of bad values before the test first holds, and has images and fonts there by then. */
export function checkWhen(when: When, table: Table, { assets, diagnostics, resolver: { styles } }: CheckContext): void {
  for (const [name, text = ''] of Object.entries(when.attributes)) {
    const warn = (message: string): void => diagnostics.warn(message, placeOf(when, name));
    if (FIXED.includes(name)) warn(`A <when> cannot change "${name}". Use <if> and <else>.`);
    if (name === 'style' && /^[^#$]+$/.test(text) && !styles.knows(text.trim())) warn(styles.unknown(text));
    const declared = declarationOf(table, name);
    if (!declared || !text.trim() || text.includes('$') || isPlainWord(name) || name === 'filter') continue;
    const value = readValue(name, text, declared, warn) as string;
    const asset =
      declared.type === IMAGE ? assets.image(value) : declared.type === FONT ? assets.font(value) : undefined;
    asset?.whenSettled(() => asset.problem && warn(asset.problem));
  }
}
