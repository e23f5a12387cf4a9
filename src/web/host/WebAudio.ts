import type { Clip, Voice } from '../../base/host/Host.js';

const GESTURES = ['pointerdown', 'pointerup', 'keydown'];
/** Seconds. A step in volume would click. */
const VOLUME_GLIDE = 0.015;

/** Sound through Web Audio. Browsers allow it only after a gesture: loops wait for that, and earlier sounds are dropped. */
export class WebAudio {
  private context: AudioContext | undefined;
  private readonly waiting = new Set<(context: AudioContext) => void>();

  constructor(signal: AbortSignal) {
    for (const type of GESTURES) window.addEventListener(type, () => this.unlock(), { capture: true, signal });
    signal.addEventListener('abort', () => void this.context?.close());
  }

  async decode(bytes: Uint8Array): Promise<Clip> {
    // An offline context may decode before any gesture.
    const buffer = await new OfflineAudioContext(1, 1, 44_100).decodeAudioData(bytes.slice().buffer).catch(() => {
      throw new Error('this browser cannot play it.');
    });
    return { play: (options) => this.play(buffer, options) };
  }

  private unlock(): void {
    // Making a context too early gets a warning in the console, and a context that stays silent.
    if (!this.context && navigator.userActivation?.hasBeenActive === false) return;
    this.context ??= new AudioContext();
    if (this.context.state === 'suspended') this.context.resume().catch(() => {});
    for (const start of this.waiting) start(this.context);
    this.waiting.clear();
  }

  private play(buffer: AudioBuffer, { loop, volume, onEnd }: Parameters<Clip['play']>[0]): Voice {
    let level = volume;
    let nodes: { source: AudioBufferSourceNode; gain: GainNode } | undefined;
    const start = (context: AudioContext): void => {
      nodes = {
        source: new AudioBufferSourceNode(context, { buffer, loop }),
        gain: new GainNode(context, { gain: level }),
      };
      nodes.source.connect(nodes.gain).connect(context.destination);
      nodes.source.onended = () => {
        nodes?.gain.disconnect();
        onEnd();
      };
      nodes.source.start();
    };
    if (navigator.userActivation?.hasBeenActive) this.unlock();
    if (this.context) start(this.context);
    else if (loop) this.waiting.add(start);
    else queueMicrotask(onEnd);
    return {
      setVolume(next) {
        level = next;
        nodes?.gain.gain.setTargetAtTime(next, nodes.gain.context.currentTime, VOLUME_GLIDE);
      },
      stop: () => {
        this.waiting.delete(start);
        nodes?.source.stop();
      },
    };
  }
}
