import type { Properties } from '../layout/LayoutBox.js';
import type { Attributes } from '../markup/definitions.js';
import {
  BOX_ATTRIBUTES,
  FLEX_ATTRIBUTES,
  IMAGE_ATTRIBUTES,
  SIDE_ATTRIBUTES,
  TEXT_ATTRIBUTES,
} from '../schema/element-attributes.js';
import { type Complain, type Declaration, readValue, readValues } from '../schema/table.js';
import type { Sides, Size } from '../values/size.js';

const KEPT = { ...BOX_ATTRIBUTES, ...TEXT_ATTRIBUTES, ...IMAGE_ATTRIBUTES };
const KEPT_BY_NAME = new Map<string, Declaration>(Object.entries(KEPT));
const OTHERS_BY_NAME = new Map<string, Declaration>(Object.entries({ ...SIDE_ATTRIBUTES, ...FLEX_ATTRIBUTES }));
const SIDE_NAMES = ['Top', 'Right', 'Bottom', 'Left'];

export const DEFAULT_PROPERTIES: Properties = { ...readValues(KEPT, {}, () => {}) };

/** The typed values that layout and paint read. Flex attributes are only checked here: few elements have them. */
export function readProperties(attributes: Attributes, complain: Complain): Properties {
  const properties: Record<string, unknown> = { ...DEFAULT_PROPERTIES };
  let sides: [name: string, size: Size][] | undefined;
  for (const name in attributes) {
    const kept = KEPT_BY_NAME.get(name);
    const declared = kept ?? OTHERS_BY_NAME.get(name);
    const value = declared && readValue(name, attributes[name], declared, complain);
    if (kept) properties[name] = value;
    else if (value && Object.hasOwn(SIDE_ATTRIBUTES, name)) sides = [...(sides ?? []), [name, value as Size]];
  }
  for (const [name, size] of sides ?? []) {
    const shorthand = name.startsWith('padding') ? 'padding' : 'margin';
    properties[shorthand] = (properties[shorthand] as Sides<Size>).with(
      SIDE_NAMES.indexOf(name.slice(shorthand.length)),
      size,
    );
  }
  return properties as Properties;
}

/** `properties` with one attribute read anew. */
export function rereadProperty(
  properties: Properties,
  attributes: Attributes,
  name: string,
  complain: Complain,
): Properties {
  const kept = KEPT_BY_NAME.get(name);
  if (!kept || name === 'padding' || name === 'margin') return readProperties(attributes, complain);
  const changed: Record<string, unknown> = { ...properties };
  changed[name] = readValue(name, attributes[name], kept, complain);
  return changed as Properties;
}

const LAYOUT_NAMES = new Set([
  ...['width', 'height', 'x', 'y', 'align', 'valign', 'childLayout', 'padding', 'margin'],
  ...['wrap', 'textLineHeight', 'textMinHeight', ...OTHERS_BY_NAME.keys()],
]);

export function affectsLayout(name: string): boolean {
  return LAYOUT_NAMES.has(name);
}

export function layoutDiffers(before: Attributes, after: Attributes): boolean {
  for (const name of LAYOUT_NAMES) if (before[name] !== after[name]) return true;
  return false;
}
