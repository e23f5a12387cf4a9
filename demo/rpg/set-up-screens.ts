import type { Nifty } from 'pixi-nifty';
import { BagScreen } from './controllers/BagScreen.js';
import { JournalScreen } from './controllers/JournalScreen.js';
import { SettingsScreen } from './controllers/SettingsScreen.js';
import { ShopScreen } from './controllers/ShopScreen.js';
import { shoulders } from './controllers/TabbedScreen.js';
import { TalkScreen } from './controllers/TalkScreen.js';
import { VillageScreen } from './controllers/VillageScreen.js';
import { MAPPINGS } from './mappings.js';
import type { Session } from './Session.js';
import { SceneState } from './states/SceneState.js';

export const SCREEN_FILES = ['village.xml', 'talk.xml', 'bag.xml', 'shop.xml', 'journal.xml', 'settings.xml'];

/** Nothing here needs a browser, so tests play the same game. */
export function setUpScreens(nifty: Nifty, session: Session): void {
  for (const [name, triggers] of Object.entries(MAPPINGS)) session.input.addMapping(name, ...triggers);
  nifty.registerInputMapping('shoulders', shoulders);
  nifty.getStateManager().attach(new SceneState(nifty, session));

  const talk = new TalkScreen(session);
  nifty.registerScreenController('VillageScreen', new VillageScreen(session, talk));
  nifty.registerScreenController('TalkScreen', talk);
  nifty.registerScreenController('BagScreen', new BagScreen(session));
  nifty.registerScreenController('ShopScreen', new ShopScreen(session));
  nifty.registerScreenController('JournalScreen', new JournalScreen(session));
  nifty.registerScreenController('SettingsScreen', new SettingsScreen(session));
}
