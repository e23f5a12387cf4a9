import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Game } from '../../../demo/rpg/rules/Game.js';
import { START } from '../../../demo/rpg/rules/Hero.js';
import { makeHoard } from '../../../demo/rpg/rules/items.js';
import { alongRoads, MOONBELLS, PROPS, standable } from '../../../demo/rpg/rules/map.js';
import { Shop } from '../../../demo/rpg/rules/Shop.js';
import { Settings } from '../../../demo/rpg/Settings.js';

const STILL = { x: 0, y: 0 };

it('has a frame in the sheet for all that is drawn', () => {
  const { frames, animations } = JSON.parse(readFileSync('demo/rpg/ui/skin.json', 'utf8'));
  const names = [...makeHoard(2000).map(({ icon }) => icon), ...[...PROPS, ...new Game().things].map(({ art }) => art)];
  expect(names.filter((name) => !frames[name] && !animations[name])).toEqual([]);
});

it('leaves the moonbells and the east road free to walk on', () => {
  const spots = [...MOONBELLS, ...alongRoads(20).filter(({ x }) => x > 1050)];
  expect(spots.map(standable)).toEqual(spots);
});

it('charges for an ability only once it is ready again', () => {
  const game = new Game();
  const blaze = game.hero.abilities[1];
  game.cast(blaze);
  game.cast(blaze);
  expect(game.hero.mana).toBe(40);
  game.step(blaze.cooldown, STILL);
  game.cast(blaze);
  expect(game.hero.mana).toBe(30);
});

it('wakes a fallen hero in the village', () => {
  const game = new Game();
  Object.assign(game.hero, game.slimes[0].home, { health: 1 });
  game.step(0.01, STILL);
  expect(game.hero).toMatchObject({ ...START, health: game.hero.maxHealth });
});

it('makes no trade that it has a reason to refuse', () => {
  const game = new Game();
  const shop = new Shop(game);
  const refused = shop.wares.filter((ware) => shop.whyNotBuy(ware));
  expect(refused.map((ware) => shop.whyNotBuy(ware))).toEqual(['gold', 'level', 'soldOut', 'gold']);
  for (const ware of refused) shop.buy(ware);
  expect([game.inventory.gold, game.inventory.bag.length]).toEqual([240, 2000]);
});

it.each(['{', 'null', '{"language":"xx","zoom":"near"}'])('starts from the defaults when storage holds %s', (text) => {
  const { values } = new Settings(() => ({ getItem: () => text }), ['de', 'ja-JP']);
  expect(values).toMatchObject({ language: 'ja', zoom: 1.1 });
});
