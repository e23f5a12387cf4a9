import { LayerBuilder, PanelBuilder } from '../api/builders/basic-builders.js';
import type { Element } from '../api/Element.js';
import type { Nifty } from '../api/Nifty.js';
import { BaseAppState } from '../behaviour/states/BaseAppState.js';
import { ButtonClickedEvent } from './controls/basic/Button.js';
import { CheckBoxStateChangedEvent } from './controls/basic/CheckBox.js';
import { TextFieldChangedEvent } from './controls/text/events.js';
import { type KeptState, keepState, restoreState } from './kept-state.js';

/** A popup or toast that outlives screens. Names are the ids that it gave its own controls. */
export interface LayerPopup {
  /**
   * Builds the popup into `parent`, which gives each child the whole screen. It is called again after every screen
   * change. Returning false drops the popup.
   */
  createForLayer(parent: Element): boolean;
  /** Once a frame, with the frame's length in seconds. */
  update?(tpf: number): 'keep' | 'remove';
  /** Once, when the popup is dropped for any reason. */
  remove?(): void;
  onButtonClicked?(name: string): void;
  onTextFieldChanged?(name: string, text: string): void;
  onCheckBoxChanged?(name: string, checked: boolean): void;
}

interface Entry {
  parent?: Element;
  kept?: KeptState;
}

/** Keeps one layer on top of the current screen, and rebuilds its popups there, as the player left them. */
export class PopupLayerState extends BaseAppState {
  private readonly popups = new Map<LayerPopup, Entry>();
  private layer: Element | undefined;

  constructor(private readonly nifty: Nifty) {
    super();
  }

  addPopup(popup: LayerPopup): void {
    if (this.popups.has(popup)) return;
    this.popups.set(popup, {});
    this.create(popup);
  }

  /** Its end effects play. Removing twice is harmless. */
  removePopup(popup: LayerPopup): void {
    const entry = this.popups.get(popup);
    if (!this.popups.delete(popup)) return;
    entry?.parent?.markForRemoval();
    this.nifty.engine.diagnostics.guard('remove of a popup', undefined, () => popup.remove?.());
  }

  hasPopup(popup: LayerPopup): boolean {
    return this.popups.has(popup);
  }

  override update(tpf: number): void {
    if (this.popups.size === 0) return;
    for (const popup of this.popups.keys()) this.run(popup, 'update', () => popup.update?.(tpf) !== 'remove');
  }

  protected override onEnable(): void {
    const { navigator } = this.nifty.engine;
    this.whileEnabled(navigator.observe({ entered: () => this.putUp(), leaving: () => this.takeDown() }));
    this.putUp();
  }

  protected override onDisable(): void {
    this.takeDown();
  }

  protected override cleanup(): void {
    for (const popup of this.popups.keys()) this.removePopup(popup);
  }

  private putUp(): void {
    this.layer = this.nifty.getCurrentScreen()?.addLayer(new LayerBuilder('popup-layer').childLayoutOverlay());
    if (this.layer) this.nifty.engine.stage.persistentLayers.add(this.layer.node);
    for (const popup of [...this.popups.keys()]) this.create(popup);
  }

  private takeDown(): void {
    const { engine } = this.nifty;
    for (const entry of this.popups.values()) {
      if (entry.parent) entry.kept = keepState(engine, entry.parent.node);
      entry.parent = undefined;
    }
    if (this.layer) engine.lifecycle.dispose(this.layer.node);
    this.layer = undefined;
  }

  private create(popup: LayerPopup): void {
    const entry = this.popups.get(popup);
    if (!entry || !this.layer) return;
    const parent = this.layer.add(new PanelBuilder().childLayoutOverlay());
    entry.parent = parent;
    const { engine } = this.nifty;
    // To the player, a popup from the last screen has been there all along.
    engine.stage.rebuilding = entry.kept && parent.node;
    this.run(popup, 'createForLayer', () => popup.createForLayer(parent));
    engine.stage.rebuilding = undefined;
    if (!this.popups.has(popup)) return;
    if (entry.kept) restoreState(engine, parent.node, entry.kept);
    parent.subscribe(ButtonClickedEvent, (name) => popup.onButtonClicked?.(name));
    parent.subscribe(TextFieldChangedEvent, (name, { text }) => popup.onTextFieldChanged?.(name, text));
    parent.subscribe(CheckBoxStateChangedEvent, (name, { checked }) => popup.onCheckBoxChanged?.(name, checked));
  }

  /** A popup that says false, or throws, is dropped. */
  private run(popup: LayerPopup, what: string, step: () => boolean): void {
    const stays = this.nifty.engine.diagnostics.guard(`${what} of a popup`, undefined, () => step() !== false);
    if (!stays) this.removePopup(popup);
  }
}
