import { attribute, type Values } from './table.js';
import {
  BOOLEAN,
  CLIP,
  COLOR,
  DRAWN_TEXT,
  FACTOR,
  FONT,
  GRADIENT,
  GRID_LINES,
  IMAGE,
  IMAGE_AREA,
  IMAGE_MODE,
  keyword,
  LENGTH,
  LENGTH_OR_AUTO,
  LENGTHS,
  MARGINS,
  NUMBER,
  PIXELS,
  POINT,
  RATIO,
  RENDER_STRATEGY,
  SIZE,
  TRACK_LIST,
  TRACKS,
} from './value-types.js';

const HORIZONTAL = keyword(['left', 'center', 'right'], 'center');
const VERTICAL = keyword(['top', 'center', 'bottom'], 'center');
const LAYOUT = keyword(['vertical', 'horizontal', 'center', 'absolute', 'absolute-inside', 'overlay', 'flex', 'grid']);
const SIDE_PADDING = attribute(LENGTH, 'One side of `padding`.');
const SIDE_MARGIN = attribute(LENGTH_OR_AUTO, 'One side of `margin`.');

/** A change to one of these, or of the sides, limits, flex and grid below, has the element laid out again. */
export const LAYOUT_ATTRIBUTES = {
  width: attribute(SIZE, 'The width.', ''),
  height: attribute(SIZE, 'The height.', ''),
  x: attribute(SIZE, 'The left edge in an absolute layout.', ''),
  y: attribute(SIZE, 'The top edge in an absolute layout.', ''),
  align: attribute(HORIZONTAL, 'Horizontal place in the parent.'),
  valign: attribute(VERTICAL, 'Vertical place in the parent.'),
  childLayout: attribute(LAYOUT, 'How the children are placed.'),
  padding: attribute(LENGTHS, 'Space inside the box, in CSS order.', '0'),
  margin: attribute(MARGINS, 'Space around the box, in CSS order. In flex and grid, `auto` takes what is spare.', '0'),
  layoutDirection: attribute(
    keyword(['ltr', 'rtl', 'locale']),
    '`rtl` mirrors the layouts and controls inside; unset follows the parent.',
  ),
  safeArea: attribute(BOOLEAN, "Adds the display's insets, such as a notch, to the padding.", 'false'),
};

export const INPUT_ATTRIBUTES = {
  enabled: attribute(BOOLEAN, 'A disabled element takes no input.', 'true'),
  visibleToMouse: attribute(BOOLEAN, 'Takes pointer events; handlers imply it.', 'false'),
  focusable: attribute(BOOLEAN, 'Can have the focus.', 'false'),
  autoFocus: attribute(BOOLEAN, '`false` gets the focus only from code, Tab and moves from another element.', 'true'),
};

/** A change to one of these only has it drawn again. */
export const LOOK_ATTRIBUTES = {
  childClip: attribute(
    CLIP,
    'Cuts the content off at the box; `rounded` cuts it and the image to `borderRadius`.',
    'false',
  ),
  visible: attribute(BOOLEAN, 'A hidden element keeps its place.', 'true'),
  renderOrder: attribute(NUMBER, 'Draw order among siblings; 0 is the index.', '0'),
  backgroundColor: attribute(COLOR, 'Fills the box.'),
  backgroundImage: attribute(IMAGE, 'An image that fills the box.'),
  imageMode: attribute(IMAGE_MODE, 'How the image fills the box.', 'normal'),
  imageArea: attribute(IMAGE_AREA, 'In place of `imageMode`: the part of the image.'),
  renderStrategy: attribute(RENDER_STRATEGY, 'In place of `imageMode`: how that part fills the box.'),
  filter: attribute(BOOLEAN, '`false` keeps hard pixels in a scaled image.', 'true'),
  autoContrast: attribute(
    BOOLEAN,
    'Lightens or darkens this text, or text on this fill, if it is unreadable.',
    'false',
  ),
  borderRadius: attribute(PIXELS, 'Rounds background, border and shadow.', '0'),
  borderWidth: attribute(PIXELS, 'A line inside the edge; takes no space.', '0'),
  borderColor: attribute(COLOR, 'The colour of that line.', '#fff'),
  shadowColor: attribute(COLOR, 'A shadow or glow around the box.'),
  shadowBlur: attribute(PIXELS, 'How far it reaches.', '12'),
  shadowOffsetX: attribute(PIXELS, 'Moves it right.', '0'),
  shadowOffsetY: attribute(PIXELS, 'Moves it down.', '0'),
};

