import type { Item } from '../rules/items.js';
import { type Refusal, Shop, type Ware } from '../rules/Shop.js';
import { TabbedScreen } from './TabbedScreen.js';

export class ShopScreen extends TabbedScreen {
  readonly shop = new Shop(this.game);
  /** The last trade, which the merchant remarks on. */
  deal: { readonly kind: 'bought' | 'sold'; readonly item: Item } | undefined = undefined;
  protected readonly tabCount = 2;

  whyNotBuy(ware: Ware): Refusal | undefined {
    return this.shop.whyNotBuy(ware);
  }

  whyNotSell(item: Item): Refusal | undefined {
    return this.shop.whyNotSell(item);
  }

  offerFor(item: Item): number {
    return this.shop.offerFor(item);
  }

  buy(ware: Ware): void {
    this.shop.buy(ware);
    this.deal = { kind: 'bought', item: ware.item };
  }

  sell(item: Item): void {
    this.shop.sell(item);
    this.deal = { kind: 'sold', item };
  }

  protected override onDisable(): void {
    this.deal = undefined;
    this.tab = 0;
  }
}
