// Writes the shooter's sounds and music to screens/sounds/. Run it with: node scripts/synthesise-sounds.js
import { mkdirSync, writeFileSync } from 'node:fs';
import { EFFECTS } from './sounds/effects.js';
import { composeMusic } from './sounds/music.js';

const folder = new URL('../screens/sounds/', import.meta.url);
const sounds = { ...EFFECTS, music: { peak: 0.7, tape: composeMusic() } };

mkdirSync(folder, { recursive: true });
for (const [name, { tape, peak }] of Object.entries(sounds)) {
  writeFileSync(new URL(`${name}.wav`, folder), tape.toWav(peak));
}
