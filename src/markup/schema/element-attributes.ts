import { attribute, type Values } from './table.js';
import {
  BOOLEAN,
  COLOR,
  DRAWN_TEXT,
  FONT,
  IMAGE,
  IMAGE_MODE,
  keyword,
  LENGTH,
  LENGTHS,
  NUMBER,
  PIXELS,
  SIZE,
} from './value-types.js';

const HORIZONTAL = keyword(['left', 'center', 'right'], 'center');
const VERTICAL = keyword(['top', 'center', 'bottom'], 'center');
const LAYOUT = keyword(['vertical', 'horizontal', 'center', 'absolute', 'absolute-inside', 'overlay', 'flex']);
const SIDE_PADDING = attribute(LENGTH, 'One side of `padding`.');
const SIDE_MARGIN = attribute(LENGTH, 'One side of `margin`.');

/** A change to one of these, or of the sides and flex below, has the element laid out again. */
export const LAYOUT_ATTRIBUTES = {
  width: attribute(SIZE, 'The width.', ''),
  height: attribute(SIZE, 'The height.', ''),
  x: attribute(SIZE, 'The left edge in an absolute layout.', ''),
  y: attribute(SIZE, 'The top edge in an absolute layout.', ''),
  align: attribute(HORIZONTAL, 'Horizontal place in the parent.'),
  valign: attribute(VERTICAL, 'Vertical place in the parent.'),
  childLayout: attribute(LAYOUT, 'How the children are placed.'),
  padding: attribute(LENGTHS, 'Space inside the box, in CSS order.', '0'),
  margin: attribute(LENGTHS, 'Space around the box, in CSS order.', '0'),
};

export const INPUT_ATTRIBUTES = {
  enabled: attribute(BOOLEAN, 'A disabled element takes no input.', 'true'),
  visibleToMouse: attribute(BOOLEAN, 'Takes pointer events; handlers imply it.', 'false'),
  focusable: attribute(BOOLEAN, 'Can have the focus.', 'false'),
  autoFocus: attribute(BOOLEAN, '`false` gets the focus only from code, Tab and moves from another element.', 'true'),
};

/** A change to one of these only has it drawn again. */
export const LOOK_ATTRIBUTES = {
  childClip: attribute(BOOLEAN, 'Cuts the content off at the box.', 'false'),
  visible: attribute(BOOLEAN, 'A hidden element keeps its place.', 'true'),
  renderOrder: attribute(NUMBER, 'Draw order among siblings; 0 is the index.', '0'),
  backgroundColor: attribute(COLOR, 'Fills the box.'),
  backgroundImage: attribute(IMAGE, 'An image that fills the box.'),
  imageMode: attribute(IMAGE_MODE, 'How the image fills the box.', 'normal'),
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

const CROSS = ['stretch', 'flex-start', 'center', 'flex-end'] as const;
const SPREAD = ['flex-start', 'center', 'flex-end', 'space-between', 'space-around', 'space-evenly'] as const;
const FLEX_LIMIT = attribute(LENGTH, 'A limit for a flex child.');

export const FLEX_ATTRIBUTES = {
  flexDirection: attribute(keyword(['row', 'column', 'row-reverse', 'column-reverse']), 'The main axis.', 'row'),
  flexWrap: attribute(keyword(['nowrap', 'wrap', 'wrap-reverse']), 'Breaks children into lines.', 'nowrap'),
  justifyContent: attribute(keyword(SPREAD), 'Children along the main axis.', 'flex-start'),
  alignItems: attribute(keyword(CROSS), 'Children across it.', 'stretch'),
  alignContent: attribute(keyword(['stretch', ...SPREAD]), 'Lines across it.', 'stretch'),
  gap: attribute(LENGTHS, 'Space between rows, then columns.', '0'),
  alignSelf: attribute(keyword(CROSS), '`alignItems` for one child.'),
  flexGrow: attribute(NUMBER, 'Its share of spare space.', '0'),
  flexShrink: attribute(NUMBER, 'Its share of missing space.', '1'),
  flexBasis: attribute(LENGTH, 'Its size before growing or shrinking.'),
  minWidth: FLEX_LIMIT,
  maxWidth: FLEX_LIMIT,
  minHeight: FLEX_LIMIT,
  maxHeight: FLEX_LIMIT,
};

const TINT = attribute(COLOR, 'The colour of text, or the tint of an image.', '#fff');

export const TEXT_LAYOUT_ATTRIBUTES = {
  wrap: attribute(BOOLEAN, 'Breaks lines at the width.', 'false'),
  textLineHeight: attribute(LENGTH, 'The measured height of a line.'),
  textMinHeight: attribute(LENGTH, 'The least measured height.'),
};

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

export const IMAGE_ATTRIBUTES = {
  filename: attribute(IMAGE, 'The image.'),
  color: TINT,
  inset: attribute(LENGTH, 'Draws the image smaller than the box.', '0'),
};

/** An element's attributes as typed values. The text is left out, so that elements which look alike can share them. */
export type Properties = Readonly<
  Omit<Values<typeof BOX_ATTRIBUTES & typeof TEXT_ATTRIBUTES & typeof IMAGE_ATTRIBUTES>, 'text'>
>;
