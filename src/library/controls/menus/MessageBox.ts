import {
  type Accessible,
  type Action,
  type Element,
  type Nifty,
  NiftyEvent,
  PanelBuilder,
  plainText,
} from '../../../api/index.js';
import { toPixels } from '../../../base/values/size.js';
import { attribute } from '../../../markup/schema/table.js';
import { IMAGE, keyword, TEXT } from '../../../markup/schema/value-types.js';
import { Button } from '../basic/Button.js';
import { ButtonBuilder } from '../basic/builders.js';
import { captionWidth, cutCaption } from '../fit-buttons.js';
import { Chooser } from './Chooser.js';
import { MessageText } from './MessageText.js';

const TYPES = ['info', 'warning', 'error', 'custom'] as const;

/** Chooses the icon. `custom` has none but the one given as `icon`. */
export type MessageBoxType = (typeof TYPES)[number];

/** What `MessageBox.show` shows. All texts are shown as they are. */
export interface MessageBoxOptions<Caption extends string = string> {
  readonly message: string;
  readonly heading?: string;
  readonly type?: MessageBoxType;
  readonly icon?: string;
  /** The first has the focus. The default is one button, `OK`. */
  readonly buttons?: readonly Caption[];
}

/** A button of a message box was pressed. */
export class MessageBoxAnsweredEvent extends NiftyEvent {
  constructor(
    element: Element,
    readonly caption: string,
    readonly index: number,
  ) {
    super(element);
  }
}

/** The `nifty-messagebox` control. In the popup `niftyPopupMessageBox`, an answer closes it. */
export class MessageBox extends Chooser<string> {
  static readonly parameters = {
    message: attribute(TEXT, 'The text.', ''),
    heading: attribute(TEXT, 'A line above it.', ''),
    messageBoxType: attribute(keyword(TYPES), 'Chooses the icon.', 'info'),
    icon: attribute(IMAGE, 'An image in place of that icon.'),
    buttonCaptions: attribute(TEXT, 'The buttons, with commas between.'),
    buttonCaption: attribute(TEXT, 'The one button, without `buttonCaptions`.', 'OK'),
  };

  private text: MessageText | undefined;

  /** Resolves with the caption of the pressed button, or with undefined after cancel or a change of screen. */
  static show<const Caption extends string = 'OK'>(
    nifty: Nifty,
    { message, heading, type = 'info', icon, buttons }: MessageBoxOptions<Caption>,
  ): Promise<Caption | undefined> {
    return Chooser.ask<string, MessageBox>(nifty, 'niftyPopupMessageBox', MessageBox, (box) => {
      box.setMessage(message);
      box.setMessageType(type);
      box.setIcon(icon);
      box.element.setAttribute('heading', heading);
      if (buttons) box.setButtonCaptions(buttons);
    }) as Promise<Caption | undefined>;
  }

  setMessage(message: string): void {
    this.element.setAttribute('message', message);
  }

  setMessageType(type: MessageBoxType): void {
    this.element.setAttribute('messageBoxType', type);
  }

  setIcon(filename: string | undefined): void {
    this.element.setAttribute('icon', filename);
  }

  setButtonCaptions(captions: readonly string[]): void {
    const row = this.part('#buttons');
    const hadFocus = row?.getChildren().some((button) => button.hasFocus());
    for (const button of row?.getChildren() ?? []) button.markForRemoval();
    for (const [index, caption] of captions.entries()) {
      const builder = new ButtonBuilder(`#button-${index}`, plainText(caption)).width('*');
      const onClick = (): void => {
        this.choose(caption);
        this.publish(new MessageBoxAnsweredEvent(this.element, caption, index));
      };
      if (index > 0) row?.add(new PanelBuilder().style('#gap'));
      const button = row?.add(builder.interactOnClick(onClick));
      if (hadFocus && index === 0) button?.setFocus();
    }
  }

  /** @internal */
  override onBind(): void {
    const texts = this.part('#texts');
    this.text = texts && new MessageText(texts);
    this.onAttributeChange('buttonCaptions');
  }

  /** @internal */
  override onLayout(): void {
    this.arrangeButtons();
    const fitsText = this.element.internals.values.height.unit === 'auto';
    this.text?.fit(this.element, fitsText ? this.nifty.getScreenSize().height : undefined);
  }

  /** @internal */
  override scrollBy(x: number, y: number): boolean {
    return this.text?.scroller?.scrollBy(x, y) ?? false;
  }

  /** @internal */
  override onAction(action: Action): boolean {
    return this.text?.scroller?.act(action) || super.onAction(action);
  }

  /** @internal */
  override onAttributeChange(name: string): void {
    if (!Object.hasOwn(MessageBox.parameters, name)) return;
    const { heading, messageBoxType, icon, buttonCaption, buttonCaptions } = this.read(MessageBox.parameters);
    const image = this.part('#icon');
    image?.setStyle(icon ? '#icon' : `#${messageBoxType}`);
    image?.setImage(icon);
    this.part('#heading')?.setHeight(heading ? undefined : 0);
    if (name.startsWith('button'))
      this.setButtonCaptions(buttonCaptions?.split(',').map((caption) => caption.trim()) ?? [buttonCaption]);
  }

  /** @internal */
  override describe(): Accessible {
    const { heading, message } = this.read(MessageBox.parameters);
    return { role: 'alertdialog', name: heading || message };
  }

  /** Side by side if every caption has room so, and else one below the other. */
  private arrangeButtons(): void {
    const row = this.part('#buttons');
    const children = row?.getChildren() ?? [];
    const buttons = children.filter((child) => child.getNiftyControl(Button));
    const gaps = children.filter((child) => !buttons.includes(child));
    const gap = gaps[0] ? toPixels(gaps[0].internals.values.width, 0) : 0;
    const share = ((row?.internals.innerBox.width ?? 0) - gap * gaps.length) / buttons.length;
    const isStacked = buttons.length > 1 && buttons.some((button) => captionWidth(button) > share);
    row?.setAttribute('childLayout', isStacked ? 'vertical' : undefined);
    row?.setHeight(isStacked ? 'sum' : undefined);
    for (const spacer of gaps) spacer.setHeight(isStacked ? gap : undefined);
    for (const button of buttons) cutCaption(button, captionWidth(button) > button.internals.box.width);
  }
}
