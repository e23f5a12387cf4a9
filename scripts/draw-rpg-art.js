// Draws the RPG demo's sprite sheet. Run it after changing anything in rpg-art/: node scripts/draw-rpg-art.js
import { writeFileSync } from 'node:fs';
import { chrome } from './rpg-art/chrome.js';
import { emblems } from './rpg-art/emblems.js';
import { items } from './rpg-art/items.js';
import { people } from './rpg-art/people.js';
import { scenery } from './rpg-art/scenery.js';
import { packSheet } from './rpg-art/sheet.js';

const { webp, data } = packSheet('skin.webp', [...chrome, ...emblems, ...items, ...people, ...scenery]);
const folder = new URL('../demo/rpg/ui/', import.meta.url);
writeFileSync(new URL('skin.webp', folder), webp);
writeFileSync(new URL('skin.json', folder), `${JSON.stringify(data).replace(/"[\w-]+":\{"frame"/g, '\n$&')}\n`);
