import type { InputMapping } from 'pixi-nifty';
import { GameScreen } from './GameScreen.js';

const TURNS: Readonly<Record<string, string>> = { GamepadLB: 'previousTab', GamepadRB: 'nextTab' };

/** For `<screen inputMapping="shoulders">`. */
export const shoulders: InputMapping = ({ key }) => TURNS[key];

/** A screen whose tabs a gamepad's shoulder buttons turn, wherever the focus is. */
export abstract class TabbedScreen extends GameScreen {
  tab = 0;
  protected abstract readonly tabCount: number;

  keyEvent(name: string): boolean {
    this.tab = (this.tab + (name === 'nextTab' ? 1 : this.tabCount - 1)) % this.tabCount;
    return true;
  }
}
