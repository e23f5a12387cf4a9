// One screen for each part whose cost depends on a size. `n` is that size.

export interface Part {
  readonly size: number;
  /** What is in the layer. The controller has `items`, `n` of them, and `tick`, which rises in every frame. */
  markup(n: number): string;
}

const each = (row: string): string => `<repeat each="\${= items}" as="item">${row}</repeat>`;
const inside = (layout: string, row: string): string => `<panel ${layout}>${each(row)}</panel>`;
const list = (attributes: string, row: string): string =>
  `<control name="listBox" items="\${= items}" width="600" height="400" ${attributes}>${row}</control>`;

const ABSOLUTE = 'childLayout="absolute"';
const WRAPPING = 'childLayout="flex" flexWrap="wrap"';
const BOX = 'width="20" height="20" backgroundColor="#fff"';
const NAME = 'text="${= item.name}"';

export const PARTS: Readonly<Record<string, Part>> = {
  flex: { size: 500, markup: () => inside(WRAPPING, `<text ${NAME}/>`) },
  grid: {
    size: 500,
    markup: () => inside('childLayout="grid" gridTemplateColumns="repeat(20, 1fr)"', `<text ${NAME}/>`),
  },
  expressions: {
    size: 500,
    markup: () => inside(WRAPPING, `<panel ${BOX} opacity="\${= (tick + item.x) % 10 / 10}"/>`),
  },
  conditions: {
    size: 500,
    markup: () => inside(WRAPPING, `<if test="\${= (tick + item.x) % 10}"><panel ${BOX}/></if>`),
  },
  transitions: {
    size: 500,
    markup: () =>
      inside(WRAPPING, `<panel ${BOX} transition="scale 100"><when test="\${= tick % 4}" scale="2"/></panel>`),
  },
  'rich text': {
    size: 500,
    markup: (n) =>
      `<text richText="true" wrap="true" width="600" text="${'[color=#fc3]gold[/color] and '.repeat(n)}"/>`,
  },
  'bound positions': { size: 500, markup: () => inside(ABSOLUTE, `<panel ${BOX} x="\${= item.x + tick}" y="0"/>`) },
  follow: { size: 500, markup: () => inside(ABSOLUTE, `<panel ${BOX} follow="\${= item}"/>`) },
  tooltips: { size: 500, markup: () => inside(WRAPPING, `<panel ${BOX}><tooltip><text ${NAME}/></tooltip></panel>`) },
  payloads: {
    size: 500,
    markup: () =>
      inside(
        WRAPPING,
        `<control name="droppable" ${BOX} accepts="\${= PAYLOAD != item}"><control name="draggable" payload="\${= item}"/></control>`,
      ),
  },
  'virtual grid': { size: 10_000, markup: () => list('columns="auto"', `<text ${NAME} width="60" height="20"/>`) },
  'measured rows': { size: 10_000, markup: () => list('rowHeight="auto"', `<text ${NAME} wrap="true"/>`) },
};
