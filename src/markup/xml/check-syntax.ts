import { LIMITS } from '../../base/diagnostics/limits.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import type { SourceText } from '../../base/diagnostics/SourceText.js';

const NAME = /[\p{L}_][\p{L}\p{M}\p{N}_.:·-]*/uy;
/** Next to all values are so, and need no closer look. */
const PLAIN_VALUE = /="[^"<]*"/y;
const SPACE = /\s*/y;
const DOCTYPE_PART = /"[^"]*"|'[^']*'|<!--[\s\S]*?-->|[[\]>]/g;
const SKIPPED = [
  ['<!--', '-->', 'comment'],
  ['<![CDATA[', ']]>', 'CDATA section'],
  ['<?', '?>', 'declaration'],
] as const;

export interface CheckedXml {
  /** The text with all but the tags blanked, so that offsets are unchanged. */
  readonly tags: string;
  readonly doctype: string;
  /** Offsets of text between tags, which Nifty's format has no use for. */
  readonly strayText: readonly number[];
}

/**
 * Refuses XML that is not well formed, with the place and the cause. The parser itself lets mismatched tags through,
 * and its validators refuse `a="1"b="2"`, which real games rely on.
 */
export function checkSyntax(source: SourceText): CheckedXml {
  return new SyntaxChecker(source).check();
}

class SyntaxChecker {
  private readonly text: string;
  private readonly open: { name: string; offset: number }[] = [];
  private readonly pieces: string[] = [];
  private readonly strayText: number[] = [];
  private doctype = '';
  private tagCount = 0;
  private at = 0;

  constructor(private readonly source: SourceText) {
    this.text = source.text;
  }

  check(): CheckedXml {
    while (this.at < this.text.length) {
      const start = this.at;
      const isTag = this.readNext();
      this.pieces.push(isTag ? this.text.slice(start, this.at) : ' '.repeat(this.at - start));
    }
    const unclosed = this.open.at(-1);
    if (unclosed) this.fail(`<${unclosed.name}> is never closed.`, unclosed.offset);
    if (this.tagCount === 0) this.fail('The file holds no XML tags.', 0);
    return { tags: this.pieces.join(''), doctype: this.doctype, strayText: this.strayText };
  }

  private readNext(): boolean {
    const { text, at } = this;
    if (text[at] !== '<') this.readText();
    else if (text[at + 1] === '!' || text[at + 1] === '?') this.readDeclaration();
    else {
      if (text[at + 1] === '/') this.readEndTag();
      else this.readStartTag();
      return true;
    }
    return false;
  }

  private readDeclaration(): void {
    const skipped = SKIPPED.find(([opening]) => this.text.startsWith(opening, this.at));
    if (skipped) this.skip(...(skipped as readonly [string, string, string]));
    else this.readDoctype();
  }

  private readText(): void {
    this.match(SPACE);
    if (this.at === this.text.length || this.text[this.at] === '<') return;
    if (this.open.length === 0) this.fail('Text outside the root tag.');
    this.strayText.push(this.at);
    const next = this.text.indexOf('<', this.at);
    this.at = next < 0 ? this.text.length : next;
  }

  private skip(opening: string, closing: string, what: string): void {
    const end = this.text.indexOf(closing, this.at + opening.length);
    if (end < 0) this.fail(`This ${what} is never closed with ${closing}.`);
    this.at = end + closing.length;
  }

  private readDoctype(): void {
    if (this.tagCount > 0 || this.text.slice(this.at, this.at + 9).toUpperCase() !== '<!DOCTYPE') {
      this.fail('"<!" starts neither a comment nor a DOCTYPE before the root tag.');
    }
    let inSubset = false;
    DOCTYPE_PART.lastIndex = this.at;
    for (let part = DOCTYPE_PART.exec(this.text); part; part = DOCTYPE_PART.exec(this.text)) {
      if (part[0] === '[' || part[0] === ']') inSubset = part[0] === '[';
      if (part[0] !== '>' || inSubset) continue;
      this.doctype = this.text.slice(this.at, DOCTYPE_PART.lastIndex);
      this.at = DOCTYPE_PART.lastIndex;
      return;
    }
    this.fail('This DOCTYPE is never closed.');
  }

  private readStartTag(): void {
    const offset = this.at++;
    const name = this.match(NAME) || this.fail('A tag name must follow "<". In text, write &lt;.', offset);
    if (this.open.length === 0 && this.tagCount > 0)
      this.fail(`<${name}> comes after the root tag has closed.`, offset);
    if (this.open.length >= LIMITS.depth)
      this.fail(`Tags are nested past the limit of ${LIMITS.depth} levels.`, offset);
    if (++this.tagCount > 2 * LIMITS.elements)
      this.fail(`The file passes the limit of ${2 * LIMITS.elements} tags.`, offset);
    const seen = new Set<string>();
    for (this.match(SPACE); !this.take('/>'); this.match(SPACE)) {
      if (this.take('>')) {
        this.open.push({ name, offset });
        return;
      }
      if (this.at === this.text.length || this.text[this.at] === '<') this.fail(`<${name}> lacks its ">".`, offset);
      this.readAttribute(name, seen);
    }
  }

  private readAttribute(tag: string, seen: Set<string>): void {
    const offset = this.at;
    const name = this.match(NAME) || this.fail(`Unexpected ${JSON.stringify(this.text[offset])} in <${tag}>.`);
    if (seen.has(name)) this.fail(`The attribute "${name}" is repeated in <${tag}>.`, offset);
    if (seen.add(name).size > LIMITS.attributes)
      this.fail(`<${tag}> passes the limit of ${LIMITS.attributes} attributes.`, offset);
    if (this.match(PLAIN_VALUE)) return;
    this.match(SPACE);
    if (!this.take('=')) this.fail(`The attribute "${name}" has no value. Is a quote missing before it?`, offset);
    this.match(SPACE);
    const quote = this.text[this.at];
    if (quote !== '"' && quote !== "'") this.fail(`The value of "${name}" must be in straight quotes.`);
    const end = this.text.indexOf(quote, this.at + 1);
    if (end < 0) this.fail(`The value of "${name}" lacks its closing quote.`, offset);
    // Nifty takes "<" in a value, as in a button labelled "<<". A whole tag there means that a quote is missing.
    if (
      />\s*<[/a-z]|<\w+\s[^<>]*=$/i.test(this.text.slice(this.at + 1, end)) &&
      !/^[\s/>]/.test(this.text.charAt(end + 1))
    ) {
      this.fail(`The value of "${name}" lacks its closing quote.`, offset);
    }
    this.at = end + 1;
  }

  private readEndTag(): void {
    const offset = this.at;
    this.at += 2;
    const name = this.match(NAME);
    this.match(SPACE);
    if (!this.take('>')) this.fail(`</${name}> lacks its ">".`, offset);
    const opened = this.open.pop() ?? this.fail(`</${name}> closes nothing.`, offset);
    if (opened.name === name) return;
    const { line, column } = this.source.placeAt(opened.offset);
    this.fail(`Found </${name}>, but <${opened.name}> from line ${line}, column ${column} is not closed.`, offset);
  }

  private match(pattern: RegExp): string {
    const start = this.at;
    pattern.lastIndex = start;
    if (pattern.test(this.text)) this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  private take(expected: string): boolean {
    const found = this.text.startsWith(expected, this.at);
    if (found) this.at += expected.length;
    return found;
  }

  private fail(message: string, offset = this.at): never {
    throw new NiftyError(message, this.source.placeAt(offset));
  }
}
