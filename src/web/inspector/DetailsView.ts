import type { Place } from '../../base/diagnostics/Diagnostics.js';
import type { Sides } from '../../base/values/size.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { inset, marginOf, paddingOf } from './box-model.js';
import { button, create } from './dom.js';
import { expressionValuesOf, whensOf } from './logic.js';
import { type GivenAttribute, type Origin, originsOf } from './origins.js';
import { titleOf } from './TreeView.js';

const LONGEST_TAG = 300;

function ring(name: string, sides: Sides<number>, inside: HTMLElement): HTMLElement {
  const figures = sides.map((side) => create('span', side ? '' : 'faint', String(side)));
  return create('div', `ring ${name}`, ...figures, create('small', '', name), inside);
}

function boxModel(node: UiNode): HTMLElement {
  const padding = paddingOf(node);
  const { width, height } = inset(node, padding);
  const content = create('div', 'inner', `${width} × ${height}`);
  return ring('margin', marginOf(node), ring('padding', padding, content));
}

function attributeRow({ name, value, written, isOverridden }: GivenAttribute): HTMLElement {
  const swatch = /color$/i.test(name) && /^#[\da-f]+$/i.test(value) && create('span', 'swatch');
  if (swatch) swatch.style.backgroundColor = value;
  const shown = create('span', 'value', swatch, value, written && create('span', 'written', written));
  return create('div', isOverridden ? 'attribute overridden' : 'attribute', create('span', 'name', name), shown);
}

function logicSections(node: UiNode): HTMLElement[] {
  const row = (text: string, value: string, kind = ''): HTMLElement =>
    create('div', `logic ${kind}`, create('span', 'name', text), create('span', 'value', value));
  const groups = {
    Expressions: expressionValuesOf(node).map(({ text, value }) => row(text, value)),
    When: whensOf(node).map(({ test, holds }) =>
      row(test, holds ? 'holds' : 'does not hold', holds ? 'holds' : 'idle'),
    ),
  };
  return Object.entries(groups).flatMap(([title, rows]) =>
    rows.length > 0 ? create('section', '', create('h3', '', title), ...rows) : [],
  );
}

/** One element's source line, box and attributes. */
export class DetailsView {
  readonly pane = create('div', 'details');
  private drawn: string | undefined;

  constructor(private readonly onOpenSource: ((place: Place) => void) | undefined) {}

  /** Touches the DOM only if something has changed, so that text can be selected. */
  update(node: UiNode | undefined): void {
    const parts = node ? this.describe(node) : [create('p', 'hint', 'Pick an element, or choose one in the tree.')];
    const drawn = parts.map(({ textContent }) => textContent).join();
    if (drawn !== this.drawn) this.pane.replaceChildren(...parts);
    this.drawn = drawn;
  }

  private describe(node: UiNode): HTMLElement[] {
    const { source, x, y, width, height } = node;
    const summary = create(
      'section',
      '',
      create('h2', '', create('span', 'title', ...titleOf(node)), this.link(source)),
      create('code', '', startTagOf(node)),
      create('p', 'size', create('b', '', `${width} × ${height}`), ` at ${x}, ${y}`),
      boxModel(node),
    );
    return [summary, ...logicSections(node), ...originsOf(node).map((origin) => this.originSection(origin))];
  }

  private originSection({ title, place, attributes }: Origin): HTMLElement {
    return create('section', '', create('h3', '', title, this.link(place)), ...attributes.map(attributeRow));
  }

  private link(place: Place | undefined): HTMLElement | undefined {
    if (!place) return undefined;
    const { onOpenSource } = this;
    const { file, line, column } = place;
    const label = `${file.slice(file.lastIndexOf('/') + 1)}:${line}`;
    const link = onOpenSource
      ? button('place', () => onOpenSource({ file, line, column }), label)
      : create('span', 'place', label);
    link.title = `${file}:${line}:${column}`;
    return link;
  }
}

/** As its line has it. A packed file has lost its text, so there the tag is written anew. */
function startTagOf({ source, scope: { definition } }: UiNode): string {
  if (!source) return 'Made by a builder';
  const line = source.text?.text.split('\n', source.line).at(-1);
  const attributes = Object.entries(definition.attributes).map(([name, value]) => ` ${name}="${value}"`);
  return (line?.slice(source.column - 1) ?? `<${definition.tag}${attributes.join('')}>`).slice(0, LONGEST_TAG);
}
