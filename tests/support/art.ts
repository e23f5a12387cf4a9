import { screenXml } from './ui.ts';

const CELL = 100;
const COLUMNS = 8;
export const ART_SIZE = { width: CELL * COLUMNS, height: CELL * 4 };

const BLUE = ['backgroundColor="#39f"', 'background:#39f'];
const CHILD = [
  '<panel x="30" y="-10" width="50" height="30" backgroundColor="#fc0"/>',
  '<div style="left:30px;top:-10px;width:50px;height:30px;background:#fc0"></div>',
];
const picture = (file, fit = 'fill') => [
  `filename="${file}" imageFit="${fit}"`,
  `background:url(${file}) center/${fit === 'fill' ? '100% 100%' : fit} no-repeat`,
];
const gradient = (ours, theirs) => [`backgroundGradient="${ours}"`, `background:${theirs}`];
const fill = (amount, direction, css) => [`fillAmount="${amount}" fillDirection="${direction}"`, css];
const pie = (degrees) => {
  const points = [0, 0.25, 0.5, 0.75, 1].map((share) => (share * degrees * Math.PI) / 180);
  return `clip-path:polygon(50% 50%,${points.map((at) => `${30 + 99 * Math.sin(at)}px ${25 - 99 * Math.cos(at)}px`)})`;
};
const turned = (degrees) => [`rotation="${degrees}"`, `rotate:${degrees}deg`];
const ROUND = ['borderRadius="18"', 'border-radius:18px'];
const ROUND_CLIP = ['childClip="rounded"', 'overflow:hidden'];

/** A box of 60 by 50 for each name, as pairs of our markup and the CSS that means the same. */
const CASES = {
  opacity: [BLUE, ['opacity="0.4"', 'opacity:0.4']],
  rotation: [BLUE, turned(20), CHILD],
  'slight rotation': [BLUE, turned(3)],
  'turned image': [picture('wide.png'), turned(-25)],
  'turned gradient': [gradient('linear(90, #f00, #ff0)', 'linear-gradient(90deg,#f00,#ff0)'), turned(10)],
  'turned clip': [BLUE, turned(12), ['childClip="true"', 'overflow:hidden'], CHILD],
  'turned shape': [BLUE, ROUND, turned(33)],
  pivot: [BLUE, turned(15), ['pivot="0%,100%"', 'transform-origin:0 100%']],
  scale: [BLUE, ['scale="0.8"', 'scale:0.8'], CHILD],
  offset: [BLUE, ['offsetX="-10" offsetY="20%"', 'translate:-10px 20%'], CHILD],
  grayscale: [BLUE, ['grayscale="1"', 'filter:grayscale(1)'], CHILD],
  'half gray image': [picture('wide.png'), ['grayscale="0.5"', 'filter:grayscale(0.5)']],
  add: [BLUE, ['blendMode="add"', 'mix-blend-mode:plus-lighter']],
  multiply: [BLUE, ROUND, ['blendMode="multiply"', 'mix-blend-mode:multiply']],
  linear: [gradient('linear(90, #f00, #00f 80%)', 'linear-gradient(90deg,#f00,#00f 80%)')],
  slanted: [gradient('linear(30, #f00, #0f00, #00f)', 'linear-gradient(30deg,#f00,#0f00,#00f)'), ROUND],
  'hard stop': [gradient('linear(180, #f00 50%, #00f 50%)', 'linear-gradient(180deg,#f00 50%,#00f 50%)')],
  radial: [gradient('radial(#fff, #0000)', 'radial-gradient(#fff,#0000)')],
  right: [BLUE, ROUND, fill(0.4, 'right', 'clip-path:inset(0 60% 0 0)')],
  left: [picture('wide.png'), fill(0.4, 'left', 'clip-path:inset(0 0 0 60%)')],
  up: [
    gradient('linear(0, #f00, #ff0)', 'linear-gradient(0deg,#f00,#ff0)'),
    fill(0.6, 'up', 'clip-path:inset(40% 0 0)'),
  ],
  down: [BLUE, fill(0.3, 'down', 'clip-path:inset(0 0 70%)')],
  clockwise: [BLUE, fill(0.3, 'clockwise', pie(108))],
  'half a turn': [BLUE, fill(0.5, 'clockwise', pie(180))],
  counterclockwise: [picture('wide.png'), fill(0.85, 'counterclockwise', pie(-306))],
  'turned fill': [BLUE, turned(20), fill(0.5, 'right', 'clip-path:inset(0 50% 0 0)')],
  'rounded children': [BLUE, ROUND, ROUND_CLIP, CHILD],
  'rounded image': [picture('wide.png'), ROUND, ROUND_CLIP],
  'rounded and turned': [BLUE, ROUND, ROUND_CLIP, turned(-20), CHILD],
  contain: [picture('frame.png', 'contain')],
  cover: [picture('wide.png', 'cover')],
  'turned nine-slice': [
    [
      'filename="frame.png" imageMode="resize:8,14,8,8,8,14,8,14,8,14,8,8"',
      'box-sizing:border-box;border:8px solid;border-image:url(frame.png) 8 fill',
    ],
    turned(17),
  ],
};

export const ART = Object.entries(CASES).map(([name, pairs], index) => {
  const cell = { x: CELL * (index % COLUMNS), y: CELL * Math.floor(index / COLUMNS), width: CELL, height: CELL };
  const own = pairs.filter((pair) => pair !== CHILD);
  const [child, childHtml] = pairs.includes(CHILD) ? CHILD : ['', ''];
  const [x, y] = [cell.x + 20, cell.y + 25];
  const attributes = own.map(([ours]) => ours).join(' ');
  const tag = attributes.includes('filename') ? 'image' : 'panel';
  return {
    name,
    cell,
    xml: `<${tag} x="${x}" y="${y}" width="60" height="50" childLayout="absolute" ${attributes}>${child}</${tag}>`,
    html: `<div style="left:${x}px;top:${y}px;width:60px;height:50px;${own.map(([, css]) => css).join(';')}">${childHtml}</div>`,
  };
});

export const artXml = (cases = ART) =>
  screenXml(
    `<panel x="0" y="0" width="100%" height="100%" backgroundColor="#543"/>${cases.map(({ xml }) => xml).join('')}`,
    { layout: 'absolute' },
  );

export const ART_HTML = `<style>div { position: absolute }</style>
  <div style="inset:0;background:#543"></div>${ART.map(({ html }) => html).join('')}`;
