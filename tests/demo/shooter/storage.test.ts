import { describe, expect, it } from 'vitest';
import { Profile } from '../../../demo/shooter/storage/Profile.js';
import { earnsPlace, withScore } from '../../../demo/shooter/storage/scores.js';
import version1 from './fixtures/storage-v1.json';
import { OPTIONS, profileOn, SCORES, savedByVersion1 } from './open-game.ts';

const add = (profile, name, points) => profile.scores.update((table) => withScore(table, { name, points }));
const names = (profile) => profile.scores.value.map(({ name }) => name);

describe('the storage', () => {
  it('reads what version 1 wrote, and writes the same', () => {
    const items = savedByVersion1();
    const { scores, options } = profileOn(items);
    expect([scores.value, options.value]).toEqual([version1[SCORES].data, version1[OPTIONS].data]);
    for (const slot of [scores, options]) slot.update((value) => value);
    expect(items).toEqual(savedByVersion1());
  });

  it('writes nothing until something changes, and starts in the language of the browser', () => {
    const items = {};
    expect(profileOn(items, ['fr', 'de-AT', 'en']).options.value.language).toBe('de');
    expect(items).toEqual({});
  });

  it.each([
    ['cut off', '{"version":1,"data":[{"name":"Ada","poi'],
    ['empty', ''],
    ['null', 'null'],
    ['newer', '{"version":2,"data":[]}'],
    ['of another shape', '{"version":1,"data":[null,{"name":7}]}'],
  ])('plays on with scores that are %s, and leaves them as they are', (_, text) => {
    const items = { ...savedByVersion1(), [SCORES]: text };
    const profile = profileOn(items);
    add(profile, 'Kong', 10);
    expect([names(profile), profile.scores.isKept, items[SCORES]]).toEqual([['Kong'], false, text]);
    expect(profile.options.isKept).toBe(true);
  });

  it('does not take options that are out of range', () => {
    const text = savedByVersion1()[OPTIONS].replace('2.4', '0');
    const items = { [OPTIONS]: text };
    const { options } = profileOn(items);
    options.update((saved) => ({ ...saved, glow: 10 }));
    expect([options.value.gamma, options.value.glow, items[OPTIONS]]).toEqual([2.2, 10, text]);
  });

  const refuse = () => {
    throw new Error('Refused');
  };

  it.each([
    ['blocked', refuse],
    ['full', () => ({ getItem: () => null, setItem: refuse })],
  ])('keeps scores in memory when it is %s', (_, openStorage) => {
    const profile = new Profile(openStorage, { languages: [], reducedMotion: false });
    add(profile, 'Ada', 10);
    add(profile, 'Kong', 20);
    expect([names(profile), profile.scores.isKept]).toEqual([['Kong', 'Ada'], false]);
  });

  it('keeps what another tab has written since, even a newer version', () => {
    const items = {};
    const [one, other] = [profileOn(items), profileOn(items)];
    add(one, 'Ada', 10);
    add(other, 'Kong', 20);
    expect(names(profileOn(items))).toEqual(['Kong', 'Ada']);
    items[SCORES] = '{"version":2}';
    add(one, 'Grace', 30);
    expect(items[SCORES]).toBe('{"version":2}');
  });
});

describe('the top ten', () => {
  const full = Array.from({ length: 10 }, (_, index) => ({ name: 'Old', points: 100 - 10 * index }));

  it('takes any points while there is room, and then only more than the last', () => {
    expect([earnsPlace([], 0), earnsPlace([], 1), earnsPlace(full, 10), earnsPlace(full, 11)]).toEqual([
      false,
      true,
      false,
      true,
    ]);
  });

  it('puts a new score behind an equal one, and drops the last', () => {
    const score = { name: 'New', points: 100 };
    expect(withScore(full, score)).toEqual([full[0], score, ...full.slice(1, 9)]);
  });
});
