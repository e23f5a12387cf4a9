// Generated from XML by pixi-nifty. Do not edit.
import type { Button, CheckBox, Element, Joystick, ListBox, ProgressBar, RadioButton, RadioButtonGroup, ScrollPanel, Slider, Tab, TabGroup, TextField } from 'pixi-nifty';

/** What markup uses of the controller 'BagScreen'. */
export interface BagScreenMarkup {
  act(x: number, y: number): unknown;
  choose(arg1: never): unknown;
  close(x: number, y: number): unknown;
  equip(arg1: never): unknown;
  fits(arg1: never, arg2: never): unknown;
  gain(arg1: never, arg2: never): unknown;
  isWorn(arg1: never): unknown;
  rivalOf(arg1: never): {
    readonly kind: unknown;
    readonly material: unknown;
  } | null | undefined;
  total(arg1: never): unknown;
  unequip(arg1: never): unknown;
  readonly chosen: {
    readonly icon: unknown;
    readonly kind: unknown;
    readonly material: unknown;
    readonly rarity: unknown;
  } | null | undefined;
  readonly filter: unknown;
  readonly filters: ReadonlyArray<unknown> | null | undefined;
  readonly game: {
    readonly hero: {
      readonly level: unknown;
    } | null | undefined;
  } | null | undefined;
  readonly inventory: {
    readonly gold: unknown;
    readonly worn: unknown;
  } | null | undefined;
  readonly outlines: unknown;
  readonly places: ReadonlyArray<unknown> | null | undefined;
  readonly shown: ReadonlyArray<{
    readonly category: unknown;
    readonly heals: unknown;
    readonly icon: unknown;
    readonly kind: unknown;
    readonly material: unknown;
    readonly place: unknown;
    readonly rarity: unknown;
    readonly restores: unknown;
  } | null | undefined> & {
    readonly length: unknown;
  } | null | undefined;
  readonly stats: ReadonlyArray<unknown> | null | undefined;
  readonly tab: unknown;
  readonly verb: unknown;
}

/** What markup uses of the controller 'HighscoreScreen'. */
export interface HighscoreScreenMarkup {
  closeDialog(): unknown;
  closeDialog(x: number, y: number): unknown;
  goTo(arg1: string): unknown;
  prepare(): unknown;
  saveScore(): unknown;
  saveScore(x: number, y: number): unknown;
  startGame(arg1: string): unknown;
  readonly columns: ReadonlyArray<ReadonlyArray<{
    readonly rank: unknown;
    readonly score: {
      readonly name: unknown;
      readonly points: unknown;
    } | null | undefined;
  } | null | undefined> | null | undefined> | null | undefined;
  readonly name: unknown;
  readonly newest: unknown;
  readonly points: unknown;
  readonly profile: {
    readonly scores: {
      readonly isKept: unknown;
    } | null | undefined;
  } | null | undefined;
}

/** What markup uses of the controller 'HudScreen'. */
export interface HudScreenMarkup {
  goTo(arg1: string): unknown;
  readonly profile: {
    readonly bestScore: unknown;
  } | null | undefined;
  readonly ships: ReadonlyArray<unknown> | null | undefined;
  readonly world: {
    readonly arena: {
      readonly height: unknown;
      readonly width: unknown;
    } | null | undefined;
    readonly lives: unknown;
    readonly multiplier: unknown;
    readonly multiplierTimeLeft: unknown;
    readonly score: unknown;
    readonly seconds: unknown;
  } | null | undefined;
}

/** What markup uses of the controller 'JournalScreen'. */
export interface JournalScreenMarkup {
  close(x: number, y: number): unknown;
  readonly open: {
    readonly length: unknown;
  } | null | undefined;
  readonly quests: ReadonlyArray<{
    readonly goals: ReadonlyArray<{
      readonly count: unknown;
      readonly deed: unknown;
      readonly needed: unknown;
    } | null | undefined> | null | undefined;
    readonly id: unknown;
    readonly isDone: unknown;
    readonly next: unknown;
    readonly reward: unknown;
  } | null | undefined> | null | undefined;
  readonly tracked: unknown;
}

/** What markup uses of the controller 'LoadingScreen'. */
export interface LoadingScreenMarkup {
  readonly hasFailed: unknown;
  readonly progress: {
    readonly loaded: unknown;
    readonly total: unknown;
  } | null | undefined;
}

/** What markup uses of the controller 'OptionsScreen'. */
export interface OptionsScreenMarkup {
  back(): unknown;
  back(x: number, y: number): unknown;
  readonly options: {
    readonly gamma: unknown;
    readonly gammaCorrection: unknown;
    readonly glow: unknown;
    readonly language: unknown;
    readonly musicVolume: unknown;
    readonly shake: unknown;
    readonly soundVolume: unknown;
  } | null | undefined;
  readonly patches: ReadonlyArray<unknown> | null | undefined;
  readonly profile: {
    readonly options: {
      readonly isKept: unknown;
    } | null | undefined;
  } | null | undefined;
}

