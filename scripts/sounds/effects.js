import { amplify, decay, glide, highPass, lowPass, noise, pitch, saturate, saw, sine, square, sum } from './synth.js';
import { Tape } from './Tape.js';

function oneShot(seconds, signal, attack = 0.002) {
  return new Tape(seconds).record(highPass(signal, 25), { attack, release: seconds / 3 });
}

/** A falling thump under a roar that darkens as it dies. */
function explosion(seconds, brightness, thump, ...extras) {
  const roar = decay(lowPass(noise(thump), glide(brightness, 160, seconds / 5), 1.2), seconds / 3.5);
  const body = decay(sine(glide(thump, 42, seconds / 8)), seconds / 4, 0.7);
  return oneShot(seconds, saturate(sum(roar, body, ...extras), 1.8));
}

/** Notes struck one after another, all ringing on to the end. */
function arpeggio(seconds, gap, notes, voice) {
  const tape = new Tape(seconds);
  notes.forEach((note, index) => {
    tape.record(voice(pitch(note)), { at: index * gap, release: seconds / 4 });
  });
  return tape;
}

function bell(frequency) {
  return sum(decay(sine(frequency), 0.14), decay(sine(frequency * 3), 0.04, 0.3));
}

function chip(frequency) {
  return decay(lowPass(square(frequency), 4500), 0.08);
}

function brass(frequency) {
  return decay(lowPass(sum(saw(frequency * 0.996), saw(frequency * 1.004)), glide(2600, 450, 0.25), 1.4), 0.35);
}

function whoosh(from, to) {
  const air = lowPass(noise(5), glide(from * 4, to * 4, 0.12), 3);
  return oneShot(0.26, sum(air, amplify(sine(glide(from, to, 0.1)), 0.25)), 0.08);
}

function blackHole() {
  const drone = sum(saw(glide(165, 55, 0.25)), saw(glide(168, 56, 0.25)));
  const wobble = (time) => 520 + 380 * Math.sin(time * 48);
  return oneShot(0.65, lowPass(drone, wobble, 3), 0.15);
}

/** The peaks set the mix: what is heard twelve times a second must sit far below what is heard once. */
export const EFFECTS = {
  shot: { peak: 0.22, tape: oneShot(0.08, decay(lowPass(square(glide(1900, 330, 0.02)), 4200), 0.03)) },
  hit: { peak: 0.25, tape: oneShot(0.06, decay(sum(lowPass(noise(3), 2600, 3), sine(glide(620, 240, 0.02))), 0.015)) },
  explosion: { peak: 0.55, tape: explosion(0.36, 6500, 230) },
  'explosion-big': { peak: 0.85, tape: explosion(0.8, 4200, 150) },
  spawn: { peak: 0.2, tape: oneShot(0.18, lowPass(saw(glide(180, 880, 0.1)), glide(500, 3200, 0.1), 3), 0.06) },
  'black-hole': { peak: 0.55, tape: blackHole() },
  'ship-lost': { peak: 0.89, tape: explosion(1.05, 8000, 190, decay(saw(glide(1300, 50, 0.22)), 0.35, 0.4)) },
  'extra-life': { peak: 0.5, tape: arpeggio(0.5, 0.055, [69, 73, 76, 81, 85], chip) },
  achievement: { peak: 0.5, tape: arpeggio(0.55, 0.08, [76, 81, 88], bell) },
  'game-over': { peak: 0.65, tape: arpeggio(1.2, 0.17, [64, 60, 57, 45], brass) },
  'ui-hover': { peak: 0.16, tape: oneShot(0.04, decay(sine(pitch(88)), 0.015)) },
  'ui-click': { peak: 0.35, tape: arpeggio(0.12, 0.035, [81, 88], (frequency) => decay(chip(frequency), 0.04)) },
  'screen-in': { peak: 0.3, tape: whoosh(160, 900) },
  'screen-out': { peak: 0.3, tape: whoosh(900, 130) },
};
