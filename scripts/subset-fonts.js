// Cuts the demos' fonts down to the letters that they use. Run it after changing a text in one of these scripts.
// An argument, such as `rpg`, limits it to that demo.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import subsetFont from 'subset-font';

const GALLERY = { folder: 'demo/gallery/fonts', texts: ['demo/gallery/examples/typography.xml'] };
const RPG = {
  folder: 'demo/rpg/ui/fonts',
  texts: ['', '_ja', '_ar'].map((language) => `demo/rpg/ui/words${language}.properties`),
};
/** Numbers and the names of keys are in no bundle. */
const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));

/** Each is under the SIL Open Font License, and comes from the Fontsource package that it names. */
export const SUBSETS = [
  {
    ...GALLERY,
    name: 'Japanese',
    family: 'noto-sans-jp',
    face: 'japanese-400',
    letters: /[\u3000-\u9fff\uff00-\uffef]/g,
  },
  { ...GALLERY, name: 'Thai', family: 'noto-sans-thai', face: 'thai-400', letters: /\p{sc=Thai}/gu },
  { ...GALLERY, name: 'Arabic', family: 'noto-sans-arabic', face: 'arabic-400', letters: /[\u0600-\u06ff]/g },
  { ...GALLERY, name: 'Hebrew', family: 'noto-sans-hebrew', face: 'hebrew-400', letters: /\p{sc=Hebrew}/gu },
  // The figures of these two look like letters, so they are left to the third.
  {
    ...RPG,
    name: 'Story',
    family: 'alegreya',
    face: 'latin-500',
    letters: /[ -/:-\u00ff\u2010-\u2026]/g,
    always: ASCII,
  },
  {
    ...RPG,
    name: 'Carved',
    family: 'cinzel',
    face: 'latin-700',
    letters: /[ -/:-\u00ff\u2010-\u2026]/g,
    always: ASCII,
  },
  {
    ...RPG,
    name: 'Kaisei',
    family: 'kaisei-opti',
    face: 'japanese-700',
    letters: /[\d\u3000-\u9fff\uff00-\uffef]/g,
    always: ASCII,
  },
  {
    ...RPG,
    name: 'Messiri',
    family: 'el-messiri',
    face: 'arabic-600',
    letters: /[\u0600-\u06ff]/g,
    always: '٠١٢٣٤٥٦٧٨٩٬٫٪',
  },
];

export function lettersOf({ texts, letters, always = '' }) {
  const all = texts.map((file) => readFileSync(file, 'utf8')).join('') + always;
  // A shaper takes some letters apart, such as Thai's sara am, and needs the parts.
  return [...new Set((all + all.normalize('NFKD')).match(letters))].join('');
}

/** The packages are too large to install with the project. */
function download(family, into) {
  const run = (command, ...args) => execFileSync(command, args, { cwd: into, encoding: 'utf8' }).trim();
  run('tar', 'xzf', run('npm', 'pack', '--silent', `@fontsource/${family}@5`));
  return join(into, 'package');
}

if (process.argv[1] === import.meta.filename) {
  for (const subset of SUBSETS.filter(({ folder }) => folder.includes(process.argv[2] ?? ''))) {
    const { folder, name, family, face } = subset;
    const scratch = mkdtempSync(join(tmpdir(), 'fonts-'));
    const source = download(family, scratch);
    const whole = readFileSync(join(source, 'files', `${family}-${face}-normal.woff2`));
    writeFileSync(join(folder, `${name}.woff2`), await subsetFont(whole, lettersOf(subset), { targetFormat: 'woff2' }));
    copyFileSync(join(source, 'LICENSE'), join(folder, `${name}-LICENSE.txt`));
    rmSync(scratch, { recursive: true });
  }
}
