import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import { LIMITS } from '../../base/diagnostics/limits.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import { SourceText } from '../../base/diagnostics/SourceText.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { NONE, type XmlTag } from '../definitions.js';
import { declarationOf } from '../schema/table.js';
import { ROOT_TAGS, TAGS, type Tag } from '../schema/tags.js';
import { decodeSource } from './decode-text.js';
import { parseXml } from './parse-xml.js';

const ID_ATTRIBUTES = ['id', 'name', 'type', 'base', 'childRootId'];

/** The root tag of a file. Tags that do not belong where they stand are warned of and left out. */
export function readXml(text: SourceText, diagnostics: Diagnostics): XmlTag {
  if (text.doubt) diagnostics.report(text.doubt);
  const xml = parseXml(text, (place) => diagnostics.warn('Text between tags is ignored. Use text="…".', place));
  if (ROOT_TAGS.includes(xml.name)) return keepValid(xml, diagnostics);
  const message = `The root tag is <${xml.name}>, not <nifty>, <nifty-styles> or <nifty-controls>.`;
  throw new NiftyError(message + suggest(xml.name, ROOT_TAGS), xml.source);
}

export function readXmlBytes(file: string, bytes: Uint8Array, diagnostics: Diagnostics): XmlTag {
  return readXml(decodeSource(file, bytes), diagnostics);
}

/** The same for XML that the game holds as a string. */
export function readXmlString(file: string, xml: string, diagnostics: Diagnostics): XmlTag {
  if (xml.length <= LIMITS.textFileBytes) return readXml(new SourceText(file, xml), diagnostics);
  const message = `The XML passes the limit of ${LIMITS.textFileBytes / 2 ** 20} MB.`;
  throw new NiftyError(message, { file, line: 1, column: 1 });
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
  const children: XmlTag[] = [];
  for (const child of xml.children) {
    const problem = tag.children.includes(child.name)
      ? (missingAttribute(child) ?? missingIf(child, children.at(-1)))
      : misplaced(child.name, xml.name, tag);
    if (problem) diagnostics.warn(problem, child.source);
    else children.push(keepValid(child, diagnostics));
  }
  return { ...xml, children };
}

function missingIf({ name }: XmlTag, before: XmlTag | undefined): string | undefined {
  if (!name.startsWith('else') || before?.name === 'if' || before?.name === 'elseIf') return undefined;
  return `<${name}> is left out: it must come straight after an <if> or an <elseIf>.`;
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
