import { expect, test } from 'vitest';
import { show } from '../../support/ui.ts';

const files = {
  'shop.properties': String.raw`coins={0, plural, =0 {No coins} one {# coin} other {# coins}}
sold=It's {1, select, her {her} other {their}} <b>{0}</b> for \\#ff0#{2}
buy=Buy one more
icon=icon.png
broken={0, plural, one {x}`,
  'shop_de.properties': 'coins={0, plural, one {# Münze} other {# Münzen}}',
  'shop_ru.properties': 'coins={0, plural, one {# a} few {# b} other {# c}}',
};
const shop = (body, options) => show(body, { head: '<resourceBundle id="shop" filename="shop"/>', files, ...options });

test("a message takes the locale's plurals and numbers, and follows both its arguments and the locale", async () => {
  const controller = { gold: 1 };
  const ui = await shop(`<text text="\${= t('shop.coins', gold)} \${= number(0.5)}"/>`, { controller });
  const seen = [];
  for (const [gold, locale] of [
    [1, 'en'],
    [0, 'en'],
    [1200, 'en'],
    [1200, 'de_AT'],
    [22, 'ru'],
  ]) {
    controller.gold = gold;
    if (locale !== 'en') await ui.nifty.setLocale(locale);
    await ui.advance(0);
    seen.push(ui.texts().join().replace(/\s/g, ' '));
  }
  expect(seen).toEqual(['1 coin 0.5', 'No coins 0.5', '1,200 coins 0.5', '1 200 Münzen 0,5', '22 b 0,5']);
});

test("a message's colour codes count, and its arguments stay text", async () => {
  const controller = { name: '\\#f00#{1}${CALL.wipe()}', say: (text) => void ui.calls.push(text) };
  const ui = await shop(
    `<text id="a" text="\${= t('shop.sold', name, 'her', 1500)}"><interact onClick="say(\${= t('shop.buy')})"/></text>`,
    { controller },
  );
  ui.click('a');
  expect(ui.calls).toEqual(['Buy one more']);
  const [{ text, colors }] = ui.paint();
  expect(text).toBe(`It's her <b>${controller.name}</b> for 1,500`);
  expect(colors).toEqual([{ start: text.indexOf('1,500'), color: '#ffff00ff' }]);
  const work = ui.work();
  await ui.advance(100);
  expect(ui.work()).toEqual(work);
});

test.each([
  ["t('shop.conis')", '<conis>', 'Unknown key in the bundle "shop": "conis". Did you mean "coins"?'],
  ["t('shop.broken', 1)", '{0, plural, one {x}', 'The message "shop.broken" cannot be formatted: missing other clause'],
  ["t('shop.coins')", 'NaN coins', 'The message "shop.coins" takes {0}, which this call does not give.'],
])('%s is warned of, and something shows', async (source, shown, warning) => {
  const ui = await shop(`<text text="\${= ${source}}"/>`);
  expect([ui.texts(), ui.takeDiagnostics()]).toEqual([[shown], [expect.stringContaining(warning)]]);
});

test.each(['pseudo', 'en-XA'])(
  'the locale %s accents what is translated, and makes it a third longer',
  async (locale) => {
    const ui = await shop(`<text text="\${shop.buy}"/><text text="\${= t('shop.coins', 2)}"/><text text="Plain"/>`, {
      locale,
    });
    expect(ui.texts()).toEqual(['Büýý öññé mööréé', '2 çöîîñss', 'Plain']);
  },
);

test('so findOverflow finds what a translation would', async () => {
  const ui = await shop('<text text="${shop.buy}" width="115"/>');
  const found = await ui.findOverflow({ locales: ['en', 'pseudo'] });
  expect(found.map(({ locale }) => locale)).toEqual(['pseudo']);
});

test("a text from the base keeps English's plurals, and the pseudo-locale leaves a filename alone", async () => {
  const ui = await shop(`<text text="\${= t('shop.coins', 1)}"/><image filename="\${shop.icon}"/>`, { locale: 'ja' });
  expect(ui.texts()).toEqual(['1 coin']);
  await ui.nifty.setLocale('pseudo');
  expect(ui.paint().at(-1).file).toBe('icon.png');
});
