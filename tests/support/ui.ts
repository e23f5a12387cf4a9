import { fileURLToPath } from 'node:url';
import { formatDiagnostic } from 'pixi-nifty';
import { mount } from 'pixi-nifty/testing';
import { expect, onTestFinished } from 'vitest';

export const ASSETS = fileURLToPath(new URL('../assets', import.meta.url));

export const STANDARD =
  '<useStyles filename="nifty-default-styles.xml"/><useControls filename="nifty-default-controls.xml"/>';

/** A file with one screen, `start`, whose controller is named `test` and whose one layer holds `body`. */
export function screenXml(body, { head = '', layout = 'vertical', screen = '' } = {}) {
  return `<nifty>${head}<screen id="start" controller="test" ${screen}><layer id="layer" childLayout="${layout}">${body}</layer></screen></nifty>`;
}

/**
 * Mounts at 400×300 for the length of a test, which fails on any diagnostic that it did not take with
 * `takeDiagnostics()`. `hit(name)` on the default controller lands in `ui.calls`.
 */
export async function open({ files = {}, controller, ...options }) {
  const calls = [];
  const test = controller ?? { hit: (...args) => void calls.push(args.join(',')) };
  const ui = await mount({ roots: [files, ASSETS], width: 400, height: 300, controllers: { test }, ...options });
  const takeDiagnostics = () => ui.diagnostics.splice(0).map(formatDiagnostic);
  onTestFinished(() => {
    ui.destroy();
    expect(takeDiagnostics()).toEqual([]);
  });
  const element = (id) => ui.nifty.getCurrentScreen().getElementById(id);
  return Object.assign(ui, {
    calls,
    takeDiagnostics,
    element,
    control: (id, type) => element(id).getNiftyControl(type),
    box: (id) => Object.values(element(id).getBox()),
    focusedId: () => ui.nifty.getCurrentScreen().getFocusedElement()?.getId(),
    /** The text that is drawn, back to front. */
    texts: () => ui.paint().flatMap((op) => (op.kind === 'text' ? [op.text] : [])),
    clickAt(x, y, button = 'primary') {
      ui.pointer.move(x, y);
      const taken = ui.pointer.down(button);
      ui.pointer.up(button);
      return taken;
    },
  });
}

/** Mounts `body` in the one layer of a screen. */
export function show(body, { head, layout, screen, ...options } = {}) {
  return open({ xml: screenXml(body, { head, layout, screen }), ...options });
}

/** The same, with the standard styles and controls. */
export function showControls(body, { head = '', ...options } = {}) {
  return show(body, { head: STANDARD + head, ...options });
}

export function flatten(nodes) {
  return nodes.flatMap((node) => [node, ...flatten(node.children)]);
}
