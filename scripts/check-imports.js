// Holds the architecture: imports run one way through the areas of src/, no files form a circle, and the core knows no host.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

/** Lowest first. An area may import from itself and from those before it. */
const AREAS = ['base', 'markup', 'assets', 'tree', 'render', 'behaviour', 'runtime', 'api', 'library', 'web', 'node'];

const CORE = /^(?!web\/|node\/)|^web\/hot-reload\//;
const CORE_PACKAGES =
  /^(fast-xml-parser|dot-properties|jsep|bidi-js|linebreak|intl-messageformat|yoga-layout\/load|@fontsource\/inter\/.*)$/;
const HOST_GLOBALS =
  /(?<![\w.'"`#/-])(window|globalThis|localStorage|process|performance|Date)\.[a-zA-Z]|\bdocument\.(body|create|query)|\b(setTimeout|setInterval|requestAnimationFrame|fetch|new Date)\(/;

/** The standard controls and effects are written as a game's own are: on the API, with plain values and the schema's types. */
const LIBRARY = /^library\/(controls|effects)\//;
const LIBRARY_IMPORTS = /^(base|markup\/schema|library)\/|^api\/index\.ts$/;
const INTERNALS = /\.(engine|node)\b|[{,] ?(engine|node) ?[,}]/;

/** Of Node's side, only the Vite plugin serves pages. */
const HEADLESS = /^node\/(?!vite\/)/;

/** The only circles: public types whose signatures name each other. */
const MUTUAL = [
  ['Nifty', 'Screen', 'Element', 'ElementInternals', 'Control', 'EffectType', 'events', 'generated-types'].map(
    (name) => `api/${name}.ts`,
  ),
  ['behaviour/states/AppStateManager.ts', 'behaviour/states/BaseAppState.ts'],
  ['library/controls/dragging/Draggable.ts', 'library/controls/dragging/Droppable.ts'],
  ['library/controls/tabs/Tab.ts', 'library/controls/tabs/TabGroup.ts'],
];

function readModule(root, file) {
  const code = readFileSync(`${root}/${file}`, 'utf8').replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm, '');
  const names = [...code.matchAll(/(?:\bfrom |\bimport\(|^import )'([^']+)'/gm)].map(([, name]) => name);
  const paths = names.filter((name) => name.startsWith('.'));
  return {
    file,
    code,
    packages: names.filter((name) => !paths.includes(name)),
    imports: paths.map((path) => posix.join(posix.dirname(file), path).replace(/\.js$/, '.ts')),
  };
}

const rankOf = (file) => (file === 'index.ts' ? AREAS.indexOf('web') : AREAS.indexOf(file.split('/')[0]));

function mayImport(file, target) {
  if (LIBRARY.test(file)) return LIBRARY_IMPORTS.test(target);
  if ((CORE.test(file) || HEADLESS.test(file)) && target.startsWith('web/'))
    return CORE.test(target) && rankOf(file) >= rankOf(target);
  return rankOf(target) <= rankOf(file);
}

function problemsIn({ file, code, packages, imports }) {
  if (rankOf(file) < 0) return ['lies outside the areas'];
  const global = CORE.test(file) && HOST_GLOBALS.exec(code)?.[0];
  const internal = LIBRARY.test(file) && INTERNALS.exec(code)?.[0];
  return [
    ...imports.filter((target) => !mayImport(file, target)).map((target) => `may not import ${target}`),
    ...packages.filter((name) => CORE.test(file) && !CORE_PACKAGES.test(name)).map((name) => `may not import ${name}`),
    ...(global ? [`uses the host's "${global}"`] : []),
    ...(internal ? [`reaches past the API with "${internal}"`] : []),
  ];
}

/** Each mutual group counts as one file, so a circle that leaves a group is still found. */
function findCircles(modules) {
  const groupOf = (file) => MUTUAL.find((group) => group.includes(file)) ?? [file];
  const done = new Set();
  const circles = [];
  const visit = (file, trail) => {
    const group = groupOf(file);
    const start = trail.findIndex((earlier) => group.includes(earlier));
    if (start >= 0) circles.push([...trail.slice(start), file].join(' → '));
    if (start >= 0 || done.has(group[0])) return;
    const targets = new Set(group.flatMap((member) => modules.get(member)?.imports ?? []));
    for (const target of targets) if (!group.includes(target)) visit(target, [...trail, file]);
    done.add(group[0]);
  };
  for (const file of modules.keys()) visit(file, []);
  return circles;
}

const root = process.argv[2] ?? 'src';
const files = readdirSync(root, { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => name.replaceAll('\\', '/'));
const modules = new Map(files.map((file) => [file, readModule(root, file)]));
const problems = [
  ...[...modules.values()].flatMap((module) => problemsIn(module).map((problem) => `${module.file} ${problem}`)),
  ...findCircles(modules).map((circle) => `A circle: ${circle}`),
];
console.log(problems.join('\n') || `Imports run one way in ${files.length} files.`);
process.exit(problems.length > 0 ? 1 : 0);