/** What markup uses of the controller 'PauseScreen'. */
export interface PauseScreenMarkup {
  goTo(arg1: string): unknown;
  quitGame(x: number, y: number): unknown;
  readonly world: {
    readonly kills: unknown;
    readonly score: unknown;
    readonly seconds: unknown;
  } | null | undefined;
}

/** What markup uses of the controller 'Scoreboard'. */
export interface ScoreboardMarkup {
  readonly world: {
    readonly kills: unknown;
    readonly score: unknown;
    readonly seconds: unknown;
  } | null | undefined;
}

/** What markup uses of the controller 'SettingsScreen'. */
export interface SettingsScreenMarkup {
  close(x: number, y: number): unknown;
  resetMappings(x: number, y: number): unknown;
  speak(arg1: never): unknown;
  readonly conflict: unknown;
  readonly devices: ReadonlyArray<unknown> | null | undefined;
  readonly languages: ReadonlyArray<unknown> | null | undefined;
  readonly mappings: ReadonlyArray<unknown> | null | undefined;
  readonly options: {
    readonly language: unknown;
    readonly showNumbers: unknown;
    readonly showPlates: unknown;
    readonly textSpeed: unknown;
    readonly zoom: unknown;
  } | null | undefined;
  readonly tab: unknown;
}

/** What markup uses of the controller 'ShopScreen'. */
export interface ShopScreenMarkup {
  buy(arg1: never): unknown;
  close(x: number, y: number): unknown;
  gain(arg1: never, arg2: never): unknown;
  offerFor(arg1: never): unknown;
  rivalOf(arg1: never): {
    readonly kind: unknown;
    readonly material: unknown;
  } | null | undefined;
  sell(arg1: never): unknown;
  whyNotBuy(arg1: never): unknown;
  whyNotSell(arg1: never): unknown;
  readonly deal: {
    readonly item: {
      readonly kind: unknown;
      readonly material: unknown;
    } | null | undefined;
    readonly kind: unknown;
  } | null | undefined;
  readonly inventory: {
    readonly bag: ReadonlyArray<{
      readonly category: unknown;
      readonly heals: unknown;
      readonly icon: unknown;
      readonly kind: unknown;
      readonly material: unknown;
      readonly place: unknown;
      readonly rarity: unknown;
      readonly restores: unknown;
    } | null | undefined> | null | undefined;
    readonly gold: unknown;
  } | null | undefined;
  readonly shop: {
    readonly wares: ReadonlyArray<{
      readonly item: {
        readonly category: unknown;
        readonly heals: unknown;
        readonly icon: unknown;
        readonly kind: unknown;
        readonly material: unknown;
        readonly place: unknown;
        readonly price: unknown;
        readonly rarity: unknown;
        readonly restores: unknown;
      } | null | undefined;
      readonly level: unknown;
      readonly stock: unknown;
    } | null | undefined> | null | undefined;
  } | null | undefined;
  readonly stats: ReadonlyArray<unknown> | null | undefined;
  readonly tab: unknown;
}

/** What markup uses of the controller 'StartScreen'. */
export interface StartScreenMarkup {
  getPlayerName(): unknown;
  goTo(arg1: string): unknown;
  openPage(arg1: string): unknown;
  prepare(): unknown;
  startGame(arg1: string): unknown;
  readonly profile: {
    readonly bestScore: unknown;
  } | null | undefined;
}

/** What markup uses of the controller 'TalkScreen'. */
export interface TalkScreenMarkup {
  choose(arg1: never): unknown;
  explain(id: string): unknown;
  finishLine(): unknown;
  finishLine(x: number, y: number): unknown;
  readonly choices: ReadonlyArray<{
    readonly id: unknown;
  } | null | undefined> | null | undefined;
  readonly isTyping: unknown;
  readonly line: unknown;
  readonly options: {
    readonly textSpeed: unknown;
  } | null | undefined;
  readonly speaker: {
    readonly art: unknown;
  } | null | undefined;
  readonly term: unknown;
}

/** What markup uses of the controller 'VillageScreen'. */
export interface VillageScreenMarkup {
  anchorOf(arg1: never): unknown;
  cast(arg1: never): unknown;
  open(arg1: never): unknown;
  talk(x: number, y: number): unknown;
  readonly game: {
    readonly destination: unknown;
    readonly floaters: ReadonlyArray<{
      readonly amount: unknown;
      readonly kind: unknown;
    } | null | undefined> | null | undefined;
    readonly journal: {
      readonly tracked: {
        readonly id: unknown;
        readonly next: {
          readonly count: unknown;
          readonly deed: unknown;
          readonly needed: unknown;
        } | null | undefined;
      } | null | undefined;
    } | null | undefined;
    readonly neighbour: unknown;
    readonly notices: ReadonlyArray<{
      readonly item: {
        readonly icon: unknown;
        readonly kind: unknown;
      } | null | undefined;
      readonly quest: {
        readonly id: unknown;
      } | null | undefined;
    } | null | undefined> | null | undefined;
    readonly slimes: ReadonlyArray<{
      readonly health: unknown;
    } | null | undefined> | null | undefined;
    readonly villagers: ReadonlyArray<{
      readonly art: unknown;
    } | null | undefined> | null | undefined;
  } | null | undefined;
  readonly hero: {
    readonly abilities: ReadonlyArray<{
      readonly cooldown: unknown;
      readonly cost: unknown;
      readonly id: unknown;
      readonly wait: unknown;
    } | null | undefined> | null | undefined;
    readonly health: unknown;
    readonly level: unknown;
    readonly mana: unknown;
    readonly maxHealth: unknown;
    readonly maxMana: unknown;
  } | null | undefined;
  readonly inventory: {
    readonly gold: unknown;
  } | null | undefined;
  readonly menus: ReadonlyArray<unknown> | null | undefined;
  readonly options: {
    readonly showNumbers: unknown;
    readonly showPlates: unknown;
  } | null | undefined;
  readonly paces: unknown;
  readonly slimeHealth: unknown;
}

