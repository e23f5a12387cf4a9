import {
  Chat,
  ChatTextSendEvent,
  Console,
  Droppable,
  Menu,
  MessageBox,
  type Nifty,
  type Screen,
  ScreenState,
  TreeItem,
} from 'pixi-nifty';
import { Bag, type Slot } from './Bag.js';

const STAR_NAMES = ['Vega', 'Altair', 'Rigel', 'Deneb', 'Sirius', 'Mira', 'Spica'];
const ERRANDS = ['Find', 'Guard', 'Trade', 'Recover', 'Deliver'];
const QUOTATIONS = [
  '"I forged it in a dragon\'s breath, and the dragon has been asking for it back."',
  '"No refunds. The curse is part of the price."',
];
const CREW = [
  ['Kit', 'icons/shield.svg', 'Shields are up.'],
  ['Mo', 'icons/potion.svg', 'Ready when you are.'],
  ['Rae', 'icons/gem.svg', 'Who has the map?'],
] as const;

function branch(name: string, ...leaves: string[]): TreeItem<string> {
  const item = new TreeItem(
    name,
    leaves.map((leaf) => new TreeItem(leaf)),
  );
  item.setExpanded(true);
  return item;
}

/** The values that the examples are bound to, and the methods that they call. */
export class Examples extends ScreenState {
  pilot = 'Ada';
  fuel = 65;
  power = 60;
  isHard = true;
  isMapOpen = true;
  answer = 'Ask the player';
  quotation = 'The link above takes the pointer and the focus, as a button does.';
  charge = 65;
  move = { x: 0, y: 0 };
  readonly bag = new Bag();
  readonly fits = ['contain', 'cover'];
  readonly items = ['sword', 'shield', 'potion', 'gem'];
  readonly spareSlots = ['first', 'second', 'third', 'fourth'];
  readonly missions = ERRANDS.flatMap((errand) =>
    this.items.map((item) => ({
      id: `${errand}-${item}`.toLowerCase(),
      name: `${errand} the ${item}`,
      icon: `icons/${item}.svg`,
    })),
  );
  readonly stars = Array.from(
    { length: 100_000 },
    (_, index) => `${STAR_NAMES[index % STAR_NAMES.length]} ${index + 1}`,
  );
  readonly fleet = new TreeItem('', [branch('Scouts', 'Kestrel', 'Swift'), branch('Freighters', 'Atlas', 'Mule')]);

  quote(): void {
    this.quotation = QUOTATIONS[(QUOTATIONS.indexOf(this.quotation) + 1) % QUOTATIONS.length] as string;
  }

  override bind(_nifty: Nifty, screen: Screen): void {
    this.setUpSlots(screen);
    this.setUpConsole(screen.findNiftyControl('console', Console));
    this.setUpChat(screen.findNiftyControl('chat', Chat));
  }

  swap(from: Slot, to: Slot): void {
    this.bag.swap(from, to);
  }

  refuel(): void {
    this.fuel = 100;
  }

  launch(): void {
    void MessageBox.show(this.nifty, { heading: 'Cleared for launch', message: `Good luck out there, ${this.pilot}.` });
  }

  openMap(): void {
    this.isMapOpen = true;
  }

  async showMenu(): Promise<void> {
    const entries = this.items.map((item) => ({ text: `Use ${item}`, icon: `icons/${item}.svg`, item }));
    const sell = { text: 'Sell all', item: 'sell', enabled: false };
    const item = await Menu.show(this.nifty, [...entries, '-', sell], this.screen.getElementById('actions'));
    this.answer = item ? `You chose the ${item}` : 'You chose nothing';
  }

  async askToQuit(): Promise<void> {
    const answer = await MessageBox.show(this.nifty, {
      type: 'warning',
      heading: 'Leave the expedition?',
      message: 'Progress since the last checkpoint will be lost.',
      buttons: ['Stay', 'Leave'],
    });
    this.answer = answer ? `You answered “${answer}”` : 'You gave no answer';
  }

  private setUpSlots(screen: Screen): void {
    screen.findNiftyControl('hand', Droppable)?.addFilter((_source, { element }) => element.getId() === 'sword');
    for (const name of [...this.items, ...this.spareSlots])
      screen.findNiftyControl(`${name}-slot`, Droppable)?.addFilter((_source, _item, slot) => !slot.getDraggable());
  }

  private setUpConsole(terminal: Console | undefined): void {
    terminal?.registerCommand('echo', (words) => terminal.output(words.join(' ')));
    terminal?.registerCommand('refuel', () => {
      this.refuel();
      terminal.output('Tanks are full.', '#5fe3a1');
    });
    terminal?.output('Ship systems are online.', '#5fe3a1');
    terminal?.outputError('Fuel is below 70%.');
    terminal?.output('Try echo or refuel. Tab completes, and Up recalls.');
  }

  private setUpChat(chat: Chat | undefined): void {
    for (const [name, icon, line] of CREW) {
      chat?.addPlayer(name, icon);
      chat?.receivedChatLine(`${name}: ${line}`);
    }
    chat?.element.subscribe(ChatTextSendEvent, (_id, { text }) => chat.receivedChatLine(`${this.pilot}: ${text}`));
  }
}
