import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { relayProblems } from '../../src/node/vite/relay-problems.js';
import { folderWith } from '../support/folder.js';

/** What the dev server gives the overlay of a page that reports an error in a file. */
function overlayFor(content, line, column) {
  const path = join(folderWith({ 'a.xml': content }), 'a.xml');
  const page = { send: vi.fn() };
  const problem = { severity: 'error', message: 'Broken.', file: 'a.xml', line, column };
  const server = {
    ws: { on: (_, listener) => listener([problem], page) },
    config: { server: {}, logger: { error() {} } },
  };
  relayProblems(server, () => new Map([['a.xml', path]]));
  return page.send.mock.calls[0][1].error;
}

test('the overlay has the lines around an error', () => {
  expect(overlayFor('<nifty>\r\n\t<a\r\n</nifty>', 2, 2).frame).toBe('1 | <nifty>\n2 | \t<a\n  | \t^\n3 | </nifty>');
});

test('an error in a file that cannot be decoded is shown without lines', () => {
  const content = Buffer.from('<?xml version="1.0" encoding="ANSI"?><nifty id="café"/>', 'latin1');
  expect(overlayFor(content, 1, 1)).toMatchObject({ message: 'Broken.', frame: '' });
});
