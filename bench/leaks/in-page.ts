// These functions are sent to the page as text, and so use nothing from around them.
import type { SimpleApplication } from 'pixi-nifty/pixi';

export interface Counts {
  textures: number;
  yogaNodes: number;
}

declare global {
  interface Window {
    counts: Counts;
    rpg?: { readonly app: SimpleApplication };
  }
}

/** Runs before the game. Frames then come only from `playRounds`, and a software GPU is spared the pixels. */
export function instrument(): void {
  const gl = WebGL2RenderingContext.prototype;
  const { createTexture, deleteTexture } = gl;
  window.counts = { textures: 0, yogaNodes: 0 };
  window.requestAnimationFrame = () => 0;
  gl.clear = gl.drawArrays = gl.drawElements = gl.drawArraysInstanced = gl.drawElementsInstanced = () => {};
  gl.createTexture = function () {
    window.counts.textures++;
    return createTexture.call(this);
  };
  gl.deleteTexture = function (texture) {
    if (texture) window.counts.textures--;
    deleteTexture.call(this, texture);
  };
}

/** A round opens each screen over the village, draws it, and closes it again. */
export async function playRounds(rounds: number): Promise<void> {
  const { app } = window.rpg as NonNullable<Window['rpg']>;
  const { nifty } = app;
  const arriveAt = async (id: string): Promise<void> => {
    for (let frame = 0; frame < 20; frame++) {
      app.update(100);
      await nifty.whenLoaded();
      if (nifty.getCurrentScreen()?.getScreenId() === id && nifty.getCurrentScreen()?.isRunning())
        return app.pixi.render();
    }
    throw new Error(`The screen "${id}" did not open.`);
  };
  for (let round = 0; round < rounds; round++) {
    for (const id of ['bag', 'shop', 'journal', 'settings', 'talk']) {
      nifty.pushScreen(id);
      await arriveAt(id);
      nifty.popScreen();
      await arriveAt('village');
    }
    // Timers, and the freeing of what the collector has found, need a task of their own.
    await new Promise((resolve) => setTimeout(resolve));
  }
}
