import type { KeyInput } from 'pixi-nifty';
import { RIGHT_TO_LEFT } from '../Settings.js';
import { GameScreen } from './GameScreen.js';

const SIDES: Readonly<Record<string, string>> = { GamepadLB: 'left', GamepadRB: 'right' };

/** For `<screen inputMapping="shoulders">`. */
export const shoulders = ({ key }: KeyInput): string | undefined => SIDES[key];

/** A screen whose tabs a gamepad's shoulder buttons turn, wherever the focus is. */
export abstract class TabbedScreen extends GameScreen {
  tab = 0;
  protected abstract readonly tabCount: number;

  keyEvent(side: string): boolean {
    const onward = RIGHT_TO_LEFT.includes(this.nifty.getLocale()) ? 'left' : 'right';
    this.tab = (this.tab + (side === onward ? 1 : this.tabCount - 1)) % this.tabCount;
    return true;
  }
}
