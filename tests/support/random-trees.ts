import fc from 'fast-check';
import {
  ControlBuilder,
  EffectBuilder,
  ImageBuilder,
  LayerBuilder,
  PanelBuilder,
  ScreenBuilder,
  TextBuilder,
} from 'pixi-nifty';
import { STANDARD, screenXml } from './ui.ts';

/** Styles and controls that random trees use: parts, parameters, nesting and a child root. */
export const HEAD = `${STANDARD}
  <resourceBundle id="menu" filename="menu"/>
  <style id="plain"><attributes backgroundColor="#123" padding="3px"/></style>
  <style id="wide" base="plain"><attributes width="70%" font="large.fnt"/>
    <effect><onActive name="border" color="#f0f"/></effect></style>
  <style id="plain#frame"><attributes childLayout="horizontal" padding="2px"/></style>
  <style id="wide#frame"><attributes childLayout="center" height="44px" backgroundColor="#456"/></style>
  <style id="wide#caption"><attributes font="large.fnt" color="#ff0"/></style>
  <controlDefinition name="tag" style="plain" caption="tag">
    <panel style="#frame" childLayout="vertical">
      <text id="#caption" style="#caption" text="[$(caption)]"/><panel id="#bar" width="$fill" height="4px" backgroundColor="#0f0"/>
    </panel>
  </controlDefinition>
  <controlDefinition name="box" childRootId="#body">
    <panel childLayout="vertical" padding="1px">
      <control id="#title" name="tag" caption="$heading"/><panel id="#body" childLayout="vertical"/>
    </panel>
  </controlDefinition>`;

const pick = (...values) => fc.constantFrom(...values);
const pixels = (max) => fc.integer({ min: 0, max }).map((value) => `${value}px`);
const percent = fc.integer({ min: 1, max: 110 }).map((value) => `${value}%`);
const size = (own) => fc.oneof(pixels(220), percent, pick('*', 'sum', 'max', `60%${own}`));
const LAYOUTS = [
  'vertical',
  'horizontal',
  'center',
  'absolute',
  'absolute-inside',
  'overlay',
  'flex',
  'flex',
  'flex',
  'grid',
  'grid',
];

export const words = fc
  .array(pick('orbit', 'AVATAR', 'a', 'shield', 'Donaudampfschiff', '${menu.play}'), { maxLength: 7 })
  .map((list) => list.join(' '));

const COMMON = {
  width: size('h'),
  height: size('w'),
  x: fc.oneof(pixels(200), percent),
  y: fc.oneof(pixels(200), percent),
  align: pick('left', 'center', 'right'),
  valign: pick('top', 'center', 'bottom'),
  padding: pick('4px', '2px,9px', '3%,1px,5px'),
  marginLeft: pixels(20),
  marginTop: pick('5px', '4%'),
  backgroundColor: pick('#f00', '#0f08', '#123456'),
  childClip: pick('true', 'false'),
  visible: pick('true', 'true', 'false'),
  enabled: pick('true', 'false'),
  renderOrder: pick('0', '3', '-1'),
  borderRadius: pixels(9),
  flexGrow: pick('0', '1'),
  flexBasis: pick('0', '40px', '30%'),
  minWidth: pick('auto', '90px', '20%'),
  maxWidth: pick('120px', '60%'),
  minHeight: pick('30px', '20%'),
  maxHeight: pick('50px'),
  marginRight: pick('auto', '6px'),
  alignSelf: pick('center', 'end', 'stretch'),
  position: pick('absolute', 'static'),
  right: pick('5px', '10%'),
  aspectRatio: pick('1', '16/9'),
  gridColumn: pick('span 2', '2', '1 / -1'),
  safeArea: pick('true'),
  style: pick('plain', 'wide'),
};

