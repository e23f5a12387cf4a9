import { defineEffect } from '../../api/index.js';
import { mix } from '../../base/values/geometry.js';
import { attribute } from '../../markup/schema/table.js';
import { BOOLEAN, FACTOR, SOUND } from '../../markup/schema/value-types.js';

const SOUND_ID = attribute(SOUND, 'A registered sound or music.');

export const playSound = defineEffect({
  doc: 'Plays a sound.',
  parameters: { sound: SOUND_ID, repeat: attribute(BOOLEAN, 'Loops it while the effect lasts.', 'false') },
  create: ({ nifty, parameters: { sound, repeat } }) => ({
    start: () => sound && nifty.getSoundSystem().play(sound, { loop: repeat }),
    end: repeat ? () => sound && nifty.getSoundSystem().stop(sound) : undefined,
  }),
});

export const playMusic = defineEffect({
  doc: 'Starts music, which carries on after the effect.',
  parameters: { music: SOUND_ID, sound: SOUND_ID, repeat: attribute(BOOLEAN, 'Loops it.', 'true') },
  create: ({ nifty, parameters: { sound, music = sound, repeat } }) => ({
    start: () => music && nifty.getSoundSystem().play(music, { loop: repeat }),
  }),
});

export const fadeSound = defineEffect({
  doc: 'Fades a sound or music, and stops it if it ends silent.',
  parameters: {
    sound: SOUND_ID,
    music: SOUND_ID,
    from: attribute(FACTOR, 'The first level.', '100%'),
    to: attribute(FACTOR, 'The last level.', '0%'),
  },
  create: ({ nifty, parameters: { music, sound = music, from, to } }) => ({
    update({ time }) {
      if (!sound) return;
      if (time === 1 && to === 0) nifty.getSoundSystem().stop(sound);
      else nifty.getSoundSystem().fade(sound, mix(from, to, time), 0);
    },
  }),
});

export const fadeMusic = defineEffect({
  ...fadeSound,
  doc: 'Fades music, by default in.',
  parameters: {
    sound: SOUND_ID,
    music: SOUND_ID,
    from: attribute(FACTOR, 'The first level.', '0%'),
    to: attribute(FACTOR, 'The last level.', '100%'),
  },
});
