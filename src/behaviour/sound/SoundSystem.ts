import type { Asset } from '../../assets/Asset.js';
import type { Clock } from '../../base/Clock.js';
import type { Clip, Voice } from '../../base/host/Host.js';
import { clamp, mix } from '../../base/values/geometry.js';

export type Channel = 'sound' | 'music';

interface Playing {
  readonly id: string;
  readonly channel: Channel;
  voice?: Voice;
  level: number;
  fade?: { readonly from: number; readonly to: number; readonly start: number; readonly length: number };
}

/** Finds what was registered under an id, and reports an id that nothing was. */
export type ClipFinder = (id: string) => { readonly channel: Channel; readonly clip: Asset<Clip> } | undefined;

/** Plays what `registerSound` and `registerMusic` named. */
export class SoundSystem {
  private readonly volumes = { sound: 1, music: 1 };
  private readonly playing = new Set<Playing>();

  /** @internal */
  constructor(
    private readonly find: ClipFinder,
    private readonly clock: Clock,
  ) {}

  /** Sounds overlap. Music loops unless told otherwise, and carries on if it is playing already. */
  play(id: string, options: { readonly loop?: boolean; readonly volume?: number } = {}): void {
    const found = this.find(id);
    if (!found) return;
    const { channel, clip } = found;
    const { loop = channel === 'music', volume = 1 } = options;
    const [current] = channel === 'music' ? this.playingOf(id) : [];
    if (current) {
      this.fade(id, volume, 0);
      return;
    }
    // A sound that came late would no longer match what caused it.
    if (!clip.isSettled && !loop && channel === 'sound') return;
    const entry: Playing = { id, channel, level: volume };
    this.playing.add(entry);
    clip.whenSettled(() => {
      if (!this.playing.has(entry)) return;
      entry.voice = clip.value?.play({ loop, volume: this.volumeOf(entry), onEnd: () => this.playing.delete(entry) });
      if (!entry.voice) this.playing.delete(entry);
    });
  }

  /** Stops one id, or everything. */
  stop(id?: string): void {
    for (const entry of id === undefined ? [...this.playing] : this.playingOf(id)) {
      this.playing.delete(entry);
      entry.voice?.stop();
    }
  }

  isPlaying(id: string): boolean {
    return this.playingOf(id).length > 0;
  }

  /** Moves the level of what is playing under an id, from 0 to 1, over some milliseconds. */
  fade(id: string, to: number, length: number): void {
    for (const entry of this.playingOf(id)) entry.fade = { from: entry.level, to, start: this.clock.now, length };
    this.update();
  }

  getSoundVolume(): number {
    return this.volumes.sound;
  }

  /** From 0 to 1. */
  setSoundVolume(volume: number): void {
    this.setVolume('sound', volume);
  }

  getMusicVolume(): number {
    return this.volumes.music;
  }

  /** From 0 to 1. */
  setMusicVolume(volume: number): void {
    this.setVolume('music', volume);
  }

  /** @internal */
  update(): void {
    if (this.playing.size === 0) return;
    for (const entry of this.playing) {
      if (!entry.fade) continue;
      const { from, to, start, length } = entry.fade;
      const share = length > 0 ? Math.min(1, (this.clock.now - start) / length) : 1;
      if (share === 1) entry.fade = undefined;
      entry.level = mix(from, to, share);
      entry.voice?.setVolume(this.volumeOf(entry));
    }
  }

  private setVolume(channel: Channel, volume: number): void {
    this.volumes[channel] = clamp(volume || 0, 0, 1);
    for (const entry of this.playing) entry.voice?.setVolume(this.volumeOf(entry));
  }

  private volumeOf({ level, channel }: Playing): number {
    return clamp(level || 0, 0, 1) * this.volumes[channel];
  }

  private playingOf(id: string): Playing[] {
    return [...this.playing].filter((entry) => entry.id === id);
  }
}
