import { BaseAppState, type SoundSystem } from 'pixi-nifty';
import type { Game } from '../Game.js';

/** The volume of each sound that hud.xml registers. The frequent ones are quiet. */
const VOLUMES = {
  shot: 0.35,
  hit: 0.5,
  spawn: 0.3,
  explosion: 0.6,
  'explosion-big': 0.9,
  'black-hole': 0.8,
  'extra-life': 1,
  'ship-lost': 1,
  'game-over': 1,
};
type Sound = keyof typeof VOLUMES;

/** Makes the world heard. Each sound plays at most once a frame, because copies that start together only clip. */
export class SoundState extends BaseAppState {
  private readonly due = new Set<Sound>();

  constructor(
    private readonly game: Game,
    private readonly sounds: SoundSystem,
  ) {
    super();
  }

  override update(): void {
    for (const sound of this.due) this.sounds.play(sound, { volume: VOLUMES[sound] });
    this.due.clear();
  }

  protected override onEnable(): void {
    const { world, debris } = this.game;
    const { due } = this;
    this.whileEnabled(
      world.events.listen({
        shot: () => due.add('shot'),
        spawned: ({ kind }) => due.add(kind === 'blackHole' ? 'black-hole' : 'spawn'),
        enemyKilled: () => due.add('explosion'),
        blackHoleHit: () => due.add('hit'),
        blackHoleDestroyed: () => due.add('explosion-big'),
        extraLife: () => due.add('extra-life'),
        shipLost: () => due.add('ship-lost'),
        gameOver: () => due.add('game-over'),
      }),
      debris.events.listen({ asteroidHit: () => due.add('hit'), asteroidCracked: () => due.add('explosion') }),
    );
  }
}
