import { unreadable } from '../assets/Files.js';
import type { Decorated, ElementDefinition, MarkupDocument } from '../markup/definitions.js';
import type { Engine } from '../runtime/Engine.js';
import { extras } from '../runtime/extras.js';

type Tag = Decorated & Partial<Pick<ElementDefinition, 'tag' | 'children'>>;

function someTag(tags: readonly Tag[], test: (tag: Tag) => unknown): boolean {
  return tags.some((tag) => test(tag) || someTag(tag.children ?? [], test));
}

/** Fetches the extras that a file needs. */
export async function loadExtras(document: MarkupDocument, file: string, { effects }: Engine): Promise<void> {
  const tags = [document.styles, document.controls, document.popups, document.screens].flatMap<Tag>((it) => it ?? []);
  // A packed file has no text, and was checked by the build that packed it.
  const isUnchecked = (tag: Tag): unknown => tag.source?.text;
  const needsMoreEffects = (tag: Tag): boolean =>
    tag.effects.some(({ attributes, hover }) => hover || !effects.find(attributes.name ?? ''));
  const hasAlias = document.registrations?.some(({ tag }) => tag === 'registerEffect');
  const modules = await Promise.all([
    !extras.checks && someTag(tags, isUnchecked) && import('../runtime/checks/index.js'),
    !extras.moreEffects && (hasAlias || someTag(tags, needsMoreEffects)) && import('./effects/more-effects.js'),
    !extras.Repeats && someTag(tags, ({ tag }) => tag === 'repeat') && import('../tree/bindings/Repeats.js'),
  ]).catch((cause) => Promise.reject(unreadable(file, cause)));
  Object.assign(extras, ...modules);
}
