import * as library from 'pixi-nifty';
import { type Nifty, NiftyEvent, type Screen, ScrollPanel } from 'pixi-nifty';
import { Examples } from './Examples.js';
import { highlight } from './highlight.js';
import { type PageLayout, pageLayout } from './page-layout.js';
import { PAGES, type Page } from './pages.js';

const THEMES = {
  default: { file: 'nifty-default-styles.xml', accent: 'blue' },
  neon: { file: 'nifty-neon-styles.xml', accent: 'cyan' },
} as const;
const ACCENTS = { blue: '#6ea8ff', cyan: '#2ee6ff', green: '#5fe3a1', amber: '#ffc861', violet: '#b89bff' };
const NO_EVENT = 'Events show here as they happen';
/** The code card's heading, padding and scrollbar, at a finger's size. */
const CODE_FRAME = 115;

/** The event's exported name, which a minifier leaves alone, and its plain fields. */
function describeEvent(id: string, event: NiftyEvent): string {
  const [name] = Object.entries(library).find(([, value]) => value === event.constructor) ?? [];
  const values = Object.values(event).filter((value) => ['string', 'number', 'boolean'].includes(typeof value));
  return [name, id, ...values].join('  ').replaceAll('\n', ' ');
}

/** The page around the examples: its navigation, themes and XML view. */
export class Gallery extends Examples {
  readonly accents = Object.entries(ACCENTS).map(([id, color]) => ({ id, color }));
  readonly titles = PAGES.map(({ title }) => title);
  readonly links = PAGES.map(({ id, title }) => ({ id, title, style: 'link' }));
  readonly themes = [
    { id: 'default', title: 'Default', style: 'link-current' },
    { id: 'neon', title: 'Neon', style: 'link' },
  ];
  page = PAGES[0] as Page;
  layout: PageLayout = pageLayout({ width: 1280, height: 720 }, { example: 0, code: 0 });
  lastEvent = NO_EVENT;
  private chosenAccent: keyof typeof ACCENTS = 'blue';
  private laidOutFor = '';
  private codeHeight = 0;
  private exampleHeight = 0;

  get accent(): keyof typeof ACCENTS {
    return this.chosenAccent;
  }

  set accent(id: keyof typeof ACCENTS) {
    this.chosenAccent = id;
    this.nifty.setThemeValues({ accent: ACCENTS[id] });
  }

  get title(): string {
    return this.page.title;
  }

  set title(title: string) {
    this.open(PAGES.find((page) => page.title === title)?.id);
  }

  override bind(nifty: Nifty, screen: Screen): void {
    super.bind(nifty, screen);
    screen.getElementById('stage').subscribe(NiftyEvent, (id, event) => {
      const text = describeEvent(id, event);
      // Only the controls' own events, and not those of their parts.
      if (id && !id.includes('#') && !/^(Element|ButtonReleased)/.test(text)) this.lastEvent = text;
    });
    this.open(this.page.id);
  }

  override update(): void {
    const size = this.nifty.getScreenSize();
    const key = `${size.width} ${size.height} ${this.codeHeight} ${this.exampleHeight}`;
    if (key !== this.laidOutFor) this.layout = pageLayout(size, { example: this.exampleHeight, code: this.codeHeight });
    this.laidOutFor = key;
  }

  open(id: string | undefined): void {
    const { screen } = this;
    this.page = PAGES.find((page) => page.id === id) ?? this.page;
    for (const link of this.links) {
      link.style = link.id === this.page.id ? 'link-current' : 'link';
      screen.getElementById(`${link.id}-page`).setVisible(link.id === this.page.id);
    }
    const code = screen.getElementById('code');
    code.setColoredText(highlight(this.page.xml));
    this.codeHeight = code.getHeight() + CODE_FRAME;
    const [example] = screen.getElementById(`${this.page.id}-page`).getChildren();
    // One that fills the stage asks for no height.
    this.exampleHeight = example?.getAttribute('height') ? 0 : (example?.getHeight() ?? 0);
    screen.findNiftyControl('code-view', ScrollPanel)?.scrollTo(0, 0);
    this.lastEvent = NO_EVENT;
  }

  async useTheme(id: keyof typeof THEMES): Promise<void> {
    await this.nifty.addXml(THEMES[id].file);
    this.accent = THEMES[id].accent;
    for (const theme of this.themes) theme.style = theme.id === id ? 'link-current' : 'link';
  }

  visit(url: string): void {
    globalThis.location?.assign(url);
  }
}