/** How an element and its children are drawn and hit. A change costs no layout, and draws no child again. */
export const TRANSFORM_ATTRIBUTES = {
  opacity: attribute(FACTOR, 'From 0 to 1.', '1'),
  rotation: attribute(NUMBER, 'Degrees, clockwise.', '0'),
  scale: attribute(FACTOR, 'How large it is drawn.', '1'),
  offsetX: attribute(LENGTH, 'Draws it further right; percentages are of its own size.', '0'),
  offsetY: attribute(LENGTH, 'Draws it further down.', '0'),
  pivot: attribute(POINT, 'The point that it turns and scales about.', '50%,50%'),
  grayscale: attribute(FACTOR, 'From 0 to 1.', '0'),
  blendMode: attribute(keyword(['blend', 'normal', 'multiply', 'add']), 'How it is blended; unset follows the parent.'),
};

export const FILL_ATTRIBUTES = {
  backgroundGradient: attribute(GRADIENT, 'Fills the box, over `backgroundColor`.'),
  imageFit: attribute(keyword(['fill', 'contain', 'cover']), 'Stretches an image, or keeps its shape.', 'fill'),
  fillAmount: attribute(FACTOR, 'How much of its own background and image shows, from 0 to 1.', '1'),
  fillDirection: attribute(
    keyword(['right', 'left', 'up', 'down', 'clockwise', 'counterclockwise']),
    'Where that grows toward. The last two start at the top.',
    'right',
  ),
};

export const ART_ATTRIBUTES = { ...TRANSFORM_ATTRIBUTES, ...FILL_ATTRIBUTES };

export const BOX_ATTRIBUTES = { ...LAYOUT_ATTRIBUTES, ...LOOK_ATTRIBUTES, ...INPUT_ATTRIBUTES };

export const SIDE_ATTRIBUTES = {
  paddingTop: SIDE_PADDING,
  paddingRight: SIDE_PADDING,
  paddingBottom: SIDE_PADDING,
  paddingLeft: SIDE_PADDING,
  marginTop: SIDE_MARGIN,
  marginRight: SIDE_MARGIN,
  marginBottom: SIDE_MARGIN,
  marginLeft: SIDE_MARGIN,
};

const LIMIT = attribute(LENGTH, 'A limit on its size, in any layout.');

export const LIMIT_ATTRIBUTES = {
  minWidth: attribute(LENGTH_OR_AUTO, 'The least width, in any layout; `auto` is that of its content.'),
  maxWidth: LIMIT,
  minHeight: LIMIT,
  maxHeight: LIMIT,
};

const PLACES = ['stretch', 'flex-start', 'center', 'flex-end', 'start', 'end'] as const;
const PLACE = keyword(PLACES);
const SPREAD = keyword([...PLACES, 'space-between', 'space-around', 'space-evenly']);
const INSET = attribute(LENGTH, 'With `position="absolute"`, how far it is from that edge of the parent.');

/** Plain words, which the controls of games also have as parameters. */
export const POSITION_ATTRIBUTES = {
  position: attribute(keyword(['static', 'absolute']), '`absolute` takes a child out of the flow.', 'static'),
  left: INSET,
  top: INSET,
  right: INSET,
  bottom: INSET,
  aspectRatio: attribute(RATIO, 'Gives a child the size that it lacks.'),
};

/** What flex and grid have in common. */
export const ALIGNMENT_ATTRIBUTES = {
  justifyContent: attribute(SPREAD, "Children along the main axis, or a grid's columns.", 'stretch'),
  alignContent: attribute(SPREAD, "Lines across it, or a grid's rows.", 'stretch'),
  alignItems: attribute(PLACE, 'Each child across its line or row; unset stretches.'),
  alignSelf: attribute(PLACE, '`alignItems` for one child.'),
  gap: attribute(LENGTHS, 'Space between rows, then columns.', '0'),
  ...POSITION_ATTRIBUTES,
};

export const FLEX_ATTRIBUTES = {
  flexDirection: attribute(keyword(['row', 'column', 'row-reverse', 'column-reverse']), 'The main axis.', 'row'),
  flexWrap: attribute(keyword(['nowrap', 'wrap', 'wrap-reverse']), 'Breaks children into lines.', 'nowrap'),
  flexGrow: attribute(NUMBER, 'Its share of spare space.', '0'),
  flexShrink: attribute(NUMBER, 'Its share of missing space.', '1'),
  flexBasis: attribute(LENGTH, 'Its size before growing or shrinking.'),
};

