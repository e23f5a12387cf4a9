import { type Element, ImageBuilder, type LayerPopup, PanelBuilder, TextBuilder } from 'pixi-nifty';

const SECONDS = 4;

/** A note at the edge of the screen. `PopupLayerState` builds it again on each screen that comes while it lasts. */
export class AchievementToast implements LayerPopup {
  private secondsLeft = SECONDS;

  constructor(private readonly name: string) {}

  createForLayer(parent: Element): boolean {
    const words = new PanelBuilder()
      .childLayoutVertical()
      .valignCenter()
      .text(new TextBuilder('toast-title').style('toast-title').text(`\${text.achievement.${this.name}}`))
      .text(new TextBuilder('toast-detail').style('toast-detail').text(`\${text.achievement.${this.name}.detail}`));
    const toast = new PanelBuilder('toast').style('toast').image(new ImageBuilder().style('toast-icon')).panel(words);
    new PanelBuilder().childLayoutCenter().panel(toast).build(parent);
    return true;
  }

  update(tpf: number): 'keep' | 'remove' {
    this.secondsLeft -= tpf;
    return this.secondsLeft > 0 ? 'keep' : 'remove';
  }
}
