export const GROUPS = ['THEME', 'PROP', 'ENV', 'SELF', 'DISPLAY'] as const;

export type Group = (typeof GROUPS)[number];

/** An expression as a tree. `at` counts characters from its start. */
export type Syntax =
  | { readonly kind: 'literal'; readonly value: unknown }
  | { readonly kind: 'array'; readonly items: readonly Syntax[] }
  | { readonly kind: 'path'; readonly names: readonly string[]; readonly at: number }
  | { readonly kind: 'parameter'; readonly name: string }
  | { readonly kind: 'group'; readonly group: Group; readonly key: Syntax; readonly at: number }
  | { readonly kind: 'member'; readonly object: Syntax; readonly key: Syntax }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Syntax[]; readonly at: number }
  | { readonly kind: 'unary'; readonly operator: string; readonly operand: Syntax }
  | { readonly kind: 'binary'; readonly operator: string; readonly left: Syntax; readonly right: Syntax }
  | { readonly kind: 'choice'; readonly test: Syntax; readonly yes: Syntax; readonly no: Syntax };

export type SyntaxOf<Kind extends Syntax['kind']> = Extract<Syntax, { kind: Kind }>;

function childrenOf(syntax: Syntax): readonly Syntax[] {
  switch (syntax.kind) {
    case 'array':
      return syntax.items;
    case 'group':
      return [syntax.key];
    case 'member':
      return [syntax.object, syntax.key];
    case 'call':
      return syntax.args;
    case 'unary':
      return [syntax.operand];
    case 'binary':
      return [syntax.left, syntax.right];
    case 'choice':
      return [syntax.test, syntax.yes, syntax.no];
    default:
      return [];
  }
}

/** Every part of a tree, the outermost first. */
export function partsOf(syntax: Syntax): Syntax[] {
  const parts = [syntax];
  for (const part of parts) parts.push(...childrenOf(part));
  return parts;
}

/** The texts that a literal, or a choice between literals, can give. */
export function fixedTexts(syntax: Syntax | undefined): string[] {
  if (syntax?.kind === 'choice') return [...fixedTexts(syntax.yes), ...fixedTexts(syntax.no)];
  return syntax?.kind === 'literal' ? [String(syntax.value)] : [];
}

/** The text of a literal, which is known before the game runs. */
export function fixedText(syntax: Syntax | undefined): string | undefined {
  return syntax?.kind === 'literal' ? String(syntax.value) : undefined;
}
