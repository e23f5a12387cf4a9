// Packs a few of the RPG's drawings into the gallery's sprite sheet: node scripts/draw-gallery-art.js
import { chrome } from './rpg-art/chrome.js';
import { emblems } from './rpg-art/emblems.js';
import { items } from './rpg-art/items.js';
import { people } from './rpg-art/people.js';
import { scenery } from './rpg-art/scenery.js';
import { writeSheet } from './rpg-art/sheet.js';

const WANTED =
  /^(plaque|portrait-hero|campfire|coin-spin|blaze|(sword|shield|helm|axe|staff|boots|amulet)-(silver|ember))$/;
const sprites = [...chrome, ...emblems, ...items, ...people, ...scenery];

writeSheet(
  new URL('../demo/gallery/art/', import.meta.url),
  'sheet',
  sprites.filter(({ name, animation }) => WANTED.test(animation ?? name)),
  640,
);
