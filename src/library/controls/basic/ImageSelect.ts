import { type Accessible, type Action, Control, type Element, NiftyEvent } from '../../../api/index.js';
import { clampIndex } from '../../../base/values/geometry.js';
import { attribute } from '../../../markup/schema/table.js';
import { LENGTH, NUMBER, TEXT } from '../../../markup/schema/value-types.js';
import { unmirrored } from '../mirroring.js';

/** An image select shows another image. */
export class ImageSelectSelectionChangedEvent extends NiftyEvent {
  constructor(
    element: Element,
    readonly selectedIndex: number,
  ) {
    super(element);
  }
}

/** The `imageSelect` control: one image of a list, between a back and a forward button. */
export class ImageSelect extends Control {
  static readonly parameters = {
    imageList: attribute(TEXT, 'Image files, with commas between.', ''),
    imageWidth: attribute(LENGTH, 'The width of the image.'),
    imageHeight: attribute(LENGTH, 'The height of the image, and of the control.'),
    selectedIndex: attribute(NUMBER, 'The image on show. Binds both ways.', '0'),
  };
  private images: string[] = [];
  private index = 0;

  getImageCount(): number {
    return this.images.length;
  }

  addImage(filename: string): void {
    this.setImages([...this.images, filename]);
  }

  getSelectedImageIndex(): number {
    return this.index;
  }

  /** An index past either end selects the image at that end. */
  setSelectedImageIndex(index: number): void {
    const before = this.index;
    this.show(index);
    if (this.index === before) return;
    this.writeBack('selectedIndex', this.index);
    this.publish(new ImageSelectSelectionChangedEvent(this.element, this.index));
  }

  backClick(): void {
    this.setSelectedImageIndex(this.index - 1);
  }

  forwardClick(): void {
    this.setSelectedImageIndex(this.index + 1);
  }

  /** @internal */
  override onBind(): void {
    this.onAttributeChange('imageList');
    this.onAttributeChange('selectedIndex');
    this.onAttributeChange('width');
  }

  /** @internal */
  override onAttributeChange(name: string): void {
    const { imageList, selectedIndex } = this.read(ImageSelect.parameters);
    if (name === 'imageList') this.setImages(imageList.split(',').flatMap((file) => file.trim() || []));
    if (name === 'selectedIndex') this.show(selectedIndex);
    if (name === 'width') this.fitImage();
  }

  /** @internal */
  override onClick(): void {
    this.setSelectedImageIndex((this.index + 1) % this.images.length);
  }

  /** @internal */
  override onAction(action: Action): boolean {
    const before = this.index;
    const way = unmirrored(action, this.element);
    if (way === 'left') this.backClick();
    if (way === 'right') this.forwardClick();
    // At either end, the focus moves on.
    return this.index !== before;
  }

  /** @internal */
  override describe(): Accessible {
    return { role: 'spinbutton', states: { valuemin: 1, valuemax: this.images.length, valuenow: this.index + 1 } };
  }

  /** @internal */
  override saveState(): number | undefined {
    return this.bound('selectedIndex') ? undefined : this.index;
  }

  /** @internal */
  override restoreState(index: number): void {
    this.show(index);
  }

  /** With no width of its own it is as wide as its image and its buttons, as in Nifty. */
  private fitImage(): void {
    const { element } = this;
    const isStretched = ['flex', 'grid'].includes(element.getParent()?.internals.values.childLayout ?? '');
    const fits = element.internals.values.width.unit === 'auto' && !isStretched;
    this.part('#image')
      ?.getParent()
      ?.setWidth(fits ? 'max' : undefined);
  }

  private setImages(images: string[]): void {
    this.images = images;
    // Loaded ahead, so that the next image is there at once.
    for (const file of images) this.element.internals.preloadImage(file, 'imageList');
    this.show(this.index);
  }

  private show(index: number): void {
    const last = this.images.length - 1;
    this.index = clampIndex(index, last);
    this.part('#image')?.setImage(this.images[this.index]);
    this.part('#back-icon')?.setEnabled(this.index > 0);
    this.part('#forward-icon')?.setEnabled(this.index < last);
  }
}
