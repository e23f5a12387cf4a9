import type { Texture } from 'pixi.js';
import { animated, middleOf, USUAL_DURATION, withBorders } from '../../../assets/sheets/pictures.js';
import type { Picture } from '../../../base/host/Host.js';
import { textureNamed } from '../../../base/values/texture-names.js';
import type { Engine } from '../../../runtime/Engine.js';
import { CONTENT } from '../../../tree/layout/LayoutBox.js';
import type { Art, TextureRoot } from './TextureRoot.js';

/** `Assets` does not tell when it has loaded something again. */
const LOOK_AGAIN = 250;
/** What Pixi's `rotate` is for a frame that a packer has turned. */
const TURNED = 2;

function pictureOf(texture: Texture): Picture {
  const { source, frame, orig, trim, rotate, defaultBorders, label = '' } = texture;
  const { resolution, pixelWidth, pixelHeight, resource, scaleMode } = source;
  const region = { texture: source, x: 0, y: 0, scale: 1 };
  const page = { width: pixelWidth, height: pixelHeight, source: resource, region };
  const [x, y, width, height] = [
    frame.x * resolution,
    frame.y * resolution,
    frame.width * resolution,
    frame.height * resolution,
  ];
  const size = { width: orig.width, height: orig.height };
  const picture = {
    ...size,
    frame: {
      name: label,
      page,
      area: { x, y, width, height },
      isTurned: rotate === TURNED,
      trim: trim ?? { x: 0, y: 0, ...size },
      isPixelated: scaleMode === 'nearest',
    },
  };
  return (defaultBorders && withBorders(picture, middleOf(picture, defaultBorders, resolution))) ?? picture;
}

/** Draws from the game's own textures. One that the game destroys is not drawn, until the game has loaded it again. */
export class HeldTextures {
  /** By name, what stops listening to its textures. */
  private readonly watched = new Map<string, () => void>();

  constructor(
    private readonly roots: readonly TextureRoot[],
    private readonly engine: Engine,
    signal: AbortSignal,
  ) {
    signal.addEventListener('abort', () => {
      for (const stop of this.watched.values()) stop();
    });
  }

  take(name: string, art: Art): Picture {
    const textures = [art].flat();
    if (
      textures.length === 0 ||
      textures.some((texture) => !texture?.source || texture.destroyed || texture.source.destroyed)
    )
      throw new Error(`The texture "${name}" has been destroyed, or lacks a frame.`);
    const sources = textures.map(({ source }) => source);
    const lose = (): void => this.lose(name);
    this.watched.get(name)?.();
    if (!this.engine.isDestroyed) {
      for (const texture of textures) texture.on('destroy', lose);
      for (const source of sources) source.on('destroy', lose);
    }
    this.watched.set(name, () => {
      this.watched.delete(name);
      for (const texture of textures) texture.off('destroy', lose);
      for (const source of sources) source.off('destroy', lose);
    });
    return animated(textures.map((texture) => ({ picture: pictureOf(texture), duration: USUAL_DURATION })));
  }

  private lose(name: string): void {
    const { assets, clock, viewport } = this.engine;
    this.watched.get(name)?.();
    assets.images.get(name)?.settle(undefined);
    // The batches still name the texture.
    viewport.fit();
    if (textureNamed(name)) assets.images.delete(name);
    else clock.after(LOOK_AGAIN, () => this.regain(name));
  }

  private regain(name: string): void {
    const { assets, clock, diagnostics, viewport } = this.engine;
    const [asset, root] = [assets.images.get(name), this.roots.find((each) => each.isLoaded(name))];
    if (!asset) return;
    if (!root) {
      clock.after(LOOK_AGAIN, () => this.regain(name));
      return;
    }
    asset.settle(
      diagnostics.guard('Loading a texture again', undefined, () => this.take(name, root.find(name) as Art)),
    );
    for (const tree of this.engine.roots())
      tree.walk((node) => {
        if (node.image === asset) node.invalidate(CONTENT);
        if (node.text) this.engine.tree.applier.applyContent(node);
      });
    viewport.fit();
  }
}
