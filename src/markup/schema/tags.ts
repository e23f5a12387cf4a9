import { BLOCK_TAGS } from '../definitions.js';
import { EFFECT_ATTRIBUTES, EFFECT_EVENTS, EFFECT_VALUE_ATTRIBUTES, WATCHING_ATTRIBUTES } from './effect-attributes.js';
import { HOVER_ATTRIBUTES } from './hover-attributes.js';
import { INTERACT_ATTRIBUTES } from './interact-attributes.js';
import { attribute, type Table } from './table.js';
import { ATTRIBUTES_BY_TAG, ELEMENT_ATTRIBUTES, PANEL_ATTRIBUTES } from './tag-attributes.js';
import { TOOLTIP_ATTRIBUTES } from './tooltip-attributes.js';
import { ELEMENT_ID, NAME, NUMBER, TEXT } from './value-types.js';

export interface Tag {
  readonly attributes: Table;
  readonly children: readonly string[];
  /** Without these the tag is skipped. */
  readonly required?: readonly string[];
  /** Other attributes may be parameters of a control or an effect, so they are judged where they are used. */
  readonly open?: boolean;
}

export const ROOT_TAGS = ['nifty', 'nifty-styles', 'nifty-controls'];
const ELEMENT_TAGS = ['panel', 'text', 'image', 'control', 'label', ...BLOCK_TAGS];

const id = attribute(NAME, 'Its name.');
const test = attribute(TEXT, 'An expression, such as `${= hp lt 20}`.');
const filename = attribute(NAME, 'The file, looked up in the asset roots.');

const DEFINITIONS = {
  useStyles: { attributes: { filename }, children: [], required: ['filename'] },
  useControls: { attributes: { filename }, children: [], required: ['filename'] },
  registerSound: { attributes: { id, filename }, children: [], required: ['id', 'filename'] },
  registerMusic: { attributes: { id, filename }, children: [], required: ['id', 'filename'] },
  resourceBundle: { attributes: { id, filename }, children: [], required: ['id', 'filename'] },
  registerMouseCursor: {
    attributes: {
      id,
      filename,
      hotspotX: attribute(NUMBER, 'The tip, from the left.', '0'),
      hotspotY: attribute(NUMBER, 'The tip, from the top.', '0'),
    },
    children: [],
    required: ['id', 'filename'],
  },
  registerEffect: {
    attributes: { name: id, class: attribute(NAME, 'The name given to `registerEffect`.') },
    children: [],
    required: ['name', 'class'],
  },
  themeValue: {
    attributes: { id, value: attribute(TEXT, 'What `${THEME.id}` stands for.') },
    children: [],
    required: ['id', 'value'],
  },
  style: {
    attributes: { id, base: attribute(NAME, 'The style that it builds on.') },
    children: ['attributes', 'interact', 'effect', 'when'],
    required: ['id'],
  },
  controlDefinition: {
    ...element({
      ...ELEMENT_ATTRIBUTES,
      name: id,
      withLabel: attribute(NAME, 'The definition that takes its place for a tag that has a `label`.'),
      childRootId: attribute(ELEMENT_ID, 'The part that takes children.'),
    }),
    required: ['name'],
  },
  popup: { ...element(PANEL_ATTRIBUTES), required: ['id'] },
  screen: {
    attributes: {
      id,
      controller: attribute(NAME, 'The name given to `registerScreenController`.'),
      defaultFocusElement: attribute(ELEMENT_ID, 'What has the focus at the start.'),
      inputMapping: attribute(NAME, 'Gets keys after the focused control.'),
      layoutDirection: PANEL_ATTRIBUTES.layoutDirection,
      inputMappingPre: attribute(NAME, 'Gets keys before it.'),
    },
    children: ['layer'],
    required: ['id'],
  },
} satisfies Record<string, Tag>;

function element(attributes: Table): Tag {
  return { attributes, children: [...ELEMENT_TAGS, 'interact', 'effect', 'when', 'tooltip'], open: true };
}

const root: Tag = { attributes: {}, children: Object.keys(DEFINITIONS) };
const effect: Tag = { attributes: EFFECT_ATTRIBUTES, children: ['hover', 'value'], open: true };

function effectOn(event: string): Tag {
  const watching = WATCHING_ATTRIBUTES[event];
  return watching
    ? { ...effect, attributes: { ...EFFECT_ATTRIBUTES, ...watching }, required: Object.keys(watching) }
    : effect;
}

/** Every tag, with what it may carry and hold. The loader, the checker, the XSD and the reference all read this. */
export const TAGS: Readonly<Record<string, Tag>> = {
  ...Object.fromEntries(ROOT_TAGS.map((name) => [name, root])),
  ...DEFINITIONS,
  ...Object.fromEntries(Object.entries(ATTRIBUTES_BY_TAG).map(([name, table]) => [name, element(table)])),
  tooltip: {
    attributes: { ...TOOLTIP_ATTRIBUTES, ...PANEL_ATTRIBUTES },
    children: [...ELEMENT_TAGS, 'effect', 'when'],
    open: true,
  },
  repeat: {
    attributes: {
      each: attribute(TEXT, 'An expression, or `${BIND.path}`, that gives an array.'),
      as: attribute(NAME, 'The name of one item in paths.', 'item'),
      key: attribute(NAME, 'The path, within an item, that identifies it.'),
    },
    children: ELEMENT_TAGS,
    required: ['each'],
  },
  if: { attributes: { test }, children: ELEMENT_TAGS, required: ['test'] },
  elseIf: { attributes: { test }, children: ELEMENT_TAGS, required: ['test'] },
  else: { attributes: {}, children: ELEMENT_TAGS },
  when: { attributes: { test, ...ELEMENT_ATTRIBUTES }, children: [], required: ['test'], open: true },
  attributes: { attributes: ELEMENT_ATTRIBUTES, children: [], open: true },
  interact: { attributes: INTERACT_ATTRIBUTES, children: [] },
  effect: { attributes: EFFECT_ATTRIBUTES, children: EFFECT_EVENTS, open: true },
  ...Object.fromEntries(EFFECT_EVENTS.map((name) => [name, effectOn(name)])),
  hover: { attributes: HOVER_ATTRIBUTES, children: [] },
  value: { attributes: EFFECT_VALUE_ATTRIBUTES, children: [] },
};
