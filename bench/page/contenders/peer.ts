// @pixi/layout for the inventory, and the ScrollBox of @pixi/ui for the list.
import '@pixi/layout';
import type { LayoutSystemOptions } from '@pixi/layout';
import { ScrollBox } from '@pixi/ui';
import { type Application, type BitmapText, Container, Sprite, Texture, Ticker } from 'pixi.js';
import type { Contender, View } from '../Contender.js';
import { FONT, type Grid, ICON, LIST, MARGIN, type Size } from '../content.js';
import { createApp } from '../create-app.js';
import { pixiLabels } from './pixi-labels.js';
import { createLabel, loadAssets, type PixiInventory, pixiContender } from './pixi-parts.js';

/**
 * This is the library at its fastest. Backgrounds are sprites, since a `LayoutContainer` holds three `Graphics`, and
 * unless a scene is about texts of their own width, no size is intrinsic, which it would measure in every frame.
 */
function buildInventory(grid: Grid, icons: readonly Texture[], measuresTexts: boolean): PixiInventory {
  const root = new Container({
    layout: {
      width: grid.width,
      height: grid.height,
      flexDirection: 'column',
      paddingTop: MARGIN,
      paddingBottom: MARGIN,
    },
  });
  const cells: Container[] = [];
  const labels: BitmapText[] = [];
  for (const cellsOfRow of grid.rows) {
    const row = root.addChild(new Container({ layout: { flex: 1 } }));
    for (const { color, icon, count } of cellsOfRow) {
      const cell = new Container({ layout: { flex: 1, alignItems: 'center' } });
      const label = createLabel(count);
      const width = measuresTexts ? ({ width: 'intrinsic' } as const) : { width: 0, flexGrow: 1 };
      label.layout = { ...width, height: FONT.lineHeight, objectFit: 'none', objectPosition: 'left top' };
      cell.addChild(
        new Sprite({
          texture: Texture.WHITE,
          tint: color,
          layout: { position: 'absolute', width: '100%', height: '100%' },
        }),
        new Sprite({ texture: icons[icon], layout: { width: ICON.size, height: ICON.size, marginLeft: ICON.left } }),
        label,
      );
      cells.push(row.addChild(cell));
      labels.push(label);
    }
  }
  const resize = ({ width, height }: Size): void => {
    root.layout = { width, height };
  };
  return { root, cells, labels, resize };
}

function showList({ stage }: Application, items: readonly string[]): View {
  const { width, rowHeight, shownRows, padding, color } = LIST;
  const labels = items.map(createLabel);
  const box = new ScrollBox({
    type: 'vertical',
    width,
    height: shownRows * rowHeight,
    background: color,
    leftPadding: padding,
    topPadding: Math.floor((rowHeight - FONT.lineHeight) / 2),
    elementsMargin: rowHeight - (labels[0] as BitmapText).height,
    disableEasing: true,
    disableProximityCheck: true,
    items: labels,
  });
  stage.addChild(box);
  return { update: () => Ticker.shared.update(), destroy: () => box.destroy({ children: true }) };
}

export async function createContender(): Promise<Contender> {
  // The library's types want these nested twice, but its code reads them here.
  const layout = { throttle: 0 } as unknown as LayoutSystemOptions;
  const [app, icons] = await Promise.all([createApp({ layout }), loadAssets()]);
  return pixiContender(
    app,
    (grid, measuresTexts) => buildInventory(grid, icons, measuresTexts),
    (items) => showList(app, items),
    await pixiLabels(app, 'html'),
  );
}
