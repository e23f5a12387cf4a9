import { amplify, decay, glide, highPass, lowPass, noise, pitch, saturate, saw, sine, square, sum } from './synth.js';
import { Tape } from './Tape.js';

/** At this tempo a sixteenth note is a whole number of samples, so the loop closes exactly. */
const BEATS_PER_MINUTE = 135;
const BEAT = 60 / BEATS_PER_MINUTE;
const SIXTEENTH = BEAT / 4;
const BAR = BEAT * 4;

const A_MINOR = { root: 33, notes: [57, 60, 64] };
const F_MAJOR = { root: 29, notes: [57, 60, 65] };
const C_MAJOR = { root: 36, notes: [55, 60, 64] };
const G_MAJOR = { root: 31, notes: [55, 59, 62] };
const D_MINOR = { root: 38, notes: [57, 62, 65] };
const E_MAJOR = { root: 28, notes: [56, 59, 64] };

/** Notes are MIDI numbers, and their lengths are in sixteenths. */
const BARS = [
  { chord: A_MINOR, melody: [76, 72, 69], lengths: [6, 6, 4] },
  { chord: F_MAJOR, melody: [72, 74], lengths: [12, 4] },
  { chord: C_MAJOR, melody: [76, 79, 76], lengths: [6, 6, 4] },
  { chord: G_MAJOR, melody: [74], lengths: [16] },
  { chord: A_MINOR, melody: [76, 72, 76], lengths: [6, 6, 4] },
  { chord: F_MAJOR, melody: [81, 79], lengths: [12, 4] },
  { chord: D_MINOR, melody: [77, 76, 74], lengths: [6, 6, 4] },
  { chord: E_MAJOR, melody: [76, 71], lengths: [8, 8] },
];
const LOOP = BARS.length * BAR;

function detunedSaws(note) {
  return sum(saw(pitch(note - 0.09)), saw(pitch(note + 0.09)));
}

function playDrums(tape, start, withFill) {
  for (let step = 0; step < 16; step++) {
    const at = start + step * SIXTEENTH;
    if (step % 4 === 0) tape.record(decay(sine(glide(170, 48, 0.025)), 0.11, 0.85), { at, seconds: 0.3, release: 0.1 });
    if (step % 8 === 4 || (withFill && step > 12)) {
      const snare = sum(decay(highPass(noise(step), 900), 0.1, 0.36), decay(sine(glide(260, 180, 0.02)), 0.05, 0.3));
      tape.record(snare, { at, seconds: 0.22, release: 0.05 });
    }
    const open = step % 4 === 2;
    tape.record(decay(highPass(noise(step + 99), 8000), open ? 0.045 : 0.012, 0.1), { at, seconds: 0.11 });
  }
}

function playBacking(tape, start, { root, notes }) {
  for (const note of notes) {
    const pad = amplify(lowPass(detunedSaws(note), 1300), 0.07);
    tape.record(pad, { at: start, seconds: BAR + 0.25, attack: 0.2, release: 0.3 });
  }
  for (let step = 0; step < 16; step++) {
    const frequency = pitch(root + (step % 4 === 2 ? 24 : 12));
    const bass = lowPass(saw(frequency), glide(1500, 260, 0.04), 1.5);
    tape.record(amplify(bass, 0.42), { at: start + step * SIXTEENTH, seconds: SIXTEENTH });
  }
}

function playTune(tape, start, { chord, melody, lengths }) {
  for (let step = 0; step < 16; step++) {
    const pluck = lowPass(square(pitch(chord.notes[step % 3] + 12)), glide(4200, 900, 0.04));
    tape.record(decay(pluck, 0.06, 0.075), { at: start + step * SIXTEENTH, seconds: 0.2 });
  }
  let at = start;
  for (const [index, note] of melody.entries()) {
    const seconds = lengths[index] * SIXTEENTH;
    const lead = decay(lowPass(detunedSaws(note), glide(4200, 2000, 0.3)), 1.6, 0.13);
    tape.record(lead, { at, seconds, attack: 0.015, release: 0.08 });
    at += seconds;
  }
}

/** Dips at every kick and swells after it: the pumping of the genre. */
function ducking(time) {
  const sinceKick = time % BEAT;
  return 1 - 0.65 * Math.min(sinceKick / 0.004, 1) * Math.exp(-sinceKick / 0.11);
}

export function composeMusic() {
  const [drums, backing, tune] = [new Tape(LOOP), new Tape(LOOP), new Tape(LOOP)];
  BARS.forEach((bar, index) => {
    playDrums(drums, index * BAR, index % 4 === 3);
    playBacking(backing, index * BAR, bar.chord);
    playTune(tune, index * BAR, bar);
  });
  const echoes = [0, 1, 2, 3].map((repeat) => amplify(tune.playback(repeat * 3 * SIXTEENTH), 0.4 ** repeat));
  const mix = sum(drums.playback(), amplify(backing.playback(), ducking), ...echoes);
  return new Tape(LOOP).record(saturate(mix, 1.1), { attack: 0, release: 0 });
}
