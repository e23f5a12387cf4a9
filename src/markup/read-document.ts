import { OPENING } from '../base/values/embedded.js';
import {
  type Attributes,
  asElements,
  type Decorated,
  type Dictionary,
  dictionary,
  type EffectDefinition,
  type ElementDefinition,
  type ExpressionUse,
  type Interaction,
  type MarkupDocument,
  NONE,
  type Registration,
  type StyleDefinition,
  type Watched,
  type When,
  type XmlTag,
} from './definitions.js';
import { type EffectEvent, WATCHING_ATTRIBUTES } from './schema/effect-attributes.js';

const INCLUDE_TAGS = ['useStyles', 'useControls'];
const DECORATION_TAGS = ['interact', 'effect', 'when', 'tooltip'];
const DEFINITION_TAGS = ['style', 'controlDefinition', 'popup', 'screen'];

/** Turns the root tag of a file, whose tags are known to be valid, into definitions. */
export function readDocument(root: XmlTag): MarkupDocument {
  const { children } = root;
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
    expressions: children.flatMap((child) => findExpressions(child, child.name === 'screen' ? child : undefined, [])),
    words: wordsIn(root, new Set()),
  };
}

function wordsIn({ name, attributes, children }: XmlTag, words: Set<string>): Set<string> {
  words.add(name === 'control' ? (attributes.name ?? name) : name);
  for (const attribute in attributes) words.add(attribute);
  for (const child of children) wordsIn(child, words);
  return words;
}

function findExpressions(xml: XmlTag, screen: XmlTag | undefined, found: ExpressionUse[]): ExpressionUse[] {
  for (const name in xml.attributes) {
    const text = xml.attributes[name];
    if (text?.includes(OPENING)) found.push({ text, place: xml.source.attribute(name), screen: screen?.attributes });
  }
  for (const child of xml.children) findExpressions(child, screen, found);
  return found;
}

/** Takes an attribute out of those of a tag, to be watched. */
function takeWatched(attributes: Attributes, name: string, { source }: XmlTag): Watched {
  const value = attributes[name] ?? '';
  delete attributes[name];
  return { value, place: source.attribute(name) };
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
  const children = xml.children.filter(({ name }) => !DECORATION_TAGS.includes(name)).map(toElement);
  const { test } = xml.attributes;
  const tooltip = xml.children.findLast(({ name }) => name === 'tooltip');
  return {
    tag: isLabel || xml.name === 'controlDefinition' ? 'control' : (xml.name as ElementDefinition['tag']),
    attributes: isLabel ? dictionary(xml.attributes, { name: 'label' }) : xml.attributes,
    source: xml.source,
    children: children.length === 0 ? NONE : xml.name === 'controlDefinition' ? asElements(children) : children,
    test:
      test !== undefined && /^(if|elseIf)$/.test(xml.name)
        ? { value: test, place: xml.source.attribute('test') }
        : undefined,
    tooltip: tooltip && toElement({ ...tooltip, name: 'panel' }),
    ...behaviourOf(xml),
  };
}

function behaviourOf({ children }: XmlTag): Pick<Decorated, 'interact' | 'effects' | 'whens'> {
  let whens: When[] | undefined;
  let interact: Dictionary<Interaction> | undefined;
  const effects: EffectDefinition[] = [];
  for (const child of children) {
    if (child.name === 'effect') effects.push(...child.children.map((effect) => toEffect(effect, child)));
    if (child.name === 'when') whens = [...(whens ?? []), toWhen(child)];
    if (child.name !== 'interact') continue;
    interact ??= dictionary();
    for (const [name, call = ''] of Object.entries(child.attributes)) {
      interact[name] = { call, place: child.source.attribute(name) };
    }
  }
  return { interact, effects: effects.length > 0 ? effects : NONE, whens };
}

function toWhen(xml: XmlTag): When {
  const attributes = dictionary(xml.attributes);
  return { attributes, test: takeWatched(attributes, 'test', xml), source: xml.source };
}

function toEffect(xml: XmlTag, group: XmlTag): EffectDefinition {
  const attributes = dictionary(group.attributes, xml.attributes);
  const [watched] = Object.keys(WATCHING_ATTRIBUTES[xml.name] ?? {});
  return {
    event: xml.name as EffectEvent,
    attributes,
    watched: watched ? takeWatched(attributes, watched, xml) : undefined,
    defaults: group.attributes,
    hover: xml.children.find(({ name }) => name === 'hover'),
    values: xml.children.filter(({ name }) => name === 'value'),
    source: xml.source,
  };
}
