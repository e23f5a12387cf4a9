import type { Decorated, ElementDefinition, MarkupDocument } from '../../markup/definitions.js';

type Nested = Decorated & Partial<Pick<ElementDefinition, 'children' | 'tooltip'>>;

/** A tag and all the elements inside it. */
export function tagsWithin(tag: Nested): Nested[] {
  return [tag, ...[...(tag.children ?? []), ...(tag.tooltip ? [tag.tooltip] : [])].flatMap(tagsWithin)];
}

/** Every style and element of some files. */
export function tagsOf(documents: readonly MarkupDocument[]): Nested[] {
  return documents
    .flatMap(({ styles = [], controls = [], popups = [], screens = [] }): Nested[] => [
      ...styles,
      ...controls,
      ...popups,
      ...screens,
    ])
    .flatMap(tagsWithin);
}
