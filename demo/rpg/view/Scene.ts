import { Container, Sprite } from 'pixi.js';
import type { Game } from '../rules/Game.js';
import { MAP, PROPS } from '../rules/map.js';
import type { Thing } from '../rules/things.js';
import type { Stage } from '../Session.js';
import { baseSizeFor, type Size } from '../scaling.js';
import type { Art } from './Art.js';
import { createGround } from './ground.js';

interface Figure {
  readonly root: Container;
  readonly body: Sprite;
  /** Above its head, for the UI to follow. */
  readonly anchor: Container;
}

const FOOT = { x: 0.5, y: 0.9 };
const FRAMES_A_SECOND = 10;
const FLASH_SECONDS = 0.35;
const FLASHES = {
  strike: { art: 'slash', tint: 0xffffff, size: 1.3 },
  blaze: { art: 'burst', tint: 0xff8a2a, size: 3.6 },
  mend: { art: 'burst', tint: 0x9bff8a, size: 1.4 },
};

/** Draws the game, through a camera that follows the hero. */
export class Scene implements Stage {
  readonly camera = new Container();
  private readonly standing = new Container({ sortableChildren: true });
  private readonly figures = new Map<Thing, Figure>();
  private readonly flash = new Sprite({ anchor: 0.5 });
  private readonly props = PROPS.map((prop) => ({ ...prop, height: 0 }));
  private view: Size = { width: 1, height: 1 };
  private time = 0;

  constructor(
    private readonly game: Game,
    private readonly art: Art,
  ) {
    this.camera.addChild(createGround(art), this.standing, this.flash);
  }

  anchorOf(thing: Thing): Container {
    return this.figureOf(thing).anchor;
  }

  resize({ width, height }: Size): void {
    this.view = { width, height };
  }

  update(seconds: number): void {
    this.time += seconds;
    const things = new Set([...this.props, ...this.game.things]);
    for (const [thing, { root }] of this.figures) {
      if (things.has(thing)) continue;
      root.destroy({ children: true });
      this.figures.delete(thing);
    }
    for (const thing of things) this.pose(thing, this.figureOf(thing));
    this.figureOf(this.game.hero).body.scale.x = this.game.hero.facing;
    this.showAbility();
  }

  /** Follows the hero, but shows nothing beyond the map. */
  aim(zoom: number, level: number): void {
    const { width, height } = this.view;
    const base = baseSizeFor(this.view);
    const { hero } = this.game;
    const scale = Math.max(
      zoom * Math.min(width / base.width, height / base.height),
      width / MAP.width,
      height / MAP.height,
    );
    const offset = (view: number, share: number, at: number, map: number) =>
      Math.min(0, Math.max(view - map * scale, view * share - at * scale));
    this.camera.scale = scale;
    this.camera.position.set(offset(width, 0.5, hero.x, MAP.width), offset(height, level, hero.y - 50, MAP.height));
  }

  private figureOf(thing: Thing): Figure {
    const known = this.figures.get(thing);
    if (known) return known;
    const body = new Sprite({ anchor: FOOT, scale: 'item' in thing ? 0.75 : 1 });
    const anchor = new Container({ y: -thing.height });
    const figure = { root: this.standing.addChild(new Container({ children: [body, anchor] })), body, anchor };
    this.figures.set(thing, figure);
    this.pose(thing, figure);
    return figure;
  }

  private pose(thing: Thing, { root, body }: Figure): void {
    root.position.set(thing.x, thing.y);
    root.zIndex = thing.y;
    if ('item' in thing) body.y = 3 * Math.sin(3 * this.time + thing.x);
    const frames = thing.art ? this.art(thing.art) : [];
    const texture = frames[Math.floor(this.time * FRAMES_A_SECOND) % frames.length];
    if (texture) body.texture = texture;
  }

  private showAbility(): void {
    const { hero } = this.game;
    const ability = hero.abilities.find(({ wait, cooldown }) => wait > cooldown - FLASH_SECONDS);
    this.flash.visible = ability !== undefined;
    if (!ability) return;
    const { art, tint, size } = FLASHES[ability.id];
    const progress = (ability.cooldown - ability.wait) / FLASH_SECONDS;
    const scale = size * (0.5 + 0.5 * Math.sqrt(progress));
    Object.assign(this.flash, { texture: this.art(art)[0], tint, alpha: 1 - progress ** 2, x: hero.x, y: hero.y - 26 });
    this.flash.scale.set(scale * hero.facing, scale);
  }
}
