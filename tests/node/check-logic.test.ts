import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { checkFiles } from '../../src/node/check/check-files.js';
import { folderWith } from '../support/folder.js';
import { STANDARD } from '../support/ui.ts';

async function check(body, files = {}, screen = 'controller="Shop"', uses = '') {
  const head = 'shop.properties' in files ? '<resourceBundle id="shop" filename="shop"/>' : '';
  const xml = `<nifty>${uses}${head}<screen id="start" ${screen}><layer childLayout="vertical">\n${body}</layer></screen></nifty>`;
  const found = await checkFiles(['a.xml'], { roots: [folderWith({ 'a.xml': xml, ...files })] });
  return found.map(
    ({ file, line, column, severity, message }) => `${basename(file)}:${line}:${column} ${severity} ${message}`,
  );
}

test('a syntax error has its column, wherever the expression is', async () => {
  const found = await check(`<if test="\${= a +}"><panel>
<when test="\${= b}" width="\${= (}"/>
<interact onClick="go(\${= 1 1})"/></panel></if>`);
  expect(found.map((line) => line.split(' ', 2).join(' '))).toEqual([
    'a.xml:2:18 error',
    'a.xml:3:33 error',
    'a.xml:4:29 error',
  ]);
});

test("a function is unknown if it is a misspelt built-in, or the screen has no controller; any other may be the game's", async () => {
  const body = '<text text="${= clmap(1, 2, 3) + rounds() + priceOf(1)}"/>';
  const typo = 'a.xml:2:17 warning Unknown function "clmap". Did you mean "clamp"?';
  expect(await check(body)).toEqual([typo]);
  expect(await check(body, {}, '')).toEqual([
    typo,
    expect.stringContaining('"rounds"'),
    'a.xml:2:45 warning Unknown function "priceOf".',
  ]);
});

test('every branch is checked, and branches may share an id', async () => {
  expect(
    await check(`<if test="\${= a}"><panel id="p"/><repeat each="\${= b}"><if test="\${= item}"><panel widht="1"/></if></repeat></if>
      <else><panel id="p"/></else>
      <if test="\${= c}"><panel id="p"/></if>`),
  ).toEqual([
    expect.stringContaining('Unknown attribute "widht"'),
    expect.stringMatching(/^a.xml:4:.*Duplicate id "p"/),
  ]);
});

test('a share or a pivot that is written in the wrong unit is found, and a bound one is trusted', async () => {
  expect(
    await check(`<panel opacity="50" grayscale="50%" fillAmount="1" pivot="0,0"/>
<panel fillAmount="\${= 62}" pivot="0.5,1"/><panel pivot="1px,1px" scale="50"/>`),
  ).toEqual([
    'a.xml:2:8 warning opacity="50" counts as 1, which is the most. Did you mean "50%"?',
    'a.xml:3:29 warning pivot="0.5,1" is in pixels. Did you mean "50%,100%"?',
  ]);
});

test('each message is read in every locale', async () => {
  const found = await check(`<text text="\${= t('shop.sold', a) + t('shop.coins', b) + t('shop.gone')}"/>`, {
    'shop.properties': 'coins={0, plural, one {# coin} other {# coins}}\nsold={0} for {1}\nsmile=:-{\nquit=Quit',
    'shop_de.properties': 'smile=:-{\ncoins={0, plural, one {# Münze}}\nsold={0} für {2}',
    'shop_de_AT.properties': 'smile=:-{',
    'shop_en_GB.properties': 'quit=Leave',
    'shop_items.properties': 'axe=Axe',
  });
  expect(found).toEqual([
    'a.xml:2:17 warning The message "shop.sold" takes {1}, which this call does not give.',
    'a.xml:2:58 warning Unknown key in the bundle "shop": "gone".',
    'shop_de.properties:1:1 warning This translation lacks "shop.quit".',
    'shop_de.properties:2:1 error The message "shop.coins" cannot be formatted: missing other clause, at "}".',
    'shop_de.properties:3:1 warning The message "shop.sold" lacks {1}, which it has in shop.properties.',
    'shop_de.properties:3:1 warning The message "shop.sold" has {2}, which it lacks in shop.properties.',
  ]);
});

test('a style or a key that waits on a condition is looked up', async () => {
  const found = await check(
    `<text text="\${= t(a ? 'shop.gone' : 'shop.buy')}"><when test="\${= a}" style="lost"/></text>`,
    {
      'shop.properties': 'buy=Buy',
    },
  );
  expect(found).toEqual([expect.stringContaining('"gone"'), expect.stringContaining('Unknown style "lost"')]);
});

test('tags are checked in every locale, in the texts that are shown as rich', async () => {
  const base = 'a=[b]A[/b]\nb=[color={0}]B[/color]\nc=C\nd=D\nplain=[Enter]';
  const files = {
    'shop.properties': base,
    'shop_de.properties': 'a=[b]A\nb=[colr={0}]B[/colr]\nc=C[/i]\nd=[size=x]D[/size]\nplain=[Eingabe]',
  };
  const body = `<text richText="true" text="\${shop.a} \${= t('shop.b', tint)}">
      <effect><onHover name="hint" hintText="\${shop.c}"/></effect></text>
    <control name="button" richText="true" label="\${shop.d}"/><text text="\${shop.plain}"/>
    <text richText="true" text="[color=\${= tint}]x[/color] [size=\${BIND.size}]y[/size] [img=\${= icon}] [link=\${= id}]z[/link]"/>`;
  expect(await check(body, files, undefined, STANDARD)).toEqual([
    'shop_de.properties:1:1 warning [b] is never closed. Add [/b].',
    'shop_de.properties:2:1 warning Unknown tag [colr={0}]. Did you mean "color"?',
    'shop_de.properties:3:1 warning [/i] closes nothing.',
    'shop_de.properties:4:1 warning [size=x] is not a tag such as [size=20].',
  ]);
});
