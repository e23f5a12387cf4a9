// Draws the RPG demo's sprite sheet. Run it after changing anything in rpg-art/: node scripts/draw-rpg-art.js
import { chrome } from './rpg-art/chrome.js';
import { emblems } from './rpg-art/emblems.js';
import { items } from './rpg-art/items.js';
import { people } from './rpg-art/people.js';
import { scenery } from './rpg-art/scenery.js';
import { writeSheet } from './rpg-art/sheet.js';

writeSheet(new URL('../demo/rpg/ui/', import.meta.url), 'skin', [
  ...chrome,
  ...emblems,
  ...items,
  ...people,
  ...scenery,
]);
