import { type Element, NiftyEvent } from '../../../api/index.js';
import { attribute } from '../../../markup/schema/table.js';
import { PIXELS, TEXT } from '../../../markup/schema/value-types.js';
import { ButtonClickedEvent } from '../basic/Button.js';
import { ListBox } from '../lists/ListBox.js';
import { type LogLine, showLine } from './LineLog.js';
import { LOG_PARAMETERS, LogControl } from './LogControl.js';

/** The player sent a message. It shows once the game passes it to `receivedChatLine`. */
export class ChatTextSendEvent extends NiftyEvent {
  constructor(
    element: Element,
    readonly text: string,
  ) {
    super(element);
  }
}

/** The `nifty-chat` control. Icons are image files, and colours are written like `#8f8`. */
export class Chat extends LogControl {
  static readonly parameters = {
    ...LOG_PARAMETERS,
    sendLabel: attribute(TEXT, "The button's text.", 'Send'),
    chatLineHeight: attribute(PIXELS, 'The height of a line.', '25px'),
    chatLineIconWidth: attribute(PIXELS, 'The width of an icon.', '25px'),
    chatLineIconHeight: attribute(PIXELS, 'The height of an icon.', '25px'),
  };
  private players: readonly LogLine[] = [];

  /** Adds a line of plain text. */
  receivedChatLine(text: string, icon?: string, color?: string): void {
    this.add({ text: String(text), icon, color: this.colorOf(color) });
  }

  /** The lines that it keeps, oldest first. */
  getLines(): string[] {
    return this.log.lines.map(({ text }) => text);
  }

  /** Adds a player to the sorted list, in place of any of that name. */
  addPlayer(name: string, icon?: string, color?: string): void {
    const players = [...this.playersBut(name), { text: name, icon, color: this.colorOf(color) }];
    this.showPlayers(players.sort((a, b) => a.text.localeCompare(b.text)));
  }

  removePlayer(name: string): void {
    this.showPlayers(this.playersBut(name));
  }

  getPlayers(): string[] {
    return this.players.map(({ text }) => text);
  }

  /** @internal */
  override onBind(): void {
    super.onBind();
    this.playerList?.setViewConverter(showLine);
    this.part('#chat-text-button')?.subscribe(ButtonClickedEvent, () => {
      this.setFocus();
      this.submit();
    });
  }

  /** @internal */
  override onLayout(): void {
    this.log.update(this.read(Chat.parameters).chatLineIconWidth);
  }

  /** @internal */
  override saveState(): unknown {
    return [this.log.lines, this.players];
  }

  /** @internal */
  override restoreState([lines, players]: [LogLine[], LogLine[]]): void {
    this.log.set(lines);
    this.showPlayers(players);
  }

  /** @internal */
  protected enter(text: string): void {
    this.publish(new ChatTextSendEvent(this.element, text));
  }

  private get playerList(): ListBox<LogLine> | undefined {
    return this.part('#playerList')?.getNiftyControl(ListBox<LogLine>);
  }

  private playersBut(name: string): LogLine[] {
    return this.players.filter(({ text }) => text !== name);
  }

  private showPlayers(players: readonly LogLine[]): void {
    this.players = players;
    this.playerList?.clear();
    this.playerList?.addAllItems(players);
  }
}
