import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type ESTree, parseSync, Visitor } from 'vite';

/** These write code and read options, so any word in their strings may be a key. */
const WRITES_CODE = /[\\/]src[\\/](cli|tools|vite)[\\/]/;

/** How the source declares and uses the names of members. */
export interface Survey {
  /** The classes that declare each member. Only an interface declares one that has none. */
  readonly owners: Map<string, string[]>;
  readonly parents: Map<string, string | undefined>;
  /** In an interface or an object literal, and so possibly on any object. */
  readonly loose: Set<string>;
  /** Used on something other than `this`. */
  readonly shared: Set<string>;
  /** Spelt in a string or exported by a module, where no renaming reaches. */
  readonly spelt: Set<string>;
  readonly uses: Map<string, number>;
}

export function filesIn(folder: string, pattern: RegExp): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name))
    .sort();
}

function nameOf(node: ESTree.Node | null): string {
  if (node?.type === 'Identifier') return node.name;
  if (node?.type === 'TSParameterProperty') return nameOf(node.parameter);
  if (node?.type === 'AssignmentPattern') return nameOf(node.left);
  return node && 'key' in node ? nameOf(node.key) : '';
}

function surveyFile(file: string, { owners, parents, loose, shared, spelt, uses }: Survey): void {
  const { program, module } = parseSync(file, readFileSync(file, 'utf8'));
  let owner = '';
  let patternOfThis: ESTree.Node | undefined;
  const use = (name: string, isOnThis: boolean): void => {
    uses.set(name, (uses.get(name) ?? 0) + 1);
    if (!isOnThis) shared.add(name);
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
  for (const { exportName } of module.staticExports.flatMap(({ entries }) => entries)) spell(exportName.name ?? '');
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
    Literal: ({ value }) => void (typeof value === 'string' && spell(value)),
    TemplateElement: ({ value }) => spell(value.raw),
  }).visit(program);
}

export function surveySource(root: string): Survey {
  const survey: Survey = {
    owners: new Map(),
    parents: new Map(),
    loose: new Set(),
    shared: new Set(),
    spelt: new Set(),
    uses: new Map(),
  };
  for (const file of filesIn(join(root, 'src'), /\.ts$/)) surveyFile(file, survey);
  return survey;
}
