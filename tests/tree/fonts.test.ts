import { readFileSync } from 'node:fs';
import { createCanvas } from '@napi-rs/canvas';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pixelsOf } from '../support/browser.ts';
import { ASSETS, show } from '../support/ui.ts';

const glyph = (id, xadvance) => ({ id, x: 0, y: 0, width: 16, height: 16, xoffset: 0, yoffset: 0, xadvance, page: 0 });
const FONT = {
  info: { size: 16 },
  common: { lineHeight: 16, base: 16 },
  pages: ['page.png'],
  chars: [glyph(65, 10), glyph(86, 7), glyph(-1, 3)],
  kernings: [{ first: 65, second: 86, amount: -2 }],
};

function asText({ info, common, chars, kernings }) {
  const line = (kind, fields) => [kind, ...Object.entries(fields).map((field) => field.join('='))].join(' ');
  const records = [...chars.map((it) => line('char', it)), ...kernings.map((it) => line('kerning', it))];
  return [line('info', info), line('common', common), 'page id=0 file="page.png"', ...records].join('\n');
}

function asBinary({ info, common, chars, kernings }) {
  const int = (bytes, value) => Array.from({ length: bytes }, (_, index) => (value >> (8 * index)) & 255);
  const block = (type, bytes) => [type, ...int(4, bytes.length), ...bytes];
  const charOf = ({ id, page, ...rest }) => [
    ...int(4, id),
    ...Object.values(rest).flatMap((it) => int(2, it)),
    page,
    15,
  ];
  return new Uint8Array([
    ...Buffer.from('BMF\x03'),
    ...block(1, [...int(2, info.size), ...Array(13).fill(0)]),
    ...block(2, [...int(2, common.lineHeight), ...int(2, common.base), ...Array(11).fill(0)]),
    ...block(3, [...Buffer.from('page.png\0')]),
    ...block(4, chars.flatMap(charOf)),
    ...block(
      5,
      kernings.flatMap(({ first, second, amount }) => [...int(4, first), ...int(4, second), ...int(2, amount)]),
    ),
  ]);
}

const FORMS = { text: asText(FONT), json: JSON.stringify(FONT), binary: asBinary(FONT) };
const page = readFileSync(`${ASSETS}/small.png`);
const showIn = (font, files, text = 'AV?') =>
  show(`<text id="t" font="${font}" text="${text}"/>`, { files: { 'page.png': page, ...files } });

test.each(Object.keys(FORMS))('a BMFont in %s form, under any extension, with its missing glyph', async (form) => {
  const ui = await showIn('font.dat', { 'font.dat': FORMS[form] });
  expect(ui.box('t').slice(2)).toEqual([10 - 2 + 7 + 3, 16]);
});

test('a fallback gives the glyphs that a font lacks', async () => {
  const files = { 'a.fnt': FORMS.text, 'b.fnt': asText({ ...FONT, chars: [glyph(65, 99), glyph(66, 20)] }) };
  expect((await showIn('a.fnt, b.fnt', files, 'AB')).box('t')[2]).toBe(30);
  const [alone, listed] = await Promise.all(['', ', Inter.woff2'].map((rest) => showIn(`NovaSquare.woff2${rest}`, {})));
  expect(listed.box('t')).toEqual(alone.box('t'));
});

test('packed channels are reported', async () => {
  const ui = await showIn('a.fnt', { 'a.fnt': asText({ ...FONT, common: { ...FONT.common, packed: 1 } }) });
  expect(ui.takeDiagnostics()).toEqual([expect.stringContaining('packs its glyphs into colour channels')]);
});

test.each(['sdf', 'msdf'])('an %s disc has a sharp edge at eight times its size', async (fieldType) => {
  const context = createCanvas(16, 16).getContext('2d');
  for (let at = 0; at < 256; at++) {
    const [x, y] = [at % 16, at >> 4];
    const grey = Math.max(0, Math.min(255, Math.round(255 * (0.5 + (5 - Math.hypot(x - 7.5, y - 7.5)) / 4))));
    // A median passes over the one channel that differs.
    context.fillStyle = `rgb(${grey},${grey},${fieldType === 'msdf' ? 0 : grey})`;
    context.fillRect(x, y, 1, 1);
  }
  const font = JSON.stringify({ ...FONT, distanceField: { fieldType, distanceRange: 4 } });
  const ui = await showIn('a.json#size=128', { 'a.json': font, 'page.png': context.canvas.toBuffer('image/png') }, 'A');
  const pixels = await pixelsOf(await ui.png({ background: '#000' }));
  expect([22, 26, 101, 105].map((x) => pixels.at(x, 64)[2])).toEqual([0, 255, 255, 0]);
});

test.each(Object.keys(FORMS))('a damaged %s font is drawn or reported, and throws nothing', async (form) => {
  const whole = Buffer.from(FORMS[form]);
  const place = fc.nat(whole.length - 1);
  const damage = fc.tuple(fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 4 }), fc.option(place, { freq: 2 }));
  const files = { 'page.png': page };
  for (const [index, [edits, end]] of fc.sample(damage, { seed: 17, numRuns: 150 }).entries()) {
    const bytes = Uint8Array.from(whole);
    for (const [at, value] of edits) bytes[at] = value;
    files[`${index}.fnt`] = bytes.subarray(0, end ?? undefined);
  }
  const fonts = Object.keys(files).slice(1);
  const texts = fonts.map((font) => `<text font="${font}" text="AV?" textOutlineWidth="1"/>`);
  const ui = await show(texts.join(''), { files, layout: 'center' });
  await ui.png();
  const problems = ui.takeDiagnostics();
  expect(ui.texts()).toHaveLength(fonts.length);
  expect(problems.length).toBeGreaterThan(20);
  expect(problems.filter((text) => /undefined|NaN|DataView|is not a function|Invalid /.test(text))).toEqual([]);
});
