import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import { expressionsIn } from '../../base/values/embedded.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { parse } from '../../tree/expressions/language/parse.js';
import { fixedTexts, partsOf } from '../../tree/expressions/language/syntax.js';
import { tagsIn } from '../../tree/text/typeset/tags.js';
import type { Translation } from '../workspace/translations.js';

/** As it is written, whatever a node shows as rich text: its own text in any state, and its hints. */
function richValuesOf({ scopes, effects, properties, captioned }: UiNode): (string | undefined)[] {
  const isRich = properties.typography?.richText ?? captioned?.properties.typography?.richText ?? false;
  const texts = (isRich ? scopes : []).flatMap((own) => {
    const { scope, attribute } = own.sourceOf('text');
    return [scope.written[attribute], ...(scope.definition.whens ?? []).map((when) => when.attributes[attribute])];
  });
  const hints = effects.filter(({ attributes }) => (attributes.richText ?? String(isRich)) === 'true');
  return [...texts, ...hints.map((effect) => (effect.origin ?? effect).attributes.hintText)];
}

function keysIn(value = ''): string[] {
  const named = Array.from(value.matchAll(/\$\{\s*([^=}][^}]*?)\s*\}/g), ([, name = '']) => name);
  const called = expressionsIn(value).flatMap(({ source }) => {
    const syntax = parse(source);
    const parts = syntax.kind === 'mistake' ? [] : partsOf(syntax);
    return parts.flatMap((part) => (part.kind === 'call' && part.name === 't' ? fixedTexts(part.args[0]) : []));
  });
  return [...named, ...called];
}

/** The bundle texts that some nodes show as rich text, each as `bundle.key`. In any other, a bracket is only a bracket. */
export function richKeysOf(nodes: readonly UiNode[]): Set<string> {
  return new Set(nodes.flatMap(richValuesOf).flatMap(keysIn));
}

export function checkTags(key: string, all: readonly Translation[], diagnostics: Diagnostics): void {
  for (const { text, place } of all.flatMap(({ texts }) => texts.get(key) ?? []))
    tagsIn(text, (message, written) => {
      // The value in `[color={0}]` is known only to the game.
      if (!written.includes('{') || !message.includes('is not a tag')) diagnostics.warn(message, place);
    });
}
