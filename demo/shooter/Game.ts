import { DebrisField } from './physics/DebrisField.js';
import { arenaFor } from './simulation/arena.js';
import type { Size } from './simulation/geometry.js';
import { World, type WorldOptions } from './simulation/World.js';

/** An exhibition starts this many seconds into the difficulty, when there is plenty to see. */
const EXHIBITION_HEAD_START = 200;
/** An exhibition starts anew when the arena that suits the screen is this much wider or narrower than its own. */
const MISFIT = 0.08;

/** Holds the one world that is on show: the player's, or an exhibition behind the menus. App states step it. */
export class Game {
  world!: World;
  debris!: DebrisField;
  isExhibition = false;
  private readonly followers = new Set<() => void>();

  constructor(public screen: Size) {
    this.exhibit();
  }

  play(seed = randomSeed()): void {
    this.isExhibition = false;
    this.replaceWorld({ seed });
  }

  /** An exhibition that is under way carries on, as long as it fits the screen. */
  exhibit(): void {
    if (this.isExhibition && Math.abs(this.fittingArena().width / this.world.arena.width - 1) < MISFIT) return;
    this.isExhibition = true;
    this.replaceWorld({ seed: randomSeed(), lives: Number.POSITIVE_INFINITY, headStart: EXHIBITION_HEAD_START });
  }

  /** Calls `join` for this world and each later one, and undoes the last call each time. Returns the way to stop. */
  follow(join: (world: World, debris: DebrisField) => (() => void) | undefined): () => void {
    let leave: (() => void) | undefined;
    const follower = (): void => {
      leave?.();
      leave = join(this.world, this.debris);
    };
    this.followers.add(follower);
    follower();
    return () => {
      this.followers.delete(follower);
      leave?.();
    };
  }

  private fittingArena(): Size {
    return arenaFor(this.screen.width, this.screen.height);
  }

  private replaceWorld(options: Omit<WorldOptions, 'arena'>): void {
    this.world = new World({ ...options, arena: this.fittingArena() });
    this.debris = new DebrisField(this.world);
    for (const follower of this.followers) follower();
  }
}

function randomSeed(): number {
  return Math.floor(Math.random() * 2 ** 32);
}
