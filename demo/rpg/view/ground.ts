import { Container, Sprite, TilingSprite } from 'pixi.js';
import type { Point } from 'pixi-nifty';
import { alongRoads, MAP, PLAZA, POND } from '../rules/map.js';
import type { Art } from './Art.js';

export function createGround(art: Art): Container {
  const lay = (name: string, { x, y }: Point, options = {}) =>
    new Sprite({ texture: art(name)[0], anchor: 0.5, x, y, ...options });
  const ground = new Container();
  ground.addChild(new TilingSprite({ texture: art('grass')[0], ...MAP }));
  for (const [index, spot] of alongRoads(26).entries()) ground.addChild(lay('dirt', spot, { rotation: index * 2.4 }));
  ground.addChild(lay('plaza', PLAZA, { scale: 1.3 }), lay('pond', POND, { scale: 1.15 }));
  return ground;
}