declare module 'pixi-nifty' {
  interface NiftyScreens {
    bag: {
      act?: Button;
      chosen: Element;
      close: Element;
      count?: Element;
      filters: TabGroup;
      'final-score'?: Element;
      items?: ListBox;
      name?: TextField;
      prompts?: Element;
      save?: Button;
      totals: Element;
      worn: Element;
    };
    highscore: {
      back: Button;
      card: Element;
      close?: Button;
      'final-score'?: Element;
      name?: TextField;
      play: Button;
      save?: Button;
      table: Element;
    };
    hud: {
      aim?: Joystick;
      best: Element;
      close?: Button;
      'final-score'?: Element;
      'key-hint'?: Element;
      lives: Element;
      minimap: Element;
      move?: Joystick;
      multiplier: Element;
      name?: TextField;
      pause: Element;
      save?: Button;
      score: Element;
      sticks: Element;
      'touch-hint'?: Element;
    };
    journal: {
      close: Element;
      'final-score'?: Element;
      name?: TextField;
      open: Element;
      prompts?: Element;
      quests: ListBox;
      save?: Button;
    };
    loading: {
      close?: Button;
      'final-score'?: Element;
      name?: TextField;
      percent: Element;
      progress: ProgressBar;
      save?: Button;
    };
    options: {
      back: Button;
      card: Element;
      close?: Button;
      correction: Element;
      de: RadioButton;
      en: RadioButton;
      'final-score'?: Element;
      gamma: Element;
      glow: Element;
      language: RadioButtonGroup;
      music: Element;
      name?: TextField;
      patches: Element;
      save?: Button;
      shake: Element;
      sound: Element;
    };
    pause: {
      card: Element;
      close?: Button;
      continue: Button;
      'final-score'?: Element;
      kills: Element;
      name?: TextField;
      options: Button;
      quit: Button;
      save?: Button;
      score: Element;
      time: Element;
    };
    scoreboard: {
      close?: Button;
      'final-score'?: Element;
      name?: TextField;
      save?: Button;
      score: Element;
      tally: Element;
    };
    settings: {
      advice: Element;
      close: Element;
      controls: Tab;
      'final-score'?: Element;
      general: Tab;
      name?: TextField;
      numbers: CheckBox;
      plates: CheckBox;
      prompts?: Element;
      reset: Button;
      save?: Button;
      sections: TabGroup;
      'text-speed': Slider;
      zoom: Slider;
    };
    shop: {
      buying: Tab;
      close: Element;
      counter: TabGroup;
      'final-score'?: Element;
      gold: Element;
      goods: ListBox;
      name?: TextField;
      prompts?: Element;
      remark: Element;
      save?: Button;
      selling: Tab;
      wares: ScrollPanel;
    };
    start: {
      best: Element;
      close?: Button;
      'final-score'?: Element;
      gallery: Button;
      name?: TextField;
      options: Button;
      play: Button;
      playground: Button;
      rpg: Button;
      save?: Button;
      scores: Button;
      title: Element;
    };
    talk: {
      box: Element;
      choices: Element;
      close?: Button;
      'final-score'?: Element;
      line: Element;
      lore?: Element;
      name?: TextField;
      save?: Button;
      skip?: Button;
      speaker: Element;
    };
    village: {
      abilities: Element;
      close?: Button;
      'final-score'?: Element;
      guide: Element;
      health: Element;
      hud: Element;
      labels: Element;
      mana: Element;
      marker?: Element;
      name?: TextField;
      notices: Element;
      save?: Button;
      status: Element;
      stick?: Joystick;
      sticks: Element;
      talk?: Button;
      tracker?: Element;
    };
  }

  interface NiftyControllers {
    BagScreen: BagScreenMarkup;
    HighscoreScreen: HighscoreScreenMarkup;
    HudScreen: HudScreenMarkup;
    JournalScreen: JournalScreenMarkup;
    LoadingScreen: LoadingScreenMarkup;
    OptionsScreen: OptionsScreenMarkup;
    PauseScreen: PauseScreenMarkup;
    Scoreboard: ScoreboardMarkup;
    SettingsScreen: SettingsScreenMarkup;
    ShopScreen: ShopScreenMarkup;
    StartScreen: StartScreenMarkup;
    TalkScreen: TalkScreenMarkup;
    VillageScreen: VillageScreenMarkup;
  }
}
