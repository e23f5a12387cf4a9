import { expect, test } from 'vitest';
import { pixelsOf, useHarness } from '../../support/browser.ts';
import { open, screenXml } from '../../support/ui.ts';

const openPage = useHarness();

const EVERY_OP = `
  <panel x="0" y="0" width="100%" height="100%" backgroundColor="#203040"/>
  <panel x="10" y="10" width="110" height="60" backgroundColor="#36c" borderRadius="14" borderWidth="3" borderColor="#fc0" shadowColor="#0ff" shadowBlur="10"/>
  <panel x="140" y="10" width="90" height="60" backgroundColor="#fff8" borderRadius="8" shadowColor="#000" shadowOffsetX="6" shadowOffsetY="8"/>
  <panel x="250" y="10" width="140" height="60">
    <effect><onActive name="gradient" direction="horizontal">
      <value offset="0%" color="#f00"/>
      <value offset="100%" color="#0f04"/></onActive></effect></panel>
  <image x="10" y="90" width="48" height="48" filename="icon.png" color="#ff8c" filter="false"/>
  <image x="70" y="90" width="110" height="60" filename="frame.png" imageMode="resize:8,14,8,6,8,14,8,16,8,14,8,8"/>
  <image x="190" y="90" width="60" height="60" filename="nifty-icons/check.svg" color="#f80"/>
  <panel x="260" y="90" width="80" height="60" childClip="true" childLayout="center" backgroundColor="#555">
    <panel width="70" height="50" childLayout="center" childClip="true" backgroundColor="#c3c">
    <effect><onActive name="rotate" end="30"/></effect><text text="Turned and cut off"/></panel></panel>
  <panel x="325" y="80" width="30" height="40" backgroundColor="#0f0">
    <effect><onActive name="blendMode" blendMode="multiply"/></effect></panel>
  <panel x="325" y="125" width="30" height="40" backgroundColor="#080">
    <effect><onActive name="blendMode" blendMode="add"/></effect></panel>
  <text x="10" y="165" font="large.fnt" text="Bitmap \\#f44#red AV"/>
  <text x="10" y="205" font="NovaSquare.woff2#size=28" text="Vector \\#4f4#green AV"/>
  <text x="290" y="205" text="Scaled">
    <effect><onActive name="textSize" endSize="1.7"/></effect></text>
  <text x="10" y="250" font="Inter.woff2#size=24" richText="true" textOutlineWidth="2" textOutlineColor="#c30"
    textShadowColor="#0ff" textShadowBlur="6" textShadowOffsetY="3"
    text="[b]Rich[/b] [i][u]and[/u][/i] [color=#ff0][size=32]big[/size][/color] [img=icon.png] [font=large.fnt]edged[/font]"/>
`;

const BLOCK = 10;

/** The mean colour of a block, which evens out how edges are smoothed. */
function meanOf(pixels, left, top) {
  const sum = [0, 0, 0];
  for (let at = 0; at < BLOCK ** 2; at++) {
    const pixel = pixels.at(left + (at % BLOCK), top + Math.floor(at / BLOCK));
    for (const channel of sum.keys()) sum[channel] += pixel[channel] / BLOCK ** 2;
  }
  return sum;
}

test('the headless PNG looks like what Pixi draws', async () => {
  const xml = screenXml(EVERY_OP, { layout: 'absolute' });
  const [page, ui] = await Promise.all([openPage(xml), open({ xml })]);
  const [real, headless] = await Promise.all([pixelsOf(await page.screenshot()), pixelsOf(await ui.png())]);
  const different = [];
  for (let y = 0; y < real.height; y += BLOCK) {
    for (let x = 0; x < real.width; x += BLOCK) {
      const mean = meanOf(headless, x, y);
      if (meanOf(real, x, y).some((value, channel) => Math.abs(value - mean[channel]) > 20)) different.push([x, y]);
    }
  }
  expect(different).toEqual([]);
});
