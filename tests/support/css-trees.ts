// Random flex and grid trees that can be written both as markup and as HTML.
import fc from 'fast-check';

const pick = (...values) => fc.constantFrom(...values);
const px = (min, max) => fc.integer({ min, max }).map((value) => `${value}px`);
const percent = fc.integer({ min: 5, max: 60 }).map((value) => `${value}%`);
const place = pick('stretch', 'start', 'center', 'end', 'flex-start', 'flex-end');
const spread = fc.oneof(place, pick('space-between', 'space-around', 'space-evenly'));

/** Up to `most` of the attributes, and all of `always`. */
function some(attributes, most, always = {}) {
  return fc
    .subarray(Object.keys(attributes), { maxLength: most })
    .chain((names) => fc.record({ ...Object.fromEntries(names.map((name) => [name, attributes[name]])), ...always }));
}

const track = fc.oneof(
  px(10, 90),
  percent,
  pick('1fr', '2fr', '0.4fr', 'auto', 'auto', 'min-content', 'max-content'),
  fc
    .tuple(pick('0px', '30px', 'auto', '10%'), pick('1fr', '80px', 'auto'))
    .map(([min, max]) => `minmax(${min}, ${max})`),
);
const tracks = fc.array(track, { minLength: 1, maxLength: 3 }).map((list) => list.join(' '));
const template = fc.oneof(
  { arbitrary: tracks, weight: 4 },
  tracks.map((list) => `repeat(2, ${list})`),
  fc
    .tuple(pick('', '25px '), pick('auto-fill', 'auto-fit'), pick('60px', 'minmax(70px, 1fr)', '30px 50px'))
    .map(([before, count, list]) => `${before}repeat(${count}, ${list})`),
);
const lines = pick('1', '2', '4', '-1', '-5', 'span 2', 'span 3', '1 / -1', '2 / span 2', '3 / 1', 'span 2 / 2');

const CONTAINERS = {
  grid: {
    gridTemplateColumns: template,
    gridTemplateRows: template,
    gridAutoColumns: tracks,
    gridAutoRows: tracks,
    gridAutoFlow: pick('column', 'row dense', 'column dense'),
    gap: px(0, 12),
    padding: px(0, 12),
    justifyItems: place,
    alignItems: place,
    justifyContent: spread,
    alignContent: spread,
  },
  flex: {
    flexDirection: pick('column', 'row-reverse', 'column-reverse'),
    flexWrap: pick('wrap', 'wrap-reverse'),
    gap: px(0, 12),
    padding: px(0, 12),
    alignItems: place,
    justifyContent: spread,
    alignContent: spread,
  },
};

const SIZED = {
  width: fc.oneof(px(25, 140), percent),
  height: px(25, 90),
  marginLeft: fc.oneof(px(0, 15), pick('auto')),
  marginRight: fc.oneof(px(0, 15), pick('auto')),
  marginTop: px(0, 15),
  alignSelf: place,
};

const CHILDREN = {
  grid: {
    ...SIZED,
    height: fc.oneof(px(25, 90), percent),
    marginTop: fc.oneof(px(0, 15), pick('auto', '5%')),
    gridColumn: lines,
    gridRow: lines,
    justifySelf: place,
    minWidth: px(0, 90),
    maxWidth: px(25, 120),
    minHeight: px(0, 60),
    maxHeight: px(25, 70),
  },
  flex: { ...SIZED, width: px(25, 140), marginTop: fc.oneof(px(0, 15), pick('auto')), flexGrow: pick('1', '2') },
};

/** `content` is the size of what a leaf holds. */
function nodeIn(parent, layouts, depth) {
  const leaf = fc.record({
    attributes: some(CHILDREN[parent], 3),
    content: fc.tuple(fc.integer({ min: 1, max: 70 }), fc.integer({ min: 1, max: 40 })),
  });
  if (depth === 0) return leaf;
  return fc.oneof(leaf, ...layouts.map((layout) => container(layout, some(CHILDREN[parent], 3), layouts, depth - 1)));
}

/** With no template, Chromium leaves out the tracks between a line far before the grid and the grid's only line. */
function isBySpecification({ attributes: { gridTemplateColumns, gridTemplateRows, minWidth, minHeight }, children }) {
  // Nor does it repeat tracks until they reach a least size.
  if ((minWidth || minHeight) && /auto-fi/.test(gridTemplateColumns + gridTemplateRows)) return false;
  return children.every(
    ({ attributes: { gridColumn, gridRow } }) =>
      (gridTemplateColumns || gridColumn !== '-5') && (gridTemplateRows || gridRow !== '-5'),
  );
}

