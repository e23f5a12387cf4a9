import { TextField, TextFieldSubmitEvent } from 'pixi-nifty';
import { earnsPlace, type Score, TABLE_LENGTH, withScore } from '../storage/scores.js';
import { GameScreen } from './GameScreen.js';

interface Row {
  readonly rank: number;
  readonly name: string;
  readonly points: string;
  readonly style: string;
}

/** The top ten, and after a game the popup that asks for a name. */
export class HighscoreScreen extends GameScreen {
  /** What the name field holds. */
  name = '';
  private points = 0;
  private newest: Score | undefined;

  get score(): string {
    return this.format(this.points);
  }

  get cannotSave(): boolean {
    return !this.profile.scores.isKept;
  }

  /** The table in two halves, which lie side by side on a wide screen. */
  get columns(): Row[][] {
    const rows = Array.from({ length: TABLE_LENGTH }, (_, index) => this.row(index));
    return [rows.slice(0, TABLE_LENGTH / 2), rows.slice(TABLE_LENGTH / 2)];
  }

  override bind(): void {
    this.screen.subscribe('name', TextFieldSubmitEvent, () => this.saveScore());
  }

  /** Called as the screen starts to fade in. */
  prepare(): void {
    const { isOver, score } = this.game.world;
    this.game.exhibit();
    this.newest = undefined;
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

  private row(index: number): Row {
    const score = this.profile.scores.value[index];
    const rank = index + 1;
    if (!score) return { rank, name: '', points: '', style: 'empty-row' };
    const style = score === this.newest ? 'newest-row' : 'taken-row';
    return { rank, name: score.name, points: this.format(score.points), style };
  }
}
