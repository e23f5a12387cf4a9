import { type Container, type Renderer, RenderTexture, Sprite, Texture } from 'pixi.js';
import type { Element } from '../../api/Element.js';
import { Asset } from '../../assets/Asset.js';
import type { Picture } from '../../base/host/Host.js';
import { NORMAL } from '../../base/values/image-mode.js';
import type { LivePicture } from '../../render/textures/Textures.js';
import type { Engine } from '../../runtime/Engine.js';
import type { UiNode } from '../../tree/elements/UiNode.js';

interface LiveView {
  readonly content: Container | Texture;
  /** The one texture that a container is rendered into. */
  target?: RenderTexture;
  picture?: LivePicture;
  /** Draws a texture that its sheet holds turned or trimmed. */
  sprite?: Sprite;
}

const LARGEST_TARGET = 4096;

/** Shows Pixi content in elements. It is drawn as their image, so clipping and effects apply and no batch breaks. */
export class LiveViews {
  /** By element, which outlasts its node in a hot reload. */
  private readonly views = new Map<Element, LiveView>();

  constructor(
    private readonly engine: Engine,
    private readonly renderer: Renderer,
  ) {}

  set(element: Element, content: Container | Texture | undefined): void {
    const { node } = element;
    const old = this.views.get(element);
    if (old?.content === content) return;
    this.views.delete(element);
    node.substitute = undefined;
    node.repaintOwn();
    if (old) {
      old.target?.destroy(true);
      old.sprite?.destroy();
      // The batches still name the old texture.
      this.engine.viewport.fit();
    }
    if (content) this.views.set(element, { content });
  }

  update(density: number): void {
    if (this.views.size === 0) return;
    for (const [element, view] of this.views) {
      const { node } = element;
      if (node.isDisposed || view.content.destroyed) this.set(element, undefined);
      else if (this.engine.stage.holds(node) && node.isShown && node.width > 0 && node.height > 0)
        this.refresh(node, view, density * this.engine.viewport.pen.baseScale);
    }
  }

  destroy(): void {
    for (const element of this.views.keys()) this.set(element, undefined);
  }

  private refresh(node: UiNode, view: LiveView, density: number): void {
    const content = this.contentOf(view, node);
    const { frame, source } = content instanceof Texture ? content : this.render(content, node, view, density);
    const [x, y, scale] = [frame.x * source.resolution, frame.y * source.resolution, source.resolution];
    const { picture } = view;
    const isSame = picture?.width === frame.width && picture.height === frame.height && picture.region.scale === scale;
    if (
      isSame &&
      picture.region.texture === source &&
      picture.region.x === x &&
      picture.region.y === y &&
      node.substitute
    )
      return;
    view.picture = { width: frame.width, height: frame.height, region: { texture: source, x, y, scale } };
    const image = new Asset<Picture>('live');
    image.settle(view.picture);
    node.substitute = { image, mode: NORMAL };
    node.repaintOwn();
  }

  private contentOf(view: LiveView, { width, height }: UiNode): Container | Texture {
    const { content } = view;
    if (!(content instanceof Texture) || (!content.rotate && !content.trim)) return content;
    view.sprite ??= new Sprite(content);
    view.sprite.setSize(width, height);
    return view.sprite;
  }

  private render(container: Container, { width, height }: UiNode, view: LiveView, density: number): Texture {
    const resolution = Math.min(density, LARGEST_TARGET / Math.max(width, height));
    view.target ??= RenderTexture.create({ autoGenerateMipmaps: false, width, height, resolution, dynamic: true });
    const { source } = view.target;
    if (source.resolution !== resolution || Math.abs(source.width - width) + Math.abs(source.height - height) > 1)
      view.target.resize(width, height, resolution);
    this.renderer.render({ container, target: view.target, clear: true, clearColor: [0, 0, 0, 0] });
    return view.target;
  }
}
