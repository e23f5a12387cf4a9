import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type ESTree, type ParseResult, parseSync, Visitor } from 'vite';

/** Any word in its strings may be a key. */
const WRITES_CODE = /project-module\.ts$/;

/** How the source declares and uses the names of members. */
export interface Survey {
  /** The classes that declare each member. Only an interface declares one that has none. */
  readonly owners: Map<string, string[]>;
  readonly parents: Map<string, string | undefined>;
  /** In an interface or an object literal, and so possibly on any object. */
  readonly loose: Set<string>;
  /** The files that use each name on something other than `this`. */
  readonly users: Map<string, Set<string>>;
  /** Spelt in a string or exported by a module that is read as an object, where no renaming reaches. */
  readonly spelt: Set<string>;
  readonly uses: Map<string, number>;
}

export function filesIn(folder: string, pattern: RegExp): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name))
    .sort();
}

function parse(file: string): ParseResult {
  return parseSync(file, readFileSync(file, 'utf8'));
}

function nameOf(node: ESTree.Node | null): string {
  if (node?.type === 'Identifier') return node.name;
  if (node?.type === 'TSParameterProperty') return nameOf(node.parameter);
  if (node?.type === 'AssignmentPattern') return nameOf(node.left);
  return node && 'key' in node ? nameOf(node.key) : '';
}

function surveyFile(file: string, { owners, parents, loose, users, spelt, uses }: Survey): void {
  let owner = '';
  let patternOfThis: ESTree.Node | undefined;
  let onlyType: ESTree.Node | undefined;
  const use = (name: string, isOnThis: boolean): void => {
    uses.set(name, (uses.get(name) ?? 0) + 1);
    if (!isOnThis) users.set(name, (users.get(name) ?? new Set()).add(file));
  };
  const member = (node: ESTree.Node): void => {
    owners.set(nameOf(node), [...(owners.get(nameOf(node)) ?? []), owner]);
  };
  const signature = (node: ESTree.Node): void => {
    owners.set(nameOf(node), owners.get(nameOf(node)) ?? []);
    loose.add(nameOf(node));
  };
  const spell = (text: string): void => {
    for (const word of WRITES_CODE.test(file) ? text.split(/\W+/) : [text]) spelt.add(word);
  };
  const spellExports = (source: ESTree.Node): void => {
    if (source.type !== 'Literal' || !String(source.value).startsWith('.')) return;
    const { staticExports } = parse(join(dirname(file), String(source.value).replace(/js$/, 'ts'))).module;
    for (const { exportName } of staticExports.flatMap(({ entries }) => entries)) spell(exportName.name ?? '');
  };
  new Visitor({
    ClassDeclaration({ id, superClass }) {
      owner = nameOf(id);
      parents.set(owner, nameOf(superClass) || undefined);
    },
    MethodDefinition: member,
    PropertyDefinition: member,
    TSParameterProperty: member,
    TSAbstractMethodDefinition: member,
    TSAbstractPropertyDefinition: member,
    TSMethodSignature: signature,
    TSPropertySignature: signature,
    MemberExpression: ({ object, property, computed }) =>
      void (computed || use(nameOf(property), object.type === 'ThisExpression')),
    VariableDeclarator({ id, init }) {
      if (init?.type === 'ThisExpression') patternOfThis = id;
    },
    ObjectPattern(pattern) {
      for (const entry of pattern.properties) use(nameOf(entry), pattern === patternOfThis);
    },
    ObjectExpression({ properties }) {
      for (const name of properties.map(nameOf)) {
        use(name, false);
        loose.add(name);
      }
    },
    ImportDeclaration: ({ source, specifiers }) =>
      void (specifiers[0]?.type === 'ImportNamespaceSpecifier' && spellExports(source)),
    ImportExpression: ({ source }) => spellExports(source),
    TSImportType: ({ source }) => spellExports(source),
    TSLiteralType({ literal }) {
      onlyType = literal;
    },
    Literal: (node) => void (typeof node.value === 'string' && node !== onlyType && spell(node.value)),
    TemplateElement: ({ value }) => spell(value.raw),
  }).visit(parse(file).program);
}

export function surveySource(root: string): Survey {
  const survey: Survey = {
    owners: new Map(),
    parents: new Map(),
    loose: new Set(),
    users: new Map(),
    spelt: new Set(),
    uses: new Map(),
  };
  for (const file of filesIn(join(root, 'src'), /\.ts$/)) surveyFile(file, survey);
  return survey;
}
