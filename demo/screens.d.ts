// Generated from XML by pixi-nifty. Do not edit.
import type { Button, Element, ProgressBar, RadioButton, RadioButtonGroup, TextField } from 'pixi-nifty';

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
  readonly sticks: ReadonlyArray<{
    readonly base: {
      readonly x: unknown;
      readonly y: unknown;
    } | null | undefined;
    readonly tilt: {
      readonly x: unknown;
      readonly y: unknown;
    } | null | undefined;
  } | null | undefined> | null | undefined;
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

declare module 'pixi-nifty' {
  interface NiftyScreens {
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
      best: Element;
      close?: Button;
      'final-score'?: Element;
      'key-hint'?: Element;
      lives: Element;
      minimap: Element;
      multiplier: Element;
      name?: TextField;
      pause: Element;
      save?: Button;
      score: Element;
      sticks: Element;
      'touch-hint'?: Element;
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
    start: {
      best: Element;
      close?: Button;
      'final-score'?: Element;
      gallery: Button;
      name?: TextField;
      options: Button;
      play: Button;
      playground: Button;
      save?: Button;
      scores: Button;
      title: Element;
    };
  }

  interface NiftyControllers {
    HighscoreScreen: HighscoreScreenMarkup;
    HudScreen: HudScreenMarkup;
    LoadingScreen: LoadingScreenMarkup;
    OptionsScreen: OptionsScreenMarkup;
    PauseScreen: PauseScreenMarkup;
    Scoreboard: ScoreboardMarkup;
    StartScreen: StartScreenMarkup;
  }
}
