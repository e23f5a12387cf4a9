// Holds the architecture: imports run one way through the folders of src/, and the core imports no host.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

/** Lowest first. A folder may import from itself and from those before it. */
const CORE = [
  ...['diagnostics', 'values', 'schema', 'host', 'markup', 'text', 'assets', 'resolve', 'layout', 'paint', 'elements'],
  ...['animation', 'sound', 'input', 'states', 'runtime', 'checks', 'effects', 'builder', 'controls', 'app', 'hot'],
  'index.ts',
];
const CORE_PACKAGES = /^(fast-xml-parser|dot-properties|yoga-layout\/load|@fontsource\/inter\/.*)$/;
const HOST_GLOBALS =
  /(?<![\w.'"`#/-])(window|globalThis|localStorage|process|performance|Date)\.[a-zA-Z]|\bdocument\.(body|create|query)|\b(setTimeout|setInterval|requestAnimationFrame|fetch|new Date)\(/;

/** The other hosts that each host may import. All may import the core. */
const HOSTS = {
  browser: [],
  inspector: ['browser'],
  pixi: ['browser', 'inspector'],
  testing: [],
  tools: ['testing'],
  vite: ['pixi', 'inspector', 'testing', 'tools'],
  cli: ['testing', 'tools', 'vite'],
};

const folderOf = (file) => relative('src', file).split(sep)[0].replace(/\.js$/, '.ts');

function mayImport(from, to) {
  if (from === to) return true;
  if (HOSTS[from]) return CORE.includes(to) || HOSTS[from].includes(to);
  return CORE.includes(to) && CORE.indexOf(to) < CORE.indexOf(from);
}

function problemsIn(file) {
  const folder = folderOf(file);
  const isCore = CORE.includes(folder);
  if (!isCore && !HOSTS[folder]) return [`the folder "${folder}" has no place in scripts/check-imports.js`];
  const code = readFileSync(file, 'utf8').replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm, '');
  const problems = [...code.matchAll(/(?:\bfrom |\bimport\(|^import )'([^']+)'/gm)].flatMap(([, name]) => {
    if (!name.startsWith('.')) return isCore && !CORE_PACKAGES.test(name) ? [`the core imports "${name}"`] : [];
    const target = folderOf(join(dirname(file), name));
    return mayImport(folder, target) ? [] : [`${folder} imports ${target}`];
  });
  const global = isCore && HOST_GLOBALS.exec(code)?.[0];
  return global ? [...problems, `the core uses "${global}"`] : problems;
}

const files = readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.ts'));
const problems = files.flatMap((name) => problemsIn(join('src', name)).map((problem) => `src/${name}: ${problem}`));
console.log(problems.join('\n') || `Imports run one way in ${files.length} files.`);
process.exit(problems.length > 0 ? 1 : 0);
