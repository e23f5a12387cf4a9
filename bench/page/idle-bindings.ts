// What it costs to find that nothing has changed: paths against expressions, in ours alone.
import { NiftyDisplay } from 'pixi-nifty/pixi';
import { BINDING_COUNT, type BindingTimes } from '../protocol.js';
import { FRAME_MS } from './content.js';
import { createApp } from './create-app.js';

const [ROUNDS, FRAMES] = [15, 100];

/** In turn: a comparison, arithmetic, a choice, a formatted number and a method. */
const EXPRESSIONS = [
  'gold ge item.price',
  'item.price * 2 + 1',
  "item.stock gt 0 ? item.name : 'sold out'",
  'number(item.price)',
  'priceOf(item)',
];

function screenOf(id: string, values: readonly string[]): string {
  return `<screen id="${id}" controller="shop"><layer childLayout="absolute">
    <repeat each="\${BIND.wares}">${values.map((value) => `<panel accessibleName="${value}"/>`).join('')}</repeat>
  </layer></screen>`;
}

export async function timeIdleBindings(): Promise<BindingTimes> {
  const wares = Array.from({ length: BINDING_COUNT / EXPRESSIONS.length }, (_, price) => ({
    name: `Ware ${price}`,
    price,
    stock: price % 3,
  }));
  const shop = { gold: 500, wares, priceOf: ({ price }: (typeof wares)[number]): number => price };
  const display = new NiftyDisplay(await createApp(), { autoUpdate: false, controllers: { shop } });
  const nifty = display.getNifty();
  const paths = ['gold', 'item.price', 'item.stock', 'item.name', 'item.price'].map((path) => `\${BIND.${path}}`);
  const expressions = EXPRESSIONS.map((source) => `\${= ${source}}`);
  await nifty.addXml({ xml: `<nifty>${screenOf('paths', paths)}${screenOf('expressions', expressions)}</nifty>` });

  const times: Record<keyof BindingTimes, number[]> = { paths: [], expressions: [] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const id of ['paths', 'expressions'] as const) {
      nifty.gotoScreen(id);
      display.update(FRAME_MS);
      const start = performance.now();
      for (let frame = 0; frame < FRAMES; frame++) display.update(FRAME_MS);
      times[id].push((performance.now() - start) / FRAMES);
    }
  }
  const median = (values: number[]): number => values.toSorted((a, b) => a - b)[ROUNDS >> 1] as number;
  return { paths: median(times.paths), expressions: median(times.expressions) };
}
