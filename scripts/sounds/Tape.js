import { SAMPLE_RATE } from './synth.js';

const WAV_HEADER_BYTES = 44;

function faded(time, fadeSeconds) {
  return time < fadeSeconds ? time / fadeSeconds : 1;
}

/** A mono recording. What runs past its end wraps to its start, which is what makes a loop seamless. */
export class Tape {
  constructor(seconds) {
    this.samples = new Float64Array(Math.round(seconds * SAMPLE_RATE));
  }

  /** Mixes a signal in, faded at both ends so that it cannot click. */
  record(signal, { at = 0, seconds = this.samples.length / SAMPLE_RATE - at, attack = 0.002, release = 0.02 } = {}) {
    const start = Math.round(at * SAMPLE_RATE);
    const length = Math.round(seconds * SAMPLE_RATE);
    for (let index = 0; index < length; index++) {
      const time = index / SAMPLE_RATE;
      const fade = Math.min(faded(time, attack), faded((length - 1 - index) / SAMPLE_RATE, release));
      this.samples[(start + index) % this.samples.length] += signal(time) * fade;
    }
    return this;
  }

  /** Plays the tape back as a signal, round and round, `delay` seconds late. */
  playback(delay = 0) {
    const { samples } = this;
    return (time) => samples.at(Math.round((time - delay) * SAMPLE_RATE) % samples.length);
  }

  /** A 16-bit WAV file whose loudest sample is `peak`. */
  toWav(peak) {
    const scale = (peak * 32767) / this.samples.reduce((loudest, sample) => Math.max(loudest, Math.abs(sample)), 0);
    const file = Buffer.alloc(WAV_HEADER_BYTES + this.samples.length * 2);
    file.write('RIFF', 0);
    file.writeUInt32LE(file.length - 8, 4);
    file.write('WAVEfmt ', 8);
    file.writeUInt32LE(16, 16); // Size of the format chunk
    file.writeUInt16LE(1, 20); // PCM
    file.writeUInt16LE(1, 22); // Channels
    file.writeUInt32LE(SAMPLE_RATE, 24);
    file.writeUInt32LE(SAMPLE_RATE * 2, 28); // Bytes per second
    file.writeUInt16LE(2, 32); // Bytes per frame
    file.writeUInt16LE(16, 34); // Bits per sample
    file.write('data', 36);
    file.writeUInt32LE(file.length - WAV_HEADER_BYTES, 40);
    this.samples.forEach((sample, index) => {
      file.writeInt16LE(Math.round(sample * scale), WAV_HEADER_BYTES + index * 2);
    });
    return file;
  }
}
