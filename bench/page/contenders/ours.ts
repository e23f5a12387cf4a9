// pixi-nifty, through its public API alone.
import {
  EffectBuilder,
  type Element,
  ImageBuilder,
  LayerBuilder,
  ListBox,
  ListBoxBuilder,
  PanelBuilder,
  ScreenBuilder,
  TextBuilder,
} from 'pixi-nifty';
import { NiftyDisplay } from 'pixi-nifty/pixi';
import { PACKED_FILE } from '../../protocol.js';
import type { Contender, Inventory, View } from '../Contender.js';
import {
  type Cell,
  COLUMNS,
  drawIconSheet,
  FONT,
  type Grid,
  ICON,
  LABELS,
  LIST,
  MARGIN,
  MOTION,
  PLATE,
  placeOfLabel,
  SCREEN,
  type Size,
  type Unit,
} from '../content.js';
import { createApp } from '../create-app.js';
import { FONT_NAME, flexXml, spriteOf } from './our-markup.js';

function cellBuilder({ color, icon }: Cell, index: number, text: string | number): PanelBuilder {
  return new PanelBuilder()
    .height('100%')
    .backgroundColor(color)
    .childLayoutHorizontal()
    .paddingLeft(ICON.left)
    .image(new ImageBuilder().filename('icons.png').imageMode(spriteOf(icon)).valignCenter())
    .text(new TextBuilder(`count${index}`).text(text).font(FONT_NAME).width('*').valignCenter().textHAlignLeft());
}

function rowsOf({ rows }: Grid, cellOf: (cell: Cell, index: number) => PanelBuilder): PanelBuilder[] {
  return rows.map((cells, row) =>
    new PanelBuilder()
      .childLayoutHorizontal()
      .height('*')
      .add(...cells.map((cell, column) => cellOf(cell, row * COLUMNS + column))),
  );
}

function inventoryLayer(grid: Grid, cellOf: (cell: Cell, index: number) => PanelBuilder): LayerBuilder {
  return new LayerBuilder()
    .childLayoutVertical()
    .padding(`${MARGIN},0`)
    .add(...rowsOf(grid, cellOf));
}

function flexLayer({ rows }: Grid): LayerBuilder {
  const sharing = (): PanelBuilder => new PanelBuilder().childLayoutFlex().flexGrow(1).flexBasis(0);
  const cellOf = ({ color, icon, count }: Cell, index: number): PanelBuilder =>
    sharing()
      .alignItems('center')
      .backgroundColor(color)
      .paddingLeft(ICON.left)
      .image(new ImageBuilder().filename('icons.png').imageMode(spriteOf(icon)))
      .text(new TextBuilder(`count${index}`).text(count).font(FONT_NAME));
  return new LayerBuilder()
    .childLayoutFlex()
    .flexDirection('column')
    .padding(`${MARGIN},0`)
    .add(
      ...rows.map((cells, row) => sharing().add(...cells.map((cell, column) => cellOf(cell, row * COLUMNS + column)))),
    );
}

function moving(panel: PanelBuilder): PanelBuilder {
  const endAlpha = `#${Math.round(255 * MOTION.endAlpha).toString(16)}`;
  return panel
    .onActiveEffect(
      new EffectBuilder('move').length(MOTION.length).effectParameters({ mode: 'toOffset', offsetY: MOTION.distance }),
    )
    .onActiveEffect(new EffectBuilder('fade').length(MOTION.length).effectParameters({ start: '#f', end: endAlpha }));
}

function plainCell(cell: Cell, index: number): PanelBuilder {
  return cellBuilder(cell, index, cell.count);
}

function slidingLayer(grid: Grid): LayerBuilder {
  const panel = new PanelBuilder().childLayoutVertical().padding(`${MARGIN},0`);
  return new LayerBuilder().childLayoutOverlay().panel(moving(panel.add(...rowsOf(grid, plainCell))));
}

function plateLayer(units: readonly Unit[], follows: boolean): LayerBuilder {
  const plates = units.map(({ name, health }, index) => {
    const bar = new PanelBuilder().childLayoutHorizontal().height(PLATE.barHeight).backgroundColor(PLATE.back);
    const plate = new PanelBuilder()
      .childLayoutVertical()
      .width(PLATE.width)
      .height(FONT.lineHeight + PLATE.barHeight)
      .text(new TextBuilder().text(name).font(FONT_NAME).textHAlignLeft())
      .panel(bar.panel(new PanelBuilder().width(health).backgroundColor(PLATE.fill)));
    if (follows) return plate.pivot('0,0').follow(`\${BIND.figures.${index}}`);
    return plate.x(`\${BIND.units.${index}.x}`).y(`\${BIND.units.${index}.y}`);
  });
  return new LayerBuilder().childLayoutAbsolute().add(...plates);
}

