// Pixi's two ways to give one text two colours.
import fontUrl from '@fontsource/inter/files/inter-latin-400-normal.woff2?url';
import { type Application, Assets, Container, HTMLText, HTMLTextStyle, Text, TextStyle } from 'pixi.js';
import type { Contender } from '../Contender.js';
import { FONT, LABELS, placeOfLabel } from '../content.js';

const { size, lineHeight, color, outline } = LABELS;
const STYLE = {
  fontFamily: 'InterLabels',
  fontSize: size,
  lineHeight,
  fill: FONT.color,
  tagStyles: { amount: { fill: color } },
} as const;

function textOf(amount: number): string {
  return `Gold <amount>${amount}</amount>`;
}

export async function pixiLabels({ stage }: Application, kind: 'tagged' | 'html'): Promise<Contender['labels']> {
  // HTMLText embeds only the fonts that came through Assets.
  await Assets.load({ src: fontUrl, parser: 'web-font', data: { family: STYLE.fontFamily } });
  const width = 2 * outline.width;
  const cssOverrides = [`-webkit-text-stroke: ${width}px ${outline.color}`, 'paint-order: stroke'];
  const style =
    kind === 'html'
      ? new HTMLTextStyle({ ...STYLE, cssOverrides, padding: outline.width })
      : new TextStyle({ ...STYLE, stroke: { width, color: outline.color, join: 'round' } });
  const create = (text: string): HTMLText | Text =>
    style instanceof HTMLTextStyle ? new HTMLText({ text, style }) : new Text({ text, style });
  // Text counts its outline as part of its box and of its line.
  const shift = kind === 'html' ? 0 : -outline.width;
  return (amounts) => {
    const root = stage.addChild(new Container({ x: shift, y: 2 * shift }));
    const labels = amounts.map((amount, index) =>
      Object.assign(root.addChild(create(textOf(amount))), placeOfLabel(index)),
    );
    return {
      setAmount(label, amount) {
        (labels[label] as HTMLText | Text).text = textOf(amount);
      },
      destroy: () => root.destroy({ children: true }),
    };
  };
}
