import { formatDiagnostic } from 'pixi-nifty';
import { expect, onTestFinished } from 'vitest';
import { flatten } from '../../support/ui.ts';
import { mountGame } from './mount-game.ts';

export const PHONE = { width: 390, height: 844 };
export const DESKTOP = { width: 1920, height: 1080 };

/** The game for the length of a test, which fails on any diagnostic. */
export async function openGame(options) {
  const ui = await mountGame({ touchScreen: options.width === PHONE.width, ...options });
  onTestFinished(() => {
    ui.destroy();
    expect(ui.diagnostics.map(formatDiagnostic)).toEqual([]);
  });
  const screen = () => ui.nifty.getCurrentScreen();
  const visited = new Set();
  async function arrive() {
    await ui.settle();
    visited.add(screen().getScreenId());
  }
  const linesIn = (node) => (node.visible ? [...(node.lines ?? []), ...node.children.flatMap(linesIn)] : []);
  const find = (test) => flatten(ui.layout()).find(test);
  return Object.assign(ui, {
    find,
    visited,
    screenId: () => screen().getScreenId(),
    focusedId: () => screen().getFocusedElement()?.getId(),
    textOf: (id) => linesIn(find((node) => node.id === id)).join(' '),
    /** All that shows, a tooltip too. */
    text: () => ui.layout().flatMap(linesIn).join(' '),
    async press(...keys) {
      for (const key of keys) {
        ui.keyboard.press(key);
        await arrive();
      }
    },
    async choose(...ids) {
      for (const id of ids) {
        ui.tap(id);
        await arrive();
      }
    },
  });
}
