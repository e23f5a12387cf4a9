import type { Picture } from '../../../base/host/Host.js';
import { textureNamed } from '../../../base/values/texture-names.js';
import type { Engine } from '../../../runtime/Engine.js';
import { showReloaded } from '../../../runtime/loading/show-reloaded.js';
import { pictureOf, texturesOf } from './pictures-of.js';
import type { Art, TextureRoot } from './TextureRoot.js';

/** `Assets` does not tell when it has loaded something again. */
const LOOK_AGAIN = 250;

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
    const textures = texturesOf(art);
    if (textures.length === 0 || textures.some((texture) => texture.destroyed || texture.source.destroyed))
      throw new Error(`The texture "${name}" has been destroyed, or has no frames.`);
    const picture = pictureOf(art);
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
    return picture;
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
    const { assets, clock, diagnostics } = this.engine;
    const [asset, root] = [assets.images.get(name), this.roots.find((each) => each.isLoaded(name))];
    if (!asset) return;
    if (!root) {
      clock.after(LOOK_AGAIN, () => this.regain(name));
      return;
    }
    asset.settle(
      diagnostics.guard('Loading a texture again', undefined, () => this.take(name, root.find(name) as Art)),
    );
    showReloaded(this.engine, ({ image }) => image === asset);
  }
}
