import { NEUTRAL_GAMMA } from '../view/settings.js';
import type { Format } from './Slot.js';

export const LANGUAGES = ['en', 'de'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Volumes and glow are in percent. */
export interface Options {
  playerName: string;
  language: Language;
  soundVolume: number;
  musicVolume: number;
  glow: number;
  shake: boolean;
  gammaCorrection: boolean;
  gamma: number;
}

/** What the browser knows about a new player. */
export interface Preferences {
  readonly languages: readonly string[];
  readonly reducedMotion: boolean;
}

export function defaultOptions({ languages, reducedMotion }: Preferences): Options {
  return {
    playerName: 'Monkey',
    language: languages.map((tag) => tag.split('-')[0]).find(isLanguage) ?? 'en',
    soundVolume: 80,
    musicVolume: 50,
    glow: 100,
    shake: !reducedMotion,
    gammaCorrection: true,
    gamma: NEUTRAL_GAMMA,
  };
}

function isLanguage(value: unknown): value is Language {
  return LANGUAGES.includes(value as Language);
}

function isBetween(lowest: number, highest: number): (value: unknown) => boolean {
  return (value) => typeof value === 'number' && value >= lowest && value <= highest;
}

const CHECKS: Record<keyof Options, (value: unknown) => boolean> = {
  playerName: (value) => typeof value === 'string',
  language: isLanguage,
  soundVolume: isBetween(0, 100),
  musicVolume: isBetween(0, 100),
  glow: isBetween(0, 200),
  shake: (value) => typeof value === 'boolean',
  gammaCorrection: (value) => typeof value === 'boolean',
  gamma: isBetween(1.6, 2.8),
};

export const OPTIONS_FORMAT: Format<Options> = {
  key: 'monkey-blaster.options',
  version: 1,
  isValid: (data): data is Options => Object.entries(CHECKS).every(([name, check]) => check(Object(data)[name])),
};
