// Apart from the contender, because the build needs it too.
import { type Cell, FONT, type Grid, ICON, MARGIN, PLATE } from '../content.js';

export const FONT_NAME = `Inter.woff2#size=${FONT.size}&lineHeight=${FONT.lineHeight}`;

const FONT_IN_XML = FONT_NAME.replace('&', '&amp;');

export function spriteOf(icon: number): string {
  return `sprite:${ICON.size},${ICON.size},${icon}`;
}

export function flexXml({ rows }: Grid): string {
  const cellOf = ({ color, icon, count }: Cell): string =>
    `<panel style="cell" backgroundColor="${color}"><image filename="icons.png" imageMode="${spriteOf(icon)}"/><text style="count" text="${count}"/></panel>`;
  return `<nifty>
    <style id="row"><attributes childLayout="flex" flexGrow="1" flexBasis="0"/></style>
    <style id="cell" base="row"><attributes alignItems="center" paddingLeft="${ICON.left}"/></style>
    <style id="count"><attributes font="${FONT_IN_XML}"/></style>
    <screen id="scene"><layer childLayout="flex" flexDirection="column" padding="${MARGIN},0">
      ${rows.map((cells) => `<panel style="row">${cells.map(cellOf).join('\n')}</panel>`).join('\n')}
    </layer></screen>
  </nifty>`;
}

export function platesXml(follows: boolean): string {
  const place = follows ? 'pivot="0,0" follow="${= figures[SELF.index]}"' : 'x="${= unit.x}" y="${= unit.y}"';
  return `<nifty><screen id="scene" controller="Plates"><layer childLayout="absolute">
    <repeat each="\${= units}" as="unit">
      <panel childLayout="vertical" width="${PLATE.width}" height="${FONT.lineHeight + PLATE.barHeight}" ${place}>
        <text text="\${= unit.name}" font="${FONT_IN_XML}" textHAlign="left"/>
        <panel childLayout="horizontal" width="100%" height="${PLATE.barHeight}" backgroundColor="${PLATE.back}">
          <panel width="\${= unit.health}" backgroundColor="${PLATE.fill}"/>
        </panel>
      </panel>
    </repeat>
  </layer></screen></nifty>`;
}
