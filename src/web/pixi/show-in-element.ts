import type { Container, Texture } from 'pixi.js';
import type { Element } from '../../api/Element.js';
import { LiveViews } from './LiveViews.js';
import type { NiftyDisplay } from './NiftyDisplay.js';

/**
 * Has an element show a texture, stretched to its box, or a container, drawn every frame in the element's own pixels.
 * The container must not be in the scene as well. It stays the caller's to destroy. Undefined ends it.
 */
export function showInElement(display: NiftyDisplay, element: Element, content: Container | Texture | undefined): void {
  display.liveViews ??= new LiveViews(element.nifty.engine, display.renderer);
  display.liveViews.set(element, content);
}
