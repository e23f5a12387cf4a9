import { ElementBuilder } from './ElementBuilder.js';

/** A `<layer>`: it fills the screen. */
export class LayerBuilder extends ElementBuilder {
  constructor(id?: string) {
    super('layer', id);
  }
}

/** A `<panel>`. */
export class PanelBuilder extends ElementBuilder {
  constructor(id?: string) {
    super('panel', id);
  }
}

/** A `<text>`. */
export class TextBuilder extends ElementBuilder {
  constructor(id?: string) {
    super('text', id);
  }
}

/** An `<image>`. */
export class ImageBuilder extends ElementBuilder {
  constructor(id?: string) {
    super('image', id);
  }
}
