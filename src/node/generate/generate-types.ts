import { lastSegment } from '../../runtime/controls/Controllers.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { locatedError } from '../check/locate.js';
import { inspect, type Tree } from '../workspace/inspect.js';
import { isUnknown } from '../workspace/stand-ins.js';
import { Workspace } from '../workspace/Workspace.js';
import type { ControllerShape } from './ControllerShape.js';
import { collectUses } from './controller-uses.js';
import { exportedNameOf } from './exported-name.js';
import { block, propertyKey, quote, sorted } from './typescript-text.js';

/** By element id. An element is optional if it is in a popup or a row, or is missing from a screen of the same id. */
type Elements = Map<string, { readonly types: ReadonlySet<string>; readonly isOptional: boolean }>;

/**
 * The text of a `.d.ts` file that declares the screens, elements and controllers of XML files, each a path or a name in
 * the roots. Rejects with a `NiftyError` if one cannot be loaded.
 */
export async function generateTypes(
  files: readonly string[],
  options: { readonly roots?: readonly string[] } = {},
): Promise<string> {
  const workspace = new Workspace(files, options.roots);
  const screens = new Map<string, Elements[]>();
  const inPopups: Elements[] = [];
  const controllers = new Map<string, ControllerShape>();
  const [refusal] = await inspect(workspace, {}, (inspection) => {
    for (const tree of inspection.screens) {
      const id = tree.root.scope.definition.attributes.id ?? '';
      screens.set(id, [...(screens.get(id) ?? []), elementsOf(tree)]);
    }
    inPopups.push(...inspection.popups.map(elementsOf));
    collectUses(inspection, controllers);
  });
  if (refusal) throw locatedError(refusal, workspace);
  const merged = new Map([...screens].map(([id, versions]) => [id, merge(versions, inPopups)]));
  return print(merged, controllers);
}

function elementsOf({ root, nodes, samples }: Tree): Elements {
  const elements: Elements = new Map();
  for (const node of nodes) {
    const { id } = node;
    if (!id || node === root || id.includes('#') || isUnknown(id) || elements.get(id)?.isOptional === false) continue;
    const isOptional = samples.some((sample) => node.isWithin(sample.node));
    elements.set(id, {
      types: new Set([...(isOptional ? (elements.get(id)?.types ?? []) : []), typeOf(node)]),
      isOptional,
    });
  }
  return elements;
}

function typeOf({ control, attributes }: UiNode): string {
  return exportedNameOf(control?.constructor) ?? (attributes.controller ? 'Control' : 'Element');
}

function merge(versions: readonly Elements[], popups: readonly Elements[]): Elements {
  const merged: Elements = new Map();
  for (const id of new Set([...versions, ...popups].flatMap((elements) => [...elements.keys()]))) {
    const isOptional = versions.some((elements) => elements.get(id)?.isOptional ?? true);
    const sources = isOptional ? [...versions, ...popups] : versions;
    merged.set(id, { types: new Set(sources.flatMap((elements) => [...(elements.get(id)?.types ?? [])])), isOptional });
  }
  return merged;
}

/** `game.Hud` gives `HudMarkup`. A clash of last segments is settled by a number. */
function interfaceNames(controllers: readonly string[]): string[] {
  const stems = controllers.map((name) =>
    lastSegment(name)
      .replace(/(?:^|[^\p{L}\p{N}]+)(.?)/gu, (_, first: string) => first.toUpperCase())
      .replace(/^(?=\p{N})|[^\p{L}\p{N}]/gu, '_'),
  );
  return stems.map((stem, index) => {
    const earlier = stems.slice(0, index).filter((other) => other === stem).length;
    return `${stem}Markup${earlier > 0 ? earlier + 1 : ''}`;
  });
}

function print(screens: ReadonlyMap<string, Elements>, controllers: ReadonlyMap<string, ControllerShape>): string {
  const imports = new Set([...screens.values()].flatMap((it) => [...it.values()].flatMap(({ types }) => [...types])));
  const shapes = sorted(controllers);
  const names = interfaceNames(shapes.map(([name]) => name));
  const screenLines = sorted(screens).flatMap(([id, elements]) => {
    const members = sorted(elements).map(
      ([key, { types, isOptional }]) =>
        `${propertyKey(key)}${isOptional ? '?' : ''}: ${[...types].sort().join(' | ')};`,
    );
    const lines = block(`${propertyKey(id)}:`, members);
    return lines.with(-1, `${lines.at(-1)};`);
  });
  const controllerLines = shapes.map(([name], index) => `${propertyKey(name)}: ${names[index]};`);
  return [
    '// Generated from XML by pixi-nifty. Do not edit.',
    `import type {${imports.size > 0 ? ` ${[...imports].sort().join(', ')} ` : ''}} from 'pixi-nifty';`,
    '',
    ...shapes.flatMap(([name, shape], index) => [
      `/** What markup uses of the controller ${quote(name).replaceAll('*/', '*\\/')}. */`,
      ...block(`export interface ${names[index]}`, shape.members()),
      '',
    ]),
    ...block("declare module 'pixi-nifty'", [
      ...block('interface NiftyScreens', screenLines),
      '',
      ...block('interface NiftyControllers', controllerLines),
    ]),
    '',
  ].join('\n');
}
