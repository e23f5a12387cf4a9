import type { LoadProgress, Nifty, ScreenController } from 'pixi-nifty';

const FILES = ['start.xml', 'hud.xml', 'pause.xml', 'options.xml', 'highscore.xml'];

/** Loads the other screens, with their images and sounds, and counts the files as they come. */
export class LoadingScreen implements ScreenController {
  progress: LoadProgress = { loaded: 0, total: 1 };
  hasFailed = false;

  bind(nifty: Nifty): void {
    const stopCounting = nifty.onLoadProgress((progress) => {
      this.progress = progress;
    });
    nifty
      .addXml(...FILES)
      .then(() => nifty.gotoScreen('start'))
      .catch((cause: unknown) => {
        this.hasFailed = true;
        console.error(cause);
      })
      .finally(stopCounting);
  }
}
