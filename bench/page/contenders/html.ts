// HTML and CSS over the game's canvas, with no framework.
import fontUrl from '@fontsource/inter/files/inter-latin-400-normal.woff2?url';
import { type Container, Point } from 'pixi.js';
import type { Contender, Inventory, Labels, List, View } from '../Contender.js';
import {
  drawIconSheet,
  FONT,
  type Grid,
  ICON,
  LABELS,
  LIST,
  MARGIN,
  PLATE,
  placeOfLabel,
  poseAfter,
  type Size,
  type Unit,
} from '../content.js';
import { createApp } from '../create-app.js';

function styleSheet(): string {
  const { size, left } = ICON;
  return `
    .ui { position: absolute; left: 0; top: 0; box-sizing: border-box; font: ${FONT.size}px/${FONT.lineHeight}px Inter; color: ${FONT.color} }
    .inventory { display: flex; flex-direction: column; padding: ${MARGIN}px 0 }
    .row, .cell { display: flex; flex: 1 1 0; min-width: 0; min-height: 0 }
    .cell { align-items: center }
    .icon { flex: none; width: ${size}px; height: ${size}px; margin-left: ${left}px; background-image: url(${drawIconSheet()}) }
    .label { position: absolute; white-space: pre; font: ${LABELS.size}px/${LABELS.lineHeight}px Inter; -webkit-text-stroke: ${2 * LABELS.outline.width}px ${LABELS.outline.color}; paint-order: stroke; text-rendering: geometricPrecision }
    .label span { color: ${LABELS.color} }
    .plate { position: absolute; width: ${PLATE.width}px; white-space: pre; will-change: transform }
    .bar { height: ${PLATE.barHeight}px; background: ${PLATE.back} }
    .bar div { height: 100%; background: ${PLATE.fill} }
    .list { width: ${LIST.width}px; height: ${LIST.shownRows * LIST.rowHeight}px; overflow: auto; scrollbar-width: none; background: ${LIST.color} }
    .item { position: absolute; top: 0; left: ${LIST.padding}px; padding-top: ${Math.floor((LIST.rowHeight - FONT.lineHeight) / 2)}px }`;
}

function markupOf({ rows }: Grid): string {
  const cells = (row: Grid['rows'][number]): string[] =>
    row.map(
      ({ color, icon, count }) =>
        `<div class="cell" style="background:${color}"><div class="icon" style="background-position:${-icon * ICON.size}px 0"></div><span>${count}</span></div>`,
    );
  return rows.map((row) => `<div class="row">${cells(row).join('')}</div>`).join('');
}

function append(className: string, markup: string): HTMLElement {
  return document.body.appendChild(Object.assign(document.createElement('div'), { className, innerHTML: markup }));
}

function showInventory(grid: Grid, markup = markupOf(grid)): Inventory & { readonly root: HTMLElement } {
  const root = append('ui inventory', markup);
  const resize = ({ width, height }: Size): void => {
    root.style.cssText = `width:${width}px;height:${height}px`;
  };
  let labels: Text[] | undefined;
  resize(grid);
  return {
    root,
    resize,
    setCount(cell, count) {
      labels ??= [...root.querySelectorAll('span')].map(({ firstChild }) => firstChild as Text);
      (labels[cell] as Text).data = String(count);
    },
    destroy: () => root.remove(),
  };
}

/** From the game's loop, as the others are, since a CSS animation cannot be held to the same frames. */
function showMoving(grid: Grid, movesWhole: boolean): View {
  const { root, destroy } = showInventory(grid);
  const movers = movesWhole ? [root] : [...root.querySelectorAll<HTMLElement>('.cell')];
  if (movesWhole) root.style.willChange = 'transform, opacity';
  let elapsed = 0;
  const update = (milliseconds: number): void => {
    elapsed += milliseconds;
    const { y, alpha } = poseAfter(elapsed);
    for (const { style } of movers) {
      style.transform = `translateY(${y}px)`;
      style.opacity = String(alpha);
    }
  };
  return { update, destroy };
}

function showPlates(units: readonly Unit[], figures?: readonly Container[]): View {
  const markup = units.map(
    ({ name, health }) =>
      `<div class="plate">${name}<div class="bar"><div style="width:${health}px"></div></div></div>`,
  );
  const root = append('ui', markup.join(''));
  const plates = [...root.querySelectorAll<HTMLElement>('.plate')];
  const point = new Point();
  const update = (): void =>
    plates.forEach(({ style }, index) => {
      const { x, y } = figures?.[index]?.getGlobalPosition(point) ?? (units[index] as Unit);
      style.transform = `translate(${x}px, ${y}px)`;
    });
  return { update, destroy: () => root.remove() };
}

function showBound(grid: Grid): View {
  const { setCount, destroy } = showInventory(grid);
  const bindings = grid.rows.flat().flatMap((cell, index) => (index % 2 ? [] : [{ cell, index, shown: cell.count }]));
  const update = (): void => {
    for (const binding of bindings) {
      if (binding.shown === binding.cell.count) continue;
      binding.shown = binding.cell.count;
      setCount(binding.index, binding.shown);
    }
  };
  return { update, destroy };
}

/** It recycles its rows, as any long list on the web does. */
function showList(items: readonly string[]): List {
  const { rowHeight, shownRows } = LIST;
  const root = append(
    'ui list',
    `<div style="height:${items.length * rowHeight}px"></div>${'<div class="item"></div>'.repeat(shownRows + 1)}`,
  );
  const rows = [...root.querySelectorAll<HTMLElement>('.item')].map((element) => ({ element, item: -1 }));
  let offset = 0;
  const fill = (): void => {
    const first = Math.floor(offset / rowHeight);
    for (let item = first; item < first + rows.length; item++) {
      const row = rows[item % rows.length] as (typeof rows)[number];
      if (row.item === item) continue;
      row.item = item;
      row.element.textContent = items[item] ?? '';
      row.element.style.transform = `translateY(${item * rowHeight}px)`;
    }
  };
  fill();
  return {
    scrollBy(pixels) {
      offset += pixels;
      root.scrollTop = offset;
      fill();
    },
    destroy: () => root.remove(),
  };
}

function showLabels(amounts: readonly number[]): Labels {
  const markup = amounts.map((amount, index) => {
    const { x, y } = placeOfLabel(index);
    return `<div class="label" style="left:${x}px;top:${y}px">Gold <span>${amount}</span></div>`;
  });
  const root = append('ui', markup.join(''));
  const texts = [...root.querySelectorAll('span')].map(({ firstChild }) => firstChild as Text);
  return {
    setAmount(label, amount) {
      (texts[label] as Text).data = String(amount);
    },
    destroy: () => root.remove(),
  };
}

export async function createContender(): Promise<Contender> {
  const [app, font] = await Promise.all([createApp(), new FontFace('Inter', `url(${fontUrl})`).load()]);
  document.fonts.add(font);
  document.head.append(Object.assign(document.createElement('style'), { textContent: styleSheet() }));
  return {
    renderer: app.renderer,
    stage: app.stage,
    render: () => app.render(),
    inventory: (grid) => showInventory(grid),
    flexInventory: (grid) => showInventory(grid),
    prepareToOpen(grid) {
      const markup = markupOf(grid);
      return async () => showInventory(grid, markup);
    },
    movingInventory: (grid) => showMoving(grid, false),
    slidingInventory: (grid) => showMoving(grid, true),
    plates: showPlates,
    boundInventory: showBound,
    list: showList,
    labels: showLabels,
  };
}
