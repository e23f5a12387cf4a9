import { MarkedText } from '../../../base/values/plain-text.js';
import type { Expression, Formula } from '../Expression.js';
import { pathFormula, rowNamed, writeMember } from '../paths.js';
import { Compiler } from './compile.js';
import { partsOf, type Syntax } from './syntax.js';

/** Arrays are compared this many levels down. */
const COMPARED_DEPTH = 3;

/** A method that filters a list gives a new array in every frame, which must not count as a change. */
function isAlike(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof MarkedText && b instanceof MarkedText) return a.marked === b.marked;
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length || depth === 0) return false;
  return a.every((item, index) => isAlike(item, b[index], depth - 1));
}

function writerOf(syntax: Syntax, compiler: Compiler): Formula['write'] {
  if (syntax.kind === 'path') return pathFormula(syntax.names).write;
  if (syntax.kind !== 'member') return undefined;
  const [holderOf, keyOf] = [compiler.compile(syntax.object), compiler.compile(syntax.key)];
  return (at, value) => writeMember(holderOf(at), String(keyOf(at)), value);
}

export function formulaOf(source: string, syntax: Syntax): Formula {
  const compiler = new Compiler();
  const run = compiler.compile(syntax, true);
  const names = partsOf(syntax).flatMap((part) =>
    part.kind === 'path' ? { name: part.names[0] ?? '', at: part.at } : [],
  );
  const takesParameter = partsOf(syntax).some(({ kind }) => kind === 'parameter');
  // A list keeps a row without an item to measure. The game's methods are not asked about that one.
  const readsBlankRow = ({ row }: Expression): boolean =>
    row !== undefined &&
    row.index < 0 &&
    row.item === undefined &&
    (takesParameter || names.some(({ name }) => rowNamed(name, row) === row));
  const read = (at: Expression): unknown => {
    if (readsBlankRow(at)) return undefined;
    const value = run(at);
    if (typeof value !== 'object' || syntax.kind === 'member') return value;
    // One that comes twice running is the game's own, which a control may write to.
    const isNew = value !== at.lastMade || value instanceof MarkedText;
    at.lastMade = value;
    return isNew && isAlike(value, at.last, COMPARED_DEPTH) ? at.last : value;
  };
  const write = writerOf(syntax, compiler);
  return { text: `\${=${source}}`, names, keepsType: true, read: syntax.kind === 'path' ? run : read, write };
}