function boundCell(cell: Cell, index: number): PanelBuilder {
  return cellBuilder(cell, index, index % 2 ? cell.count : `\${BIND.cells.${index}.count}`);
}

/** The standard list and its standard rows, less the scrollbars and the frame that the others do not have. */
function listLayer(): LayerBuilder {
  return new LayerBuilder()
    .childLayoutVertical()
    .control(
      new ListBoxBuilder('list')
        .width(LIST.width)
        .displayItems(LIST.shownRows)
        .hideHorizontalScrollbar()
        .hideVerticalScrollbar()
        .focusable(false)
        .backgroundColor(LIST.color)
        .borderWidth(0)
        .borderRadius(0)
        .text(new TextBuilder().style('nifty-listbox-item').font(FONT_NAME).color(FONT.color)),
    );
}

function labelText(amount: number): string {
  return `Gold [color=${LABELS.color}]${amount}[/color]`;
}

function labelLayer(amounts: readonly number[]): LayerBuilder {
  const { size, lineHeight, outline } = LABELS;
  const labels = amounts.map((amount, index) =>
    new TextBuilder(`label${index}`)
      .x(placeOfLabel(index).x)
      .y(placeOfLabel(index).y)
      .font(`Inter.woff2#size=${size}&lineHeight=${lineHeight}`)
      .richText(true)
      .textOutlineWidth(outline.width)
      .textOutlineColor(outline.color)
      .text(labelText(amount)),
  );
  return new LayerBuilder().childLayoutAbsolute().add(...labels);
}

export async function createContender(): Promise<Contender> {
  const app = await createApp();
  const display = new NiftyDisplay(app, { roots: [{ 'icons.png': drawIconSheet() }], autoUpdate: false });
  const nifty = app.stage.addChild(display).getNifty();
  new ScreenBuilder('empty').build(nifty);

  const view: View = {
    update: (milliseconds) => display.update(milliseconds),
    destroy() {
      nifty.gotoScreen('empty');
      nifty.removeScreen('scene');
    },
  };
  const show = ({ width, height }: Size, layer: LayerBuilder, controller?: object): View => {
    display.resize(width, height);
    new ScreenBuilder('scene', controller).layer(layer).build(nifty);
    nifty.gotoScreen('scene');
    return view;
  };
  const showInventory = (grid: Grid, layer: LayerBuilder): Inventory => {
    const labels: (Element | undefined)[] = [];
    return {
      ...show(grid, layer),
      setCount(cell, count) {
        labels[cell] ??= nifty.getScreen('scene').findElementById(`count${cell}`);
        labels[cell]?.setText(String(count));
      },
      resize: ({ width, height }) => display.resize(width, height),
    };
  };
  return {
    renderer: app.renderer,
    stage: app.stage,
    render: () => app.render(),
    whenLoaded: () => nifty.whenLoaded(),
    inventory: (grid) => showInventory(grid, inventoryLayer(grid, plainCell)),
    flexInventory: (grid) => showInventory(grid, flexLayer(grid)),
    prepareToOpen(grid, isPacked) {
      const source = isPacked ? PACKED_FILE : { xml: flexXml(grid) };
      return () => nifty.fromXml(source, 'scene').then(() => view);
    },
    movingInventory: (grid) =>
      show(
        grid,
        inventoryLayer(grid, (cell, index) => moving(plainCell(cell, index))),
      ),
    slidingInventory: (grid) => show(grid, slidingLayer(grid)),
    plates: (units, figures) => show(SCREEN, plateLayer(units, figures !== undefined), { units, figures }),
    boundInventory: (grid) => show(grid, inventoryLayer(grid, boundCell), { cells: grid.rows.flat() }),
    labels(amounts) {
      const labels: (Element | undefined)[] = [];
      return {
        ...show(SCREEN, labelLayer(amounts)),
        setAmount(label, amount) {
          labels[label] ??= nifty.getScreen('scene').findElementById(`label${label}`);
          labels[label]?.setRichText(labelText(amount));
        },
      };
    },
    list(items) {
      show(SCREEN, listLayer());
      nifty.getScreen('scene').findNiftyControl('list', ListBox)?.addAllItems(items);
      return view;
    },
  };
}
