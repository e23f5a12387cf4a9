import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mount } from 'pixi-nifty/testing';
import { expect, test } from 'vitest';
import { validateXML } from 'xmllint-wasm';
import { STANDARD_EFFECTS } from '../../src/library/effects/standard-effects.js';
import { TAGS } from '../../src/markup/schema/tags.js';
import { generateXsd } from '../../src/node/generate/generate-xsd.js';
import { ASSETS, screenXml } from '../support/ui.js';

const schema = generateXsd();

async function validate(documents) {
  const xml = documents.map((contents, index) => ({ fileName: `${index}.xml`, contents }));
  const { rawOutput } = await validateXML({ xml, schema });
  return documents.map((_, index) => new RegExp(`^${index}\\.xml validates`, 'm').test(rawOutput));
}

/** Names that lead nowhere are beyond a schema, so only complaints about form count. */
const ABOUT_FORM = /is not valid|Unknown (tag|attribute)|is left out\.? ?(Did|$|:)|does nothing on|Text between/;

async function loads(xml) {
  const ui = await mount({ xml: '<nifty><screen id="start"/></nifty>' });
  await ui.nifty.addXml({ xml });
  ui.destroy();
  return !ui.diagnostics.some(({ message }) => ABOUT_FORM.test(message) && !message.includes('one root element'));
}

async function expectAgreement(documents) {
  const valid = await validate(documents);
  const disagreements = [];
  for (const [index, xml] of documents.entries()) if (valid[index] !== (await loads(xml))) disagreements.push(xml);
  expect(disagreements).toEqual([]);
  expect(new Set(valid)).toEqual(new Set([true, false]));
}

/** Elements are put on a screen, because the loader judges them when they are built. */
const pathTo = (name) => {
  const paths = [['nifty']];
  for (const path of paths) {
    if (path.at(-1) === name) return path;
    if (path.length < 6) paths.push(...TAGS[path.at(-1)].children.toReversed().map((child) => [...path, child]));
  }
  return [name];
};

/** That an `<else>` needs an `<if>` before it is beyond the schema. */
const tag = (name, inside = '', required = TAGS[name]?.required ?? []) =>
  `${name.startsWith('else') ? '<if test="a"/>' : ''}<${name} ${required.map((attribute) => `${attribute}="a"`).join(' ')}>${inside}\n</${name}>`;
const within = (path, inside) => path.reduceRight((xml, name) => tag(name, xml), inside);
const DISTINCT_TAGS = Object.keys(TAGS).filter((name) => !/^on(?!Show)|^nifty-/.test(name));

test('the schema and the loader agree on which tag may hold which, and on required attributes', async () => {
  const nestings = DISTINCT_TAGS.flatMap((parent) =>
    [...DISTINCT_TAGS, 'pannel'].map((child) => within(pathTo(parent), tag(child))),
  );
  const bare = DISTINCT_TAGS.map((name) => within(pathTo(name).slice(0, -1), tag(name, '', [])));
  await expectAgreement([...nestings, ...bare, screenXml('stray text')]);
});

test('they agree on which attributes a tag takes', async () => {
  const open = ['control', 'controlDefinition', 'attributes', 'effect', 'onShow', 'label', 'when', 'tooltip'];
  const attributes = ['id', 'width', 'font', 'inset', 'gap', 'onClick', 'hoverWidth', 'time', 'as', 'heigth'];
  const documents = DISTINCT_TAGS.filter((name) => !open.includes(name)).flatMap((name) =>
    attributes
      .filter((attribute) => !TAGS[name].required?.includes(attribute))
      .map((attribute) => within(pathTo(name).slice(0, -1), tag(name).replace('>\n', ` ${attribute}="">`))),
  );
  await expectAgreement(documents);
});

const VALUES = [
  ...[
    '',
    ' ',
    '12',
    ' -3.5 ',
    '.5',
    '1e2',
    '1.5f',
    '12px',
    '12 PX',
    '50%',
    '50%w',
    '12,5%',
    '1,2,3,4',
    '1,2,3,4,5',
    '4em',
  ],
  ...['*', 'Sum', 'm', 'true', 'FALSE', 'yes', 'Center', 'centre', 'flex-end', 'absolute-inside', 'sinraised'],
  ...[
    '#f',
    '#f00',
    '#ff0000cc',
    '#ff000',
    'red',
    '#f00,#0f0',
    'normal',
    'sprite:8,8,1',
    'sprite:8,8',
    '$size',
    '16/9',
    'linear(90, #f00, #00f 80%)',
    'radial(#fff)',
    'auto',
    '1fr minmax(4px, 2fr)',
    'repeat(auto-fill, 40px) 10%',
    'span 2',
    '1 / -1',
    '$(n)%',
  ],
  `resize:${Array(12).fill(2)}`,
];

test('they agree on the values of each type', async () => {
  const byType = (table) => [...new Map(Object.entries(table).map(([name, { type }]) => [type, name])).values()];
  const inEffect = (name, parameter) => (value) =>
    `<panel><effect><onShow name="${name}" ${parameter}="${value}"/></effect></panel>`;
  const uses = [
    ...byType(TAGS.text.attributes).map((name) => (value) => `<text ${name}="${value}"/>`),
    ...[
      ['imageOverlay', 'alpha'],
      ['fadeSound', 'from'],
      ['border', 'color'],
      ['pulsate', 'pulsateType'],
    ].map(([name, parameter]) => {
      expect(STANDARD_EFFECTS[name].parameters).toHaveProperty(parameter);
      return inEffect(name, parameter);
    }),
  ];
  const lines = uses.flatMap((use) => VALUES.map(use));
  const xml = screenXml(lines.join('\n'));
  const [{ errors }, ui] = await Promise.all([validateXML({ xml, schema }), mount({ xml })]);
  ui.destroy();
  const refused = ui.diagnostics
    .filter(({ message }) => /is not valid/.test(message))
    .map(({ line }) => lines[line - 1]);
  expect(refused).toContain('<text y="12,5%"/>');
  expect(new Set(errors.map(({ loc }) => lines[loc.lineNumber - 1]))).toEqual(new Set(refused));
});

test('the built-in files are valid', async () => {
  const styles = join(ASSETS, '../../styles');
  const names = readdirSync(styles, { recursive: true }).filter((name) => name.endsWith('.xml'));
  const valid = await validate(names.map((name) => readFileSync(join(styles, name), 'utf8')));
  expect(names.filter((_, index) => !valid[index])).toEqual([]);
});