/** What may be set on each kind of element. */
export const ATTRIBUTES = {
  panel: {
    ...COMMON,
    childLayout: pick(...LAYOUTS),
    flexDirection: pick('row', 'column'),
    flexWrap: pick('wrap', 'nowrap'),
    alignItems: pick('center', 'stretch'),
    gap: pick('4px', '2%'),
    gridTemplateColumns: pick('1fr 2fr', 'auto 1fr auto', 'repeat(auto-fill, minmax(70px, 1fr))'),
  },
  text: {
    ...COMMON,
    text: words,
    wrap: pick('true', 'true', 'false'),
    font: pick('small.fnt', 'large.fnt', 'NovaSquare.woff2#size=15'),
  },
  image: { ...COMMON, filename: pick('icon.png', 'wide.png'), imageMode: pick('normal', 'sprite:8,8,1') },
  tag: { ...COMMON, caption: words, fill: percent },
  box: { ...COMMON, heading: words },
  button: { ...COMMON, style: pick('nifty-button'), label: words },
  label: { ...COMMON, text: words, wrap: pick('true', 'false') },
};

function someOf(attributes, always = []) {
  const names = Object.keys(attributes);
  return fc
    .subarray(names, { maxLength: 4 })
    .chain((chosen) => fc.record(Object.fromEntries([...always, ...chosen].map((name) => [name, attributes[name]]))));
}

export function treeOfDepth(depth) {
  const node = (kind, always, children = fc.constant([])) =>
    fc.record({
      kind: fc.constant(kind),
      attributes: someOf(ATTRIBUTES[kind], always),
      children,
      bar: pick(false, false, true),
    });
  const leaves = [
    node('text', ['text', 'wrap']),
    node('image', ['filename']),
    node('tag'),
    node('button', ['label']),
    node('label', ['text']),
  ];
  if (depth === 0) return fc.oneof(...leaves);
  const children = fc.array(treeOfDepth(depth - 1), { maxLength: 4 });
  return fc.oneof(
    { arbitrary: node('panel', ['childLayout'], children), weight: 6 },
    node('box', [], children),
    ...leaves,
  );
}

/** A plain copy in which every node has an id of its own. */
export function withIds(node, counter = { next: 0 }) {
  const id = `e${counter.next++}`;
  return {
    ...node,
    id,
    attributes: { ...node.attributes },
    children: node.children.map((child) => withIds(child, counter)),
  };
}

const TAGS = { panel: PanelBuilder, text: TextBuilder, image: ImageBuilder };

function toXml({ kind, id, attributes, children, bar }) {
  const tag = TAGS[kind] ? kind : 'control';
  const pairs = Object.entries({ id, ...(!TAGS[kind] && { name: kind }), ...attributes }).map(
    ([name, value]) => `${name}="${value}"`,
  );
  const effect = bar ? '<effect><onActive name="colorBar" color="#00f4" post="true"/></effect>' : '';
  return `<${tag} ${pairs.join(' ')}>${effect}${children.map(toXml).join('')}</${tag}>`;
}

/** Goes through the builders' named methods wherever there is one. */
export function toBuilder({ kind, id, attributes, children, bar }) {
  const builder = TAGS[kind] ? new TAGS[kind](id) : new ControlBuilder(id, kind);
  for (const [name, value] of Object.entries(attributes)) {
    if (builder[name]) builder[name](value);
    else builder.parameter(name, value);
  }
  if (bar) builder.onActiveEffect(new EffectBuilder('colorBar').effectParameter('color', '#00f4').post());
  return builder.add(...children.map(toBuilder));
}

export function xmlScreen(nodes) {
  return screenXml(nodes.map(toXml).join(''), { head: HEAD });
}

export function builderScreen(nodes) {
  return new ScreenBuilder('start').layer(new LayerBuilder('layer').childLayoutVertical().add(...nodes.map(toBuilder)));
}

/** The layout and the frame, without what only says where an element was written. */
export function appearance(ui) {
  const strip = ({ source, isPart, focused, children, ...rest }) => ({ ...rest, children: children.map(strip) });
  return { layout: ui.layout().map(strip), paint: ui.paint() };
}
