import { localeSuffixes } from '../../assets/locale-suffixes.js';
import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import { Message } from '../../tree/expressions/language/Message.js';
import { fixedTexts } from '../../tree/expressions/language/syntax.js';
import { badMessage, lackOfArguments } from '../../tree/expressions/language/translate.js';
import type { Inspection, Tree } from '../workspace/inspect.js';
import { callsIn } from '../workspace/syntax-of.js';
import { readTranslations, type Translation } from '../workspace/translations.js';
import type { Workspace } from '../workspace/Workspace.js';
import { checkTags, richKeysOf } from './check-tags.js';

/** A text that no `t` names may have any braces in it, unless it is plainly meant to take arguments. */
const ARGUMENT = /\{\s*\d+\s*([,}]|$)/;

/** Reads each message in every locale, and holds each translation against the base. */
export async function checkBundles(
  { engine, documents, uses }: Inspection,
  trees: readonly Tree[],
  workspace: Workspace,
): Promise<void> {
  const { diagnostics, assets } = engine;
  const calls = [...uses.expressions].flatMap((expression) =>
    callsIn(expression)
      .filter(({ name }) => name === 't')
      .flatMap(({ args, at }) =>
        fixedTexts(args[0]).map((key) => ({ key, count: args.length - 1, place: expression.placeAt(at) })),
      ),
  );
  const called = new Set(calls.map(({ key }) => key));
  const rich = richKeysOf(trees.flatMap(({ nodes }) => nodes));
  const own = documents.flatMap(({ registrations = [] }) => registrations);
  for (const { tag, attributes } of own) {
    if (tag !== 'resourceBundle') continue;
    const { id = '', filename = '' } = attributes;
    const translations = await readTranslations(filename, workspace, assets.files).catch((cause) => {
      diagnostics.refused(cause);
      return [];
    });
    for (const translation of translations) checkKeys(id, translation, translations, diagnostics);
    for (const key of new Set(translations.flatMap(({ texts }) => [...texts.keys()]))) {
      const name = `${id}.${key}`;
      if (rich.has(name)) checkTags(key, translations, diagnostics);
      if (!called.has(name) && !translations.some(({ texts }) => ARGUMENT.test(texts.get(key)?.text ?? ''))) continue;
      // The game may format one that markup does not name in a way of its own, so that one fails no build.
      const message = checkMessage(name, key, translations, diagnostics, called.has(name) ? 'error' : 'warn');
      for (const { key: wanted, count, place } of calls) {
        const lack = message && wanted === name && lackOfArguments(name, message, count);
        if (lack) diagnostics.warn(lack, place);
      }
    }
  }
}

/** The base is taken to be English, so `menu_en_GB` need only have what differs. */
function checkKeys(
  id: string,
  { file, suffix }: Translation,
  all: readonly Translation[],
  diagnostics: Diagnostics,
): void {
  if (/^(_en(_|$)|$)/.test(suffix)) return;
  const chain = all.filter((other) => other.suffix && localeSuffixes(suffix).includes(other.suffix));
  // What a language lacks is said once, and not again for each of its countries.
  if (chain.some((other) => other.suffix !== suffix && suffix.startsWith(other.suffix))) return;
  for (const key of all[0]?.suffix === '' ? all[0].texts.keys() : []) {
    if (!chain.some(({ texts }) => texts.has(key)))
      diagnostics.warn(`This translation lacks "${id}.${key}".`, { file, line: 1, column: 1 });
  }
}

/** Gives the first version that can be read, which the others are held against. */
function checkMessage(
  name: string,
  key: string,
  all: readonly Translation[],
  diagnostics: Diagnostics,
  badSyntax: 'error' | 'warn',
): Message | undefined {
  let first: { readonly message: Message; readonly file: string } | undefined;
  for (const { file, suffix, texts } of all) {
    const { text, place } = texts.get(key) ?? {};
    if (text === undefined) continue;
    try {
      const message = new Message(text, suffix.slice(1) || 'en');
      first ??= { message, file };
      for (const argument of first.message.names)
        if (!message.names.has(argument))
          diagnostics.warn(`The message "${name}" lacks {${argument}}, which it has in ${first.file}.`, place);
      for (const argument of message.names)
        if (!first.message.names.has(argument))
          diagnostics.warn(`The message "${name}" has {${argument}}, which it lacks in ${first.file}.`, place);
    } catch (cause) {
      diagnostics[badSyntax](badMessage(name, cause), place);
    }
  }
  return first?.message;
}
