import type { Diagnostics } from '../diagnostics/Diagnostics.js';
import { NiftyError } from '../diagnostics/NiftyError.js';
import type { SourceText } from '../diagnostics/SourceText.js';
import { suggest } from '../diagnostics/suggest.js';
import { EFFECT_EVENTS, type EffectEvent } from '../schema/effect-attributes.js';
import { declarationOf } from '../schema/table.js';
import { ELEMENT_TAGS, ROOT_TAGS, TAGS, type Tag } from '../schema/tags.js';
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
} from './definitions.js';
import { parseXml, type XmlTag } from './parse-xml.js';

const INCLUDE_TAGS = ['useStyles', 'useControls'];
const DEFINITION_TAGS = ['style', 'controlDefinition', 'popup', 'screen'];
const ID_ATTRIBUTES = ['id', 'name', 'type', 'base', 'childRootId'];

/** Turns a file into definitions. Tags that do not belong where they stand are warned of and left out. */
export function readDocument(text: SourceText, diagnostics: Diagnostics): MarkupDocument {
  if (text.doubt) diagnostics.report(text.doubt);
  const xml = parseXml(text, (place) => diagnostics.warn('Text between tags is ignored. Use text="…".', place));
  if (!ROOT_TAGS.includes(xml.name)) {
    const message = `The root tag is <${xml.name}>, not <nifty>, <nifty-styles> or <nifty-controls>.`;
    throw new NiftyError(message + suggest(xml.name, ROOT_TAGS), xml.source);
  }
  const { children } = keepValid(xml, diagnostics);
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

function keepValid(xml: XmlTag, diagnostics: Diagnostics): XmlTag {
  const tag = TAGS[xml.name] as Tag;
  for (const name of ID_ATTRIBUTES) {
    const value = xml.attributes[name];
    if (value) xml.attributes[name] = value.trim();
  }
  for (const name of tag.open ? NONE : Object.keys(xml.attributes)) {
    if (declarationOf(tag.attributes, name)) continue;
    const hint = suggest(name, Object.keys(tag.attributes));
    diagnostics.warn(`Unknown attribute "${name}" on <${xml.name}>.${hint}`, xml.source.attribute(name));
  }
  const children = xml.children.flatMap((child) => {
    const problem = tag.children.includes(child.name) ? missingAttribute(child) : misplaced(child.name, xml.name, tag);
    if (problem) diagnostics.warn(problem, child.source);
    return problem ? [] : [keepValid(child, diagnostics)];
  });
  return { ...xml, children };
}

function missingAttribute({ name, attributes }: XmlTag): string | undefined {
  const missing = TAGS[name]?.required?.find((required) => attributes[required] === undefined);
  if (!missing) return undefined;
  const near = Object.keys(attributes).find((written) => suggest(written, [missing]));
  return `<${name}> needs "${missing}" and is left out.${near ? ` Did you mean that by "${near}"?` : ''}`;
}

function misplaced(name: string, parentName: string, parent: Tag): string {
  if (!Object.hasOwn(TAGS, name)) return `Unknown tag <${name}> in <${parentName}>.${suggest(name, parent.children)}`;
  const allowed = parent.children.map((child) => `<${child}>`).join(', ') || 'no tags';
  return `<${name}> is left out: <${parentName}> holds ${allowed}.`;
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
  const children = xml.children.filter(({ name }) => name === 'layer' || ELEMENT_TAGS.includes(name));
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
    event: EFFECT_EVENTS.find((event) => event === xml.name) as EffectEvent,
    attributes: dictionary(group.attributes, xml.attributes),
    defaults: group.attributes,
    hover: xml.children.find(({ name }) => name === 'hover'),
    values: xml.children.filter(({ name }) => name === 'value'),
    source: xml.source,
  };
}
