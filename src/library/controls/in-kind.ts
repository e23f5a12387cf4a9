/** A word from markup as the kind of value that a binding holds, so that a number or a boolean stays one. */
export function inKind(word: unknown, held: unknown): unknown {
  if (typeof word !== 'string') return word;
  if (typeof held === 'number' && word.trim() && Number.isFinite(Number(word))) return Number(word);
  return typeof held === 'boolean' && (word === 'true' || word === 'false') ? word === 'true' : word;
}
