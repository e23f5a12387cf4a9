// Lists the public API from the built declarations, one name or member to a line. Run alone, it adds new lines to the listing.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSync } from 'vite';

export const LISTING = 'tests/public-api.txt';
/** Plain data that only passes from one part of the library to another. */
const OPAQUE = /markup[\\/]definitions|schema[\\/](element-attributes|tag-attributes|value-types|table)/;

const modules = new Map();

function load(file) {
  if (!modules.has(file)) {
    const text = readFileSync(file, 'utf8').replace(/\/\*[\s\S]*?\*\//g, '');
    // Offsets are simplest in ASCII.
    const ascii = text.replace(/[^\n -~]/g, '?');
    modules.set(file, { text: ascii, body: parseSync(file, ascii, { lang: 'dts' }).program.body });
  }
  return modules.get(file);
}

const target = (file, { value }) =>
  value.startsWith('.') ? join(dirname(file), value.replace(/\.js$/, '.d.ts')) : undefined;

/** The declarations of a name as a file sees it, following imports and re-exports. */
function declarationsOf(file, name) {
  if (!file) return [];
  return load(file).body.flatMap((statement) => {
    const specifier = statement.specifiers?.find(({ exported, local }) => (exported ?? local).name === name);
    if (specifier && statement.source)
      return declarationsOf(target(file, statement.source), (specifier.imported ?? specifier.local).name);
    const node = statement.declaration ?? statement;
    return (node.declarations?.[0] ?? node).id?.name === name ? [{ file, node }] : [];
  });
}

function exportsOf(file) {
  return load(file).body.flatMap((statement) => {
    if (statement.type === 'ExportAllDeclaration') return exportsOf(target(file, statement.source));
    const isType = (specifier) => statement.exportKind === 'type' || specifier.exportKind === 'type';
    return (statement.specifiers ?? []).map((specifier) => ({
      file,
      name: specifier.exported.name,
      isType: isType(specifier),
    }));
  });
}

function linesOf({ file, node }, name) {
  const source = (start, end) =>
    load(file)
      .text.slice(start, end)
      .replace(/import\("[^"]*"\)\./g, '')
      .replace(/\s+/g, ' ')
      .replace(/^declare |[; ]+$/g, '');
  const members = node.body?.body;
  if (!members) return [source(node.start, node.end)];
  // A control's own parameters are held by the reference.
  const open = members.filter((it) => it.accessibility !== 'private' && !(it.static && it.key?.name === 'parameters'));
  return [source(node.start, node.body.start), ...open.map(({ start, end }) => `${name}: ${source(start, end)}`)];
}

/** Every export of every entry, then the shape of those and of the types that they mention. */
export function listApi() {
  const lines = new Set();
  const seen = new Set();
  const describe = (file, name) => {
    for (const declaration of declarationsOf(file, name)) {
      if (seen.has(declaration.node) || OPAQUE.test(declaration.file)) continue;
      seen.add(declaration.node);
      for (const line of linesOf(declaration, name)) {
        lines.add(line);
        for (const [mentioned] of line.matchAll(/\b[A-Z]\w+/g)) describe(declaration.file, mentioned);
      }
    }
  };
  for (const [entry, { types }] of Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports)) {
    for (const { file, name, isType } of types ? exportsOf(types) : []) {
      lines.add(`"${entry}" exports ${isType ? 'type ' : ''}${name}`);
      describe(file, name);
    }
  }
  return [...lines].sort();
}

export function readListing() {
  return existsSync(LISTING) ? readFileSync(LISTING, 'utf8').split(/\r?\n/).filter(Boolean) : [];
}

// Lines are only ever added here. Taking one out is a break, and is done by hand.
if (process.argv[1] === import.meta.filename)
  writeFileSync(LISTING, `${[...new Set([...readListing(), ...listApi()])].sort().join('\n')}\n`);
