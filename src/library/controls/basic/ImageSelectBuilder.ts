import { ControlBuilder } from '../../../api/builders/ControlBuilder.js';
import type { SizeValue, Value } from '../../../api/builders/TagBuilder.js';

/** Builds an `imageSelect`. */
export class ImageSelectBuilder extends ControlBuilder {
  constructor(id?: string) {
    super(id, 'imageSelect');
  }

  imageList(imageList: Value<string>): this {
    return this.set('imageList', imageList);
  }

  imageWidth(imageWidth: Value<SizeValue>): this {
    return this.set('imageWidth', imageWidth);
  }

  imageHeight(imageHeight: Value<SizeValue>): this {
    return this.set('imageHeight', imageHeight);
  }

  selectedIndex(selectedIndex: Value<number>): this {
    return this.set('selectedIndex', selectedIndex);
  }
}
