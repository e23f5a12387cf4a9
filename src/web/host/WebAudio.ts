import type { Clip, Voice } from '../../base/host/Host.js';

/** After any of these a context that was held back, or interrupted, may run. */
const CHANCES = ['pointerdown', 'pointerup', 'keydown', 'focus', 'pageshow', 'visibilitychange'];
/** Seconds. A step in volume would click. */
const VOLUME_GLIDE = 0.015;
/** Milliseconds that a sound waits for its context to run. Any later, it would not match what caused it. */
const LONGEST_WAIT = 300;

/** Starting a context too early gets a warning in the console. A media element says the same in silence. */
function mayPlay(): boolean {
  const { getAutoplayPolicy, userActivation } = navigator as Navigator & { getAutoplayPolicy?(type: string): string };
  if (userActivation?.hasBeenActive !== false) return true;
  if (getAutoplayPolicy) return getAutoplayPolicy.call(navigator, 'audiocontext') === 'allowed';
  const probe = new Audio();
  probe.play().catch(() => {});
  const isAllowed = !probe.paused;
  probe.pause();
  return isAllowed;
}

/** Sound through Web Audio. While the browser holds it back, loops wait and other sounds are dropped. */
export class WebAudio {
  private context: AudioContext | undefined;
  private readonly waiting = new Set<(context: AudioContext) => void>();

  constructor(private readonly signal: AbortSignal) {
    for (const type of CHANCES) window.addEventListener(type, () => this.wake(), { capture: true, signal });
    signal.addEventListener('abort', () => void this.context?.close());
  }

  async decode(bytes: Uint8Array): Promise<Clip> {
    // An offline context may decode before any gesture.
    const buffer = await new OfflineAudioContext(1, 1, 44_100).decodeAudioData(bytes.slice().buffer).catch(() => {
      throw new Error('this browser cannot play it.');
    });
    return { play: (options) => this.play(buffer, options) };
  }

  private wake(): void {
    if (this.signal.aborted || (!this.context && !mayPlay())) return;
    if (!this.context) {
      this.context = new AudioContext();
      this.context.addEventListener('statechange', () => this.startWaiting());
    }
    // iOS says `interrupted` after a call or a change of tab.
    if (this.context.state !== 'running')
      this.context.resume().then(
        () => this.startWaiting(),
        () => {},
      );
    this.startWaiting();
  }

  private startWaiting(): void {
    if (this.context?.state !== 'running') return;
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
    const drop = (): unknown => this.waiting.delete(start) && onEnd();
    const wasHeldBack = this.context !== undefined && (this.context.state as string) === 'interrupted';
    this.waiting.add(start);
    this.wake();
    if (!loop && this.waiting.has(start)) {
      if (!this.context || wasHeldBack) queueMicrotask(drop);
      else setTimeout(drop, LONGEST_WAIT);
    }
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
