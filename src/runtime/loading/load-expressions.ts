import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import type { MarkupDocument } from '../../markup/definitions.js';
import type { Controllers } from '../controls/Controllers.js';
import type { Features } from '../features/Features.js';

interface Parts {
  readonly features: Features;
  readonly controllers: Controllers;
  readonly diagnostics: Diagnostics;
}

/** Gets the code that the expressions of some files need, and checks them all: many are built only much later. */
export async function loadExpressions(
  documents: readonly MarkupDocument[],
  { features, controllers, diagnostics }: Parts,
): Promise<void> {
  const uses = documents.flatMap(({ expressions = [] }) => expressions);
  if (!uses[0]) return;
  const translating = uses.find(({ text }) => /\bt\s*\(/.test(text));
  const [language] = await Promise.all([
    features.load('languages', '=', uses[0].place),
    translating && features.load('functions', 't', translating.place),
  ]);
  for (const use of uses) {
    const name = use.screen?.controller;
    language?.check(use, use.screen && (name === undefined ? null : controllers.find(name)), diagnostics);
  }
}
