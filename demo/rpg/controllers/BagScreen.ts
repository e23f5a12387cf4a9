import { type Category, type Item, PLACES, type Place, type Stat } from '../rules/items.js';
import { TabbedScreen } from './TabbedScreen.js';

type Filter = Category | 'all';

export class BagScreen extends TabbedScreen {
  readonly places = PLACES;
  /** What an empty slot shows faintly. */
  readonly outlines = { head: 'helm', body: 'armour', feet: 'boots', hand: 'sword', arm: 'shield', neck: 'amulet' };
  readonly filters: readonly Filter[] = ['all', 'weapons', 'armour', 'supplies', 'finds'];
  chosen: Item | undefined = undefined;
  protected readonly tabCount = this.filters.length;
  private view: { bag?: readonly Item[]; filter?: Filter; items: readonly Item[] } = { items: [] };

  get filter(): Filter | undefined {
    return this.filters[this.tab];
  }

  /** Read in every frame, so it filters only after a change. */
  get shown(): readonly Item[] {
    const [{ bag }, { filter }] = [this.inventory, this];
    if (this.view.bag !== bag || this.view.filter !== filter)
      this.view = { bag, filter, items: bag.filter(({ category }) => filter === 'all' || category === filter) };
    return this.view.items;
  }

  /** What can be done with the chosen item, as a key of the bundle. */
  get verb(): 'equip' | 'unequip' | 'use' | undefined {
    if (this.chosen?.place) return this.isWorn(this.chosen) ? 'unequip' : 'equip';
    return this.chosen?.category === 'supplies' ? 'use' : undefined;
  }

  total(stat: Stat): number {
    return this.inventory.total(stat);
  }

  choose(item: Item | undefined): void {
    this.chosen = item;
  }

  fits(item: Item | undefined, place: Place): boolean {
    return item?.place === place;
  }

  isWorn(item: Item | undefined): boolean {
    return item !== undefined && this.inventory.isWorn(item);
  }

  equip(item: Item): void {
    if (this.isWorn(item)) return;
    this.inventory.equip(item);
    this.chosen = item;
    this.game.record('equip');
  }

  unequip(item: Item): void {
    this.inventory.unequip(item);
  }

  act(): void {
    const { chosen, verb } = this;
    if (chosen && verb) this[verb](chosen);
  }

  protected override onEnable(): void {
    this.onPress('interact', () => this.act());
    this.onPress('bag', () => this.close());
  }

  protected override onDisable(): void {
    this.chosen = undefined;
  }

  private use(item: Item): void {
    this.game.hero.recover(item.heals, item.restores);
    this.inventory.remove(item);
    this.chosen = undefined;
  }
}
