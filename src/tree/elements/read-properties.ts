import { joinImageMode } from '../../base/values/image-mode.js';
import type { Sides, Size } from '../../base/values/size.js';
import type { Attributes } from '../../markup/definitions.js';
import {
  ART_ATTRIBUTES,
  BOX_ATTRIBUTES,
  CSS_ATTRIBUTES,
  IMAGE_ATTRIBUTES,
  LAYOUT_ATTRIBUTES,
  LIMIT_ATTRIBUTES,
  SIDE_ATTRIBUTES,
  TEXT_ATTRIBUTES,
  TEXT_LAYOUT_ATTRIBUTES,
  TYPOGRAPHY_ATTRIBUTES,
} from '../../markup/schema/element-attributes.js';
import { type Complain, type Declaration, readValue, readValues } from '../../markup/schema/table.js';
import type { Art, CssValues, LayoutProperties, Limits } from '../layout/LayoutBox.js';

const { text: _text, ...KEPT } = { ...BOX_ATTRIBUTES, ...TEXT_ATTRIBUTES, ...IMAGE_ATTRIBUTES };
const KEPT_BY_NAME = new Map<string, Declaration>(Object.entries(KEPT));
const OTHERS_BY_NAME = new Map<string, Declaration>(
  Object.entries({
    ...SIDE_ATTRIBUTES,
    ...LIMIT_ATTRIBUTES,
    ...CSS_ATTRIBUTES,
    ...TYPOGRAPHY_ATTRIBUTES,
    ...ART_ATTRIBUTES,
  }),
);
/** Their values also depend on other attributes. */
const COMBINED = ['padding', 'margin', 'imageMode', 'imageArea', 'renderStrategy'];
const SIDE_NAMES = ['Top', 'Right', 'Bottom', 'Left'];

export const DEFAULT_PROPERTIES: LayoutProperties = {
  ...readValues(KEPT, {}, () => {}),
  limits: undefined,
  typography: undefined,
  art: undefined,
  css: readValues(CSS_ATTRIBUTES, {}, () => {}),
};

export const DEFAULT_ART: Art = readValues(ART_ATTRIBUTES, {}, () => {});

const REMEMBERED = 2000;
const known = new Map<string, LayoutProperties>();

/**
 * The typed values that layout and paint read. Elements that look alike share one object, which is quicker to find
 * than to make, and which a frame then finds in the processor's cache.
 */
export function readProperties(attributes: Attributes, complain: Complain): LayoutProperties {
  let key = '';
  for (const name in attributes) {
    const text = attributes[name];
    if (text !== undefined && isProperty(name)) key += `${name} ${text.length} ${text}`;
  }
  return known.get(key) ?? readAndRemember(key, attributes, complain);
}

function isProperty(name: string): boolean {
  return KEPT_BY_NAME.has(name) || OTHERS_BY_NAME.has(name);
}

/** What has a mistake is not remembered, so that each place with that mistake is reported. */
function readAndRemember(key: string, attributes: Attributes, complain: Complain): LayoutProperties {
  let isFlawless = true;
  const properties = readAll(attributes, (message, name) => {
    isFlawless = false;
    complain(message, name);
  });
  if (known.size >= REMEMBERED) known.clear();
  if (isFlawless) known.set(key, properties);
  return properties;
}

function readAll(attributes: Attributes, complain: Complain): LayoutProperties {
  const properties: Record<string, unknown> = { ...DEFAULT_PROPERTIES };
  let sides: [name: string, size: Size][] | undefined;
  for (const name in attributes) {
    const kept = KEPT_BY_NAME.get(name);
    const declared = kept ?? OTHERS_BY_NAME.get(name);
    const value = declared && readValue(name, attributes[name], declared, complain);
    if (kept) properties[name] = value;
    else if (value && Object.hasOwn(SIDE_ATTRIBUTES, name)) sides = [...(sides ?? []), [name, value as Size]];
    else if (value && Object.hasOwn(LIMIT_ATTRIBUTES, name))
      properties.limits = { ...(properties.limits as Limits), [name]: value };
    else if (Object.hasOwn(TYPOGRAPHY_ATTRIBUTES, name))
      properties.typography = attributes[name]
        ? { ...(properties.typography as object), [name]: value }
        : properties.typography;
    else if (Object.hasOwn(ART_ATTRIBUTES, name) && attributes[name] !== undefined)
      properties.art = { ...((properties.art as Art) ?? DEFAULT_ART), [name]: value };
    else if (Object.hasOwn(CSS_ATTRIBUTES, name)) properties.css = { ...(properties.css as CssValues), [name]: value };
  }
  for (const [name, size] of sides ?? []) {
    const shorthand = name.startsWith('padding') ? 'padding' : 'margin';
    properties[shorthand] = (properties[shorthand] as Sides<Size>).with(
      SIDE_NAMES.indexOf(name.slice(shorthand.length)),
      size,
    );
  }
  const { imageArea, renderStrategy, imageMode } = properties as LayoutProperties;
  if (imageArea || renderStrategy) properties.imageMode = joinImageMode(imageArea ?? imageMode, renderStrategy);
  return properties as LayoutProperties;
}

/** `properties` with one attribute read anew. */
export function rereadProperty(
  properties: LayoutProperties,
  attributes: Attributes,
  name: string,
  complain: Complain,
): LayoutProperties {
  const kept = KEPT_BY_NAME.get(name);
  if (!isProperty(name)) return properties;
  if (properties.art && Object.hasOwn(ART_ATTRIBUTES, name)) {
    const value = readValue(name, attributes[name], OTHERS_BY_NAME.get(name) as Declaration, complain);
    return { ...properties, art: { ...properties.art, [name]: value } };
  }
  if (!kept || COMBINED.includes(name)) return readAll(attributes, complain);
  const changed: Record<string, unknown> = { ...properties };
  changed[name] = readValue(name, attributes[name], kept, complain);
  return changed as LayoutProperties;
}

const LAYOUT_NAMES = new Set([
  ...Object.keys({
    ...LAYOUT_ATTRIBUTES,
    ...TEXT_LAYOUT_ATTRIBUTES,
    ...SIDE_ATTRIBUTES,
    ...LIMIT_ATTRIBUTES,
    ...CSS_ATTRIBUTES,
  }),
  // What is cut off does not widen a grid's track.
  'childClip',
]);

export function isPosition(name: string): boolean {
  return name === 'x' || name === 'y';
}

/** Whether a change of an attribute leaves what the element's children have drawn as it is. */
export function sparesChildren(name: string): boolean {
  return isPosition(name) || name === 'follow' || Object.hasOwn(ART_ATTRIBUTES, name);
}

export function affectsLayout(name: string): boolean {
  return LAYOUT_NAMES.has(name);
}

export function layoutDiffers(before: Attributes, after: Attributes): boolean {
  for (const name of LAYOUT_NAMES) if (before[name] !== after[name]) return true;
  return false;
}
