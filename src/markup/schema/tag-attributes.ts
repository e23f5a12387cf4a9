import {
  ART_ATTRIBUTES,
  BOX_ATTRIBUTES,
  CSS_ATTRIBUTES,
  IMAGE_ATTRIBUTES,
  LIMIT_ATTRIBUTES,
  SIDE_ATTRIBUTES,
  TEXT_ATTRIBUTES,
  TYPOGRAPHY_ATTRIBUTES,
} from './element-attributes.js';
import { attribute, type Table } from './table.js';
import { ELEMENT_ID, keyword, NAME, TEXT } from './value-types.js';

const FOCUS_TARGET = attribute(ELEMENT_ID, 'Where focus goes in that direction.');

/** Names of things, looked up when they are needed. */
export const REFERENCE_ATTRIBUTES = {
  id: attribute(NAME, 'Its name; `#part` inside a control.'),
  style: attribute(NAME, 'A style, or a `#part` of the enclosing one.'),
  controller: attribute(NAME, 'A registered control class or controller.'),
  inputMapping: attribute(NAME, 'Sends keys to its controller.'),
  focusableInsertBeforeElementId: attribute(ELEMENT_ID, 'Comes before that element in the Tab order.'),
  focusUp: FOCUS_TARGET,
  focusDown: FOCUS_TARGET,
  focusLeft: FOCUS_TARGET,
  focusRight: FOCUS_TARGET,
  accessibleName: attribute(TEXT, 'What a screen reader calls it.'),
  transition: attribute(TEXT, 'Attributes that glide to new values, as in `color 120, width 200 backOut`.'),
};

export const FOLLOW_ATTRIBUTES = {
  follow: attribute(TEXT, 'A bound Pixi container, or a point of the display. Its `pivot` is drawn there.'),
  followEdge: attribute(keyword(['none', 'clamp', 'hide']), 'What it does when that is off the screen.', 'none'),
};

export const PANEL_ATTRIBUTES = {
  ...REFERENCE_ATTRIBUTES,
  ...FOLLOW_ATTRIBUTES,
  ...BOX_ATTRIBUTES,
  ...ART_ATTRIBUTES,
  ...SIDE_ATTRIBUTES,
  ...LIMIT_ATTRIBUTES,
  ...CSS_ATTRIBUTES,
};

export const ELEMENT_ATTRIBUTES = {
  ...PANEL_ATTRIBUTES,
  ...TEXT_ATTRIBUTES,
  ...TYPOGRAPHY_ATTRIBUTES,
  ...IMAGE_ATTRIBUTES,
};

export const CONTROL_ATTRIBUTES = {
  name: attribute(NAME, 'The control definition.'),
  type: attribute(NAME, 'An older word for `name`.'),
};

/** What each element within a screen takes. */
export const ATTRIBUTES_BY_TAG: Readonly<Record<string, Table>> = {
  layer: PANEL_ATTRIBUTES,
  panel: PANEL_ATTRIBUTES,
  text: { ...PANEL_ATTRIBUTES, ...TEXT_ATTRIBUTES, ...TYPOGRAPHY_ATTRIBUTES },
  label: { ...PANEL_ATTRIBUTES, ...TEXT_ATTRIBUTES, ...TYPOGRAPHY_ATTRIBUTES },
  image: { ...PANEL_ATTRIBUTES, ...IMAGE_ATTRIBUTES },
  control: { ...ELEMENT_ATTRIBUTES, ...CONTROL_ATTRIBUTES },
};
