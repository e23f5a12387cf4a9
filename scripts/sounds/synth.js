// A signal is a function from seconds to a sample. Those with state must be called once per sample, in order.

export const SAMPLE_RATE = 22_050;

/** The frequency of a MIDI note. */
export function pitch(note) {
  return 440 * 2 ** ((note - 69) / 12);
}

/** Slides exponentially from one value toward another. */
export function glide(from, to, seconds) {
  return (time) => to + (from - to) * Math.exp(-time / seconds);
}

function valueAt(parameter, time) {
  return typeof parameter === 'function' ? parameter(time) : parameter;
}

function oscillator(wave) {
  return (frequency) => {
    let phase = 0;
    return (time) => {
      const stride = valueAt(frequency, time) / SAMPLE_RATE;
      phase = (phase + stride) % 1;
      return wave(phase, stride);
    };
  };
}

/** A ramp with its jump rounded off over two samples; a sharp one would alias at this sample rate. */
function ramp(phase, stride) {
  const rise = 2 * phase - 1;
  if (phase < stride) return rise + (1 - phase / stride) ** 2;
  if (phase > 1 - stride) return rise - (1 - (1 - phase) / stride) ** 2;
  return rise;
}

export const sine = oscillator((phase) => Math.sin(2 * Math.PI * phase));
export const saw = oscillator(ramp);
export const square = oscillator((phase, stride) => ramp(phase, stride) - ramp((phase + 0.5) % 1, stride));

/** White noise, seeded so that every run writes the same files. */
export function noise(seed = 1) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return state / 2 ** 31;
  };
}

/** A two-pole state-variable filter, which stays stable while its cutoff sweeps. */
export function lowPass(signal, cutoff, resonance = 0.7) {
  let band = 0;
  let low = 0;
  return (time) => {
    const gain = Math.tan((Math.PI * valueAt(cutoff, time)) / SAMPLE_RATE);
    const bandOut = (band + gain * (signal(time) - low)) / (1 + gain * (gain + 1 / resonance));
    const lowOut = low + gain * bandOut;
    band = 2 * bandOut - band;
    low = 2 * lowOut - low;
    return lowOut;
  };
}

export function highPass(signal, cutoff) {
  let sample = 0;
  const lows = lowPass(() => sample, cutoff, 0.5);
  return (time) => {
    sample = signal(time);
    return sample - lows(time);
  };
}

export function sum(...signals) {
  return (time) => signals.reduce((total, signal) => total + signal(time), 0);
}

export function amplify(signal, gain) {
  return (time) => signal(time) * valueAt(gain, time);
}

export function decay(signal, seconds, level = 1) {
  return amplify(signal, glide(level, 0, seconds));
}

export function saturate(signal, drive) {
  return (time) => Math.tanh(signal(time) * drive);
}
