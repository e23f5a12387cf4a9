import { readFileSync } from 'node:fs';

/** The fenced blocks of a page. `title` is the file that a block stands for, where the page gives one. */
export function examplesIn(page) {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(/^```(\w+)(?: title="(.*)")?\r?\n([\s\S]*?)^```/gm)].map((match) => ({
    page,
    line: text.slice(0, match.index).split('\n').length,
    language: match[1],
    title: match[2],
    code: match[3],
  }));
}
