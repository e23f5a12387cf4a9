import {
  type Decorated,
  type Dictionary,
  dictionary,
  type EffectDefinition,
  type ElementDefinition,
  type Interaction,
  type MarkupDocument,
  NONE,
  type Registration,
  type StyleDefinition,
  type XmlTag,
} from './definitions.js';
import type { EffectEvent } from './schema/effect-attributes.js';

const INCLUDE_TAGS = ['useStyles', 'useControls'];
const DEFINITION_TAGS = ['style', 'controlDefinition', 'popup', 'screen'];

/** Turns the root tag of a file, whose tags are known to be valid, into definitions. */
export function readDocument({ children }: XmlTag): MarkupDocument {
  const named = (...names: string[]): XmlTag[] => children.filter(({ name }) => names.includes(name));
  return {
    includes: named(...INCLUDE_TAGS).map(toRegistration),
    registrations: children
      .filter(({ name }) => !INCLUDE_TAGS.includes(name) && !DEFINITION_TAGS.includes(name))
      .map(toRegistration),
    styles: named('style').map(toStyle),
    controls: named('controlDefinition').map(toElement),
    popups: named('popup').map(toElement),
    screens: named('screen').map(toElement),
  };
}

function toRegistration({ name, attributes, source }: XmlTag): Registration {
  return { tag: name, attributes, source };
}

function toStyle(xml: XmlTag): StyleDefinition {
  const tags = xml.children.filter(({ name }) => name === 'attributes');
  const { id = '', base } = xml.attributes;
  return {
    id,
    base: base || undefined,
    basePlace: base ? xml.source.attribute('base') : undefined,
    attributes: Object.assign(dictionary<string>(), ...tags.map(({ attributes }) => attributes)),
    source: (tags[0] ?? xml).source,
    ...behaviourOf(xml),
  };
}

function toElement(xml: XmlTag): ElementDefinition {
  const isLabel = xml.name === 'label';
  const children = xml.children.filter(({ name }) => name !== 'interact' && name !== 'effect');
  return {
    tag: isLabel || xml.name === 'controlDefinition' ? 'control' : (xml.name as ElementDefinition['tag']),
    attributes: isLabel ? dictionary(xml.attributes, { name: 'label' }) : xml.attributes,
    source: xml.source,
    children: children.length > 0 ? children.map(toElement) : NONE,
    ...behaviourOf(xml),
  };
}

function behaviourOf({ children }: XmlTag): Pick<Decorated, 'interact' | 'effects'> {
  let interact: Dictionary<Interaction> | undefined;
  const effects: EffectDefinition[] = [];
  for (const child of children) {
    if (child.name === 'effect') effects.push(...child.children.map((effect) => toEffect(effect, child)));
    if (child.name !== 'interact') continue;
    interact ??= dictionary();
    for (const [name, call = ''] of Object.entries(child.attributes)) {
      interact[name] = { call, place: child.source.attribute(name) };
    }
  }
  return { interact, effects: effects.length > 0 ? effects : NONE };
}

function toEffect(xml: XmlTag, group: XmlTag): EffectDefinition {
  return {
    event: xml.name as EffectEvent,
    attributes: dictionary(group.attributes, xml.attributes),
    defaults: group.attributes,
    hover: xml.children.find(({ name }) => name === 'hover'),
    values: xml.children.filter(({ name }) => name === 'value'),
    source: xml.source,
  };
}
