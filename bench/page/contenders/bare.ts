// Pixi alone: sprites and bitmap texts placed by hand, and a list that recycles its rows.
import { type Application, type BitmapText, Container, Graphics, Sprite, Texture } from 'pixi.js';
import type { Contender, View } from '../Contender.js';
import { COLUMNS, FONT, type Grid, ICON, LIST, MARGIN, type Size } from '../content.js';
import { createApp } from '../create-app.js';
import { pixiLabels } from './pixi-labels.js';
import { createLabel, loadAssets, type PixiInventory, pixiContender } from './pixi-parts.js';

function buildInventory(grid: Grid, icons: readonly Texture[]): PixiInventory {
  const root = new Container();
  const parts = grid.rows.flat().map(({ color, icon, count }) => {
    const cell = root.addChild(new Container());
    const background = cell.addChild(new Sprite(Texture.WHITE));
    const image = cell.addChild(new Sprite(icons[icon]));
    const label = cell.addChild(createLabel(count));
    background.tint = color;
    image.x = ICON.left;
    label.x = ICON.left + ICON.size;
    return { cell, background, image, label };
  });
  const resize = (size: Size): void => {
    const width = size.width / COLUMNS;
    const height = (size.height - 2 * MARGIN) / grid.rows.length;
    parts.forEach(({ cell, background, image, label }, index) => {
      cell.position.set((index % COLUMNS) * width, MARGIN + Math.floor(index / COLUMNS) * height);
      background.setSize(width, height);
      image.y = (height - ICON.size) / 2;
      label.y = (height - FONT.lineHeight) / 2;
    });
  };
  resize(grid);
  return { root, cells: parts.map(({ cell }) => cell), labels: parts.map(({ label }) => label), resize };
}

function showList({ stage, canvas }: Application, items: readonly string[]): View {
  const { width, rowHeight, shownRows, padding, color } = LIST;
  const height = shownRows * rowHeight;
  const root = stage.addChild(new Container());
  root.addChild(new Sprite({ texture: Texture.WHITE, tint: color, width, height }));
  const content = root.addChild(new Container({ x: padding }));
  content.mask = root.addChild(new Graphics().rect(0, 0, width, height).fill());
  const labels = Array.from({ length: shownRows + 1 }, () => content.addChild(createLabel('')));
  let offset = 0;
  // An item keeps its label for as long as it shows, so only the rows that scroll in get a new text.
  const scrollBy = (pixels: number): void => {
    offset = Math.max(0, Math.min(offset + pixels, items.length * rowHeight - height));
    content.y = -offset;
    const first = Math.floor(offset / rowHeight);
    for (let item = first; item < first + labels.length; item++) {
      const label = labels[item % labels.length] as BitmapText;
      label.text = items[item] ?? '';
      label.y = item * rowHeight + Math.floor((rowHeight - FONT.lineHeight) / 2);
    }
  };
  const onWheel = ({ deltaY }: WheelEvent): void => scrollBy(deltaY);
  canvas.addEventListener('wheel', onWheel);
  scrollBy(0);
  return {
    destroy() {
      canvas.removeEventListener('wheel', onWheel);
      root.destroy({ children: true });
    },
  };
}

export async function createContender(): Promise<Contender> {
  const [app, icons] = await Promise.all([createApp(), loadAssets()]);
  return pixiContender(
    app,
    (grid) => buildInventory(grid, icons),
    (items) => showList(app, items),
    await pixiLabels(app, 'tagged'),
  );
}