/** Leaves out what the manual lists as Yoga's differences from CSS. */
function suitsYoga({ attributes, children }) {
  const { childLayout, width, flexWrap, flexDirection = 'row', justifyContent = '' } = attributes;
  const hasAuto = (...sides) =>
    children.some((child) => sides.some((side) => child.attributes[`margin${side}`] === 'auto'));
  if (childLayout !== 'flex') return true;
  if (children.some((child) => child.attributes.gridTemplateRows?.includes('auto-fi'))) return false;
  if (children.some((child) => child.attributes.flexWrap && child.attributes.flexGrow)) return false;
  const isTight = (size) => size && !(Number.parseInt(size, 10) >= 200);
  if (
    children.some((child) => child.children) &&
    [width, attributes.height, attributes.maxWidth, attributes.maxHeight].some(isTight)
  )
    return false;
  if (justifyContent && hasAuto('Left', 'Right', 'Top')) return false;
  if (justifyContent.startsWith('space') && flexDirection.endsWith('reverse')) return false;
  if (!flexWrap) return true;
  if (flexWrap === 'wrap-reverse' && attributes.alignContent?.startsWith('space')) return false;
  return (
    width?.endsWith('px') &&
    flexDirection.startsWith('row') &&
    !hasAuto('Left', 'Right') &&
    !children.some((child) => child.children)
  );
}

/**
 * The same, by giving what wraps a height and by keeping nested boxes from shrinking. Fractions below 1fr are left to
 * single grids: in nested ones Chromium's 64ths of a pixel tip them over.
 */
function tamed({ attributes, children, content }, isNested, isWrapped) {
  const whole = Object.entries(attributes).map(([name, value]) => [
    name,
    isNested ? value.replaceAll('0.4fr', '3fr') : value,
  ]);
  return {
    attributes: {
      ...(isWrapped && { height: '30px' }),
      ...Object.fromEntries(whole),
      ...(isNested && { flexShrink: '0' }),
    },
    content,
    children: children?.map((child) => tamed(child, isNested, attributes.flexWrap)),
  };
}

function container(layout, placing, layouts, depth) {
  return fc
    .tuple(
      placing,
      some(CONTAINERS[layout], 5),
      fc.array(nodeIn(layout, layouts, depth), { minLength: 1, maxLength: 5 }),
    )
    .map(([outer, inner, children]) => ({ attributes: { ...outer, ...inner, childLayout: layout }, children }))
    .filter(isBySpecification)
    .filter(suitsYoga);
}

export function cssTree(layouts, depth) {
  // Yoga measures nested boxes within what is offered to them, so those trees get room.
  const isRoomy = depth > 0 && layouts.includes('flex');
  const size = fc.record(
    { width: isRoomy ? px(5000, 5900) : px(200, 900), height: isRoomy ? px(3000, 3700) : px(200, 700) },
    { requiredKeys: ['width'] },
  );
  const trees = fc.oneof(...layouts.map((layout) => container(layout, size, layouts, depth)));
  return trees.map((tree) => tamed(tree, depth > 0));
}

export function toXml({ attributes, content, children }) {
  const written = Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${value}"`)
    .join('');
  if (children) return `<panel id="box"${written}>${children.map(toXml).join('')}</panel>`;
  return `<panel id="box" childLayout="vertical"${written}><panel width="${content[0]}" height="${content[1]}"/></panel>`;
}

/** Yoga has no automatic minimum size, so flex children are written without one. */
export function toHtml({ attributes: { childLayout, ...attributes }, content, children }, parent) {
  const style = {
    display: childLayout ?? 'block',
    ...(parent === 'flex' && { minWidth: 0, minHeight: 0 }),
    ...attributes,
  };
  const css = Object.entries(style).map(
    ([name, value]) => `${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}:${value}`,
  );
  const inside =
    children?.map((child) => toHtml(child, childLayout)).join('') ??
    `<div style="width:${content[0]}px;height:${content[1]}px"></div>`;
  return `<section style="box-sizing:border-box;position:relative;${css.join(';')}">${inside}</section>`;
}
