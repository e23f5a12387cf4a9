import { ButtonBuilder, PanelBuilder, PopupBuilder, TextBuilder } from 'pixi-nifty';

interface Answers {
  stay(): void;
  leave(): void;
}

/** The question before a game is given up. Builders use the styles and bundles of the XML that is loaded. */
export function quitConfirmation(name: string, { stay, leave }: Answers): PopupBuilder {
  const dialog = new PanelBuilder()
    .style('dialog')
    .text(new TextBuilder().style('dialog-title').text('${text.quit.title}'))
    .text(new TextBuilder().style('paragraph').text('${text.quit.detail}').marginBottom(6))
    .control(new ButtonBuilder('stay', '${text.quit.stay}').style('menu-button').interactOnClick(stay))
    .control(new ButtonBuilder('leave', '${text.quit.leave}').style('danger-button').interactOnClick(leave));
  return new PopupBuilder(name).style('centred').interactOnCancel(stay).panel(dialog);
}
