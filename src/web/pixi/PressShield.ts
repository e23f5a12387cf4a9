import { Container, type Renderer } from 'pixi.js';

/**
 * Stands in for a display in Pixi's hit testing, for the rest of a press that the display has taken. Its handler may
 * have hidden it, or the pointer left its mask, and Pixi would then give the press to what lies beneath.
 */
export class PressShield {
  private shield: Container | undefined;

  constructor(
    private readonly renderer: Renderer,
    private readonly isHit: () => boolean,
  ) {}

  raise(): void {
    const root: Container | undefined = this.renderer.lastObjectRendered;
    if (!root || root.destroyed || this.shield?.parent === root) return;
    this.lower();
    this.shield = root.addChild(
      new Container({ label: 'PressShield', eventMode: 'static', hitArea: { contains: this.isHit } }),
    );
  }

  lower(): void {
    this.shield?.destroy();
    this.shield = undefined;
  }
}
