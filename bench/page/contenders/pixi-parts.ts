// What the peer and bare Pixi have in common.
import fontUrl from '@fontsource/inter/files/inter-latin-400-normal.woff2?url';
import {
  type Application,
  Assets,
  BitmapFont,
  BitmapText,
  Container,
  Point,
  Rectangle,
  Sprite,
  TextStyle,
  Texture,
} from 'pixi.js';
import type { Contender, Inventory, View } from '../Contender.js';
import { drawIconSheet, FONT, type Grid, ICON, PLATE, poseAfter, type Unit } from '../content.js';

/** An inventory made of Pixi's own objects, with its cells and their texts in order. */
export interface PixiInventory {
  readonly root: Container;
  readonly cells: readonly Container[];
  readonly labels: readonly BitmapText[];
  readonly resize: Inventory['resize'];
}

const style = new TextStyle({ fontFamily: 'InterBitmap', fontSize: FONT.size, fill: FONT.color });

export function createLabel(text: string | number): BitmapText {
  return new BitmapText({ text, style });
}

/** Installs the font, and returns the icons. */
export async function loadAssets(): Promise<Texture[]> {
  document.fonts.add(await new FontFace('Inter', `url(${fontUrl})`).load());
  BitmapFont.install({
    name: 'InterBitmap',
    style: { fontFamily: 'Inter', fontSize: FONT.size, fill: FONT.color },
    chars: [[' ', '~']],
  });
  const { source } = await Assets.load<Texture>(drawIconSheet());
  const { size, count } = ICON;
  return Array.from(
    { length: count },
    (_, icon) => new Texture({ source, frame: new Rectangle(icon * size, 0, size, size) }),
  );
}

function showPlates(stage: Container, units: readonly Unit[], figures?: readonly Container[]): View {
  const root = stage.addChild(new Container());
  const bar = (tint: string, width: number): Sprite =>
    new Sprite({ texture: Texture.WHITE, tint, y: FONT.lineHeight, width, height: PLATE.barHeight });
  const plates = units.map(({ name, health }) =>
    root.addChild(
      new Container({ children: [createLabel(name), bar(PLATE.back, PLATE.width), bar(PLATE.fill, health)] }),
    ),
  );
  const point = new Point();
  const update = (): void =>
    plates.forEach(({ position }, index) => {
      position.copyFrom(figures?.[index]?.getGlobalPosition(point) ?? (units[index] as Unit));
    });
  return { update, destroy: () => root.destroy({ children: true }) };
}

/** Each has a tween of its own. */
function tween(containers: readonly Container[]): View['update'] {
  const tweens = containers.map((container) => ({ container, top: container.y, elapsed: 0 }));
  return (milliseconds) => {
    for (const each of tweens) {
      each.elapsed += milliseconds;
      const { y, alpha } = poseAfter(each.elapsed);
      each.container.y = each.top + y;
      each.container.alpha = alpha;
    }
  };
}

/** Neither has effects or bindings, so a game moves its containers and copies its values in its own loop. */
export function pixiContender(
  app: Application,
  buildInventory: (grid: Grid, measuresTexts: boolean) => PixiInventory,
  list: Contender['list'],
  labels: Contender['labels'],
): Contender {
  const show = (grid: Grid, measuresTexts = false): PixiInventory & View => {
    const inventory = buildInventory(grid, measuresTexts);
    app.stage.addChild(inventory.root);
    return { ...inventory, destroy: () => inventory.root.destroy({ children: true }) };
  };
  const inventory = (grid: Grid, measuresTexts = false): Inventory => {
    const { labels, resize, destroy } = show(grid, measuresTexts);
    const setCount = (cell: number, count: number): void => {
      (labels[cell] as BitmapText).text = count;
    };
    return { setCount, resize, destroy };
  };
  return {
    renderer: app.renderer,
    stage: app.stage,
    plates: (units, figures) => showPlates(app.stage, units, figures),
    render: () => app.render(),
    list,
    labels,
    inventory,
    flexInventory: inventory,
    prepareToOpen: (grid) => async () => show(grid),
    movingInventory(grid) {
      const { cells, destroy } = show(grid);
      return { update: tween(cells), destroy };
    },
    slidingInventory(grid) {
      const { root, destroy } = show(grid);
      // The GPU then moves and fades it.
      root.enableRenderGroup();
      return { update: tween([root]), destroy };
    },
    boundInventory(grid) {
      const { labels, destroy } = show(grid);
      const bindings = grid.rows
        .flat()
        .flatMap((cell, index) => (index % 2 ? [] : [{ cell, label: labels[index] as BitmapText, shown: cell.count }]));
      const update = (): void => {
        for (const binding of bindings) {
          if (binding.shown !== binding.cell.count) binding.label.text = binding.shown = binding.cell.count;
        }
      };
      return { update, destroy };
    },
  };
}
