import { Container } from 'pixi.js';
import type { OpenScene, SceneName } from '../protocol.js';
import type { Contender, Inventory, View } from './Contender.js';
import { type Cell, createGrid, createUnits, LABELS, LIST, moveUnits, SCREEN } from './content.js';

/** The time of a scene is that of `build` and the first frame, unless it has a `step`: then of that and a frame. */
export interface Scene<V extends View = View> {
  build(contender: Contender): V;
  step?(view: V, frame: number, contender: Contender): void;
  /** Builds before the usual warm-up. */
  readonly earlyBuilds?: number;
}

export const grid = createGrid(25);
const cells = grid.rows.flat();
const items = Array.from({ length: 10_000 }, (_, index) => `Item number ${index}`);
const amounts = Array.from({ length: LABELS.count }, (_, index) => 1000 + 37 * index);

/** Gives new counts, of one or two digits, to 50 cells with even numbers, spread over all rows. */
function changeCounts(frame: number, show?: (index: number, count: number) => void): void {
  for (let index = 2 * (frame % 10); index < cells.length; index += 20) {
    const cell = cells[index] as Cell;
    cell.count = (cell.count + 37) % 100;
    show?.(index, cell.count);
  }
}

function resize(inventory: Inventory, frame: number): void {
  inventory.resize(frame % 2 ? SCREEN : { width: 1200, height: 670 });
}

const units = createUnits();

/** The figures draw nothing, so that the scene is about the plates alone. */
function followedPlates(contender: Contender): View & { readonly figures: readonly Container[] } {
  const camera = contender.stage.addChild(new Container({ x: -100, y: -60, scale: 2 }));
  const figures = units.map(() => camera.addChild(new Container()));
  const plates = contender.plates(units, figures);
  return {
    ...plates,
    figures,
    destroy() {
      plates.destroy();
      camera.destroy({ children: true });
    },
  };
}

function scene<V extends View>(build: Scene<V>['build'], step?: Scene<V>['step']): Scene<V> {
  return { build, step };
}

export const SCENES: Readonly<Record<Exclude<SceneName, OpenScene>, Scene>> = {
  build: scene((contender) => contender.inventory(grid)),
  idle: scene(
    (contender) => contender.inventory(grid),
    () => {},
  ),
  texts: scene(
    (contender) => contender.inventory(grid),
    (inventory, frame) => changeCounts(frame, inventory.setCount),
  ),
  // The canvas keeps its size: a new drawing buffer costs all the same, and would hide the difference.
  resize: scene((contender) => contender.inventory(grid), resize),
  // A list on show has so few elements that the JavaScript engine takes some sixteen builds to optimise their code.
  listBuild: { build: (contender) => contender.list(items), earlyBuilds: 14 },
  listScroll: scene(
    (contender) => contender.list(items),
    (list, _frame, { renderer }) => {
      const wheel = { deltaY: 3 * LIST.rowHeight, clientX: 100, clientY: 100, bubbles: true, cancelable: true };
      if (list.scrollBy) list.scrollBy(wheel.deltaY);
      else renderer.canvas.dispatchEvent?.(new WheelEvent('wheel', wheel));
    },
  ),
  effects: scene(
    (contender) => contender.movingInventory(createGrid(5)),
    () => {},
  ),
  bindings: scene(
    (contender) => contender.boundInventory(grid),
    (_inventory, frame) => changeCounts(frame),
  ),
  slide: scene(
    (contender) => contender.slidingInventory(grid),
    () => {},
  ),
  plates: scene(
    (contender) => contender.plates(units),
    (_plates, frame) => moveUnits(units, frame),
  ),
  platesFollow: scene(followedPlates, ({ figures }, frame) => {
    moveUnits(units, frame);
    for (const [index, { x, y }] of units.entries()) figures[index]?.position.set((x + 100) / 2, (y + 60) / 2);
  }),
  flexBuild: scene((contender) => contender.flexInventory(grid, false)),
  flexTexts: scene(
    (contender) => contender.flexInventory(grid, true),
    (inventory, frame) => changeCounts(frame, inventory.setCount),
  ),
  flexResize: scene((contender) => contender.flexInventory(grid, false), resize),
  richTexts: scene(
    (contender) => contender.labels(amounts),
    (labels, frame) => {
      for (let index = frame % 4; index < LABELS.count; index += 4)
        labels.setAmount(index, 1000 + ((37 * index + 1231 * (frame + 1)) % 9000));
    },
  ),
};