export const GRID_ATTRIBUTES = {
  gridTemplateColumns: attribute(TRACK_LIST, 'The columns.', 'none'),
  gridTemplateRows: attribute(TRACK_LIST, 'The rows.', 'none'),
  gridAutoColumns: attribute(TRACKS, 'Further columns, in turn.', 'auto'),
  gridAutoRows: attribute(TRACKS, 'Further rows, in turn.', 'auto'),
  gridAutoFlow: attribute(
    keyword(['row', 'column', 'dense', 'row dense', 'column dense']),
    'The order in which cells fill; `dense` goes back for holes.',
    'row',
  ),
  justifyItems: attribute(PLACE, 'Each child across its column; unset stretches.'),
  gridColumn: attribute(GRID_LINES, 'The columns that a child takes.', 'auto'),
  gridRow: attribute(GRID_LINES, 'The rows that a child takes.', 'auto'),
  justifySelf: attribute(PLACE, '`justifyItems` for one child.'),
};

export const CSS_ATTRIBUTES = { ...ALIGNMENT_ATTRIBUTES, ...FLEX_ATTRIBUTES, ...GRID_ATTRIBUTES };

const TINT = attribute(COLOR, 'The colour of text, or the tint of an image.', '#fff');

/** A change to one of these has the text measured and laid out again. */
export const TEXT_LAYOUT_ATTRIBUTES = {
  wrap: attribute(BOOLEAN, 'Breaks lines at the width.', 'false'),
  textLineHeight: attribute(LENGTH, 'The measured height of a line.'),
  textMinHeight: attribute(LENGTH, 'The least measured height.'),
};

/** But for `text` and `font`, a change to the others here only has it drawn again. */
export const TEXT_ATTRIBUTES = {
  text: attribute(DRAWN_TEXT, 'The text; `\\#f00#` recolours what follows.', ''),
  font: attribute(FONT, 'A `.fnt`, or `Face.woff2#size=24`.'),
  color: TINT,
  selectionColor: attribute(COLOR, 'The colour of selected text in a field.'),
  textHAlign: attribute(HORIZONTAL, 'Lines in the box.', 'center'),
  textVAlign: attribute(VERTICAL, 'The block in the box.', 'center'),
  textIndent: attribute(PIXELS, 'Keeps the lines off the side that they align to; takes no space.', '0'),
  ...TEXT_LAYOUT_ATTRIBUTES,
};

/** A text with any of these is typeset by code that is a download of its own. A control hands them to its caption. */
export const TYPOGRAPHY_ATTRIBUTES = {
  richText: attribute(BOOLEAN, 'Reads tags such as `[b]` and `[img=coin.png]`.', 'false'),
  textOutlineWidth: attribute(PIXELS, 'An outline behind all the glyphs; takes no space.', '0'),
  textOutlineColor: attribute(COLOR, 'Its colour.', '#000'),
  textShadowColor: attribute(COLOR, 'A shadow or glow behind the text.'),
  textShadowOffsetX: attribute(PIXELS, 'Moves that right.', '0'),
  textShadowOffsetY: attribute(PIXELS, 'Moves it down.', '0'),
  textShadowBlur: attribute(PIXELS, 'How far it reaches.', '0'),
  letterSpacing: attribute(PIXELS, 'Extra space between letters.', '0'),
  lineSpacing: attribute(PIXELS, 'Extra space between lines.', '0'),
  textOverflow: attribute(keyword(['visible', 'ellipsis', 'shrink']), 'What a text does that does not fit.', 'visible'),
  textMinScale: attribute(FACTOR, 'The least size that it shrinks to.', '50%'),
  maxLines: attribute(NUMBER, 'The most lines that show; 0 is all.', '0'),
  textReveal: attribute(LENGTH, 'How many characters show, or a percentage.', '100%'),
  textDirection: attribute(keyword(['auto', 'ltr', 'rtl']), "A paragraph's base direction.", 'auto'),
};

export const IMAGE_ATTRIBUTES = {
  filename: attribute(IMAGE, 'The image.'),
  color: TINT,
  inset: attribute(LENGTH, 'Draws the image smaller than the box.', '0'),
};

/** An element's attributes as typed values. The text is left out, so that elements which look alike can share them. */
export type Properties = Readonly<
  Omit<Values<typeof BOX_ATTRIBUTES & typeof TEXT_ATTRIBUTES & typeof IMAGE_ATTRIBUTES>, 'text'>
>;
