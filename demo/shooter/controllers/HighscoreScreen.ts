import { TextField, TextFieldSubmitEvent } from 'pixi-nifty';
import { earnsPlace, type Score, TABLE_LENGTH, withScore } from '../storage/scores.js';
import { GameScreen } from './GameScreen.js';

interface Row {
  readonly rank: number;
  readonly score: Score | undefined;
}

/** The top ten, and after a game the popup that asks for a name. */
export class HighscoreScreen extends GameScreen {
  /** What the name field holds. */
  name = '';
  points = 0;
  newest: Score | null = null;

  /** The table in two halves, which lie side by side on a wide screen. */
  get columns(): Row[][] {
    const scores = this.profile.scores.value;
    const rows = Array.from({ length: TABLE_LENGTH }, (_, index) => ({ rank: index + 1, score: scores[index] }));
    return [rows.slice(0, TABLE_LENGTH / 2), rows.slice(TABLE_LENGTH / 2)];
  }

  override bind(): void {
    this.screen.subscribe('name', TextFieldSubmitEvent, () => this.saveScore());
  }

  /** Called as the screen starts to fade in. */
  prepare(): void {
    const { isOver, score } = this.world;
    this.game.exhibit();
    this.newest = null;
    if (!isOver) return;
    this.points = score;
    this.name = this.profile.options.value.playerName;
    this.openDialog(earnsPlace(this.profile.scores.value, score) ? 'name-entry' : 'no-place');
    this.screen.findNiftyControl('name', TextField)?.select();
  }

  saveScore(): void {
    const { options, scores } = this.profile;
    const score = { name: this.name.trim() || options.value.playerName, points: this.points };
    this.newest = score;
    scores.update((table) => withScore(table, score));
    options.update((saved) => ({ ...saved, playerName: score.name }));
    this.closeDialog();
  }
}
