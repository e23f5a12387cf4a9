import { IntlMessageFormat } from 'intl-messageformat';
import { intlLocale } from '../../../assets/pseudo-locale.js';
import { messageOf } from '../../../base/diagnostics/Diagnostics.js';

type Parts = ReturnType<IntlMessageFormat['getAst']>;

/** The parser's numbers for plain text, for `{0}` and for `#`. */
const [LITERAL, PLAIN_ARGUMENT, POUND] = [0, 1, 7];

/** A bundle's text in ICU MessageFormat. Making one throws, with the reason, if its syntax is bad. */
export class Message {
  /** The names of its arguments: `0`, `1` and so on. */
  readonly names = new Set<string>();
  private readonly forms = new Set<string>();
  private readonly formatter: IntlMessageFormat;

  constructor(text: string, locale: string) {
    try {
      this.formatter = new IntlMessageFormat(text, intlLocale(locale), undefined, { ignoreTag: true });
    } catch (cause) {
      const at = (cause as { location?: { start: { offset: number } } }).location?.start.offset ?? 0;
      const reason = messageOf(cause).toLowerCase().replaceAll('_', ' ');
      throw new Error(`${reason}, at "${text.slice(at, at + 20)}"`, { cause });
    }
    const parts = this.formatter.getAst();
    this.separatePlainArguments(parts);
    if (this.isUntranslated(locale)) this.formatter = new IntlMessageFormat(parts, 'en');
    const named = [...this.names].find((name) => !/^\d+$/.test(name));
    if (named) throw new Error(`{${named}} must be a number, as in {0}`);
  }

  /** `textOf` gives what a plain `{0}` shows. */
  format(args: readonly unknown[], textOf: (value: unknown) => string): string {
    const values = [...this.names].flatMap((name) => {
      const value = args[Number(name)];
      return [
        [name, value],
        [`text ${name}`, textOf(value)],
      ];
    });
    return String(this.formatter.format(Object.fromEntries(values)));
  }

  /** A text from the base has English's two forms, which under another language's rules would give "1 coins". */
  private isUntranslated(locale: string): boolean {
    const needed = new Intl.PluralRules(intlLocale(locale)).resolvedOptions().pluralCategories;
    return this.forms.size === 2 && this.forms.has('one') && (!needed.includes('one') || needed.includes('few'));
  }

  /** One argument may both choose a form and be shown, and only for showing is it made into text. */
  private separatePlainArguments(parts: Parts): void {
    for (const part of parts) {
      const type: number = part.type;
      if (type === LITERAL || type === POUND || !('value' in part)) continue;
      this.names.add(part.value);
      if (type === PLAIN_ARGUMENT) part.value = `text ${part.value}`;
      if ('pluralType' in part) for (const form in part.options) if (!form.startsWith('=')) this.forms.add(form);
      if ('options' in part) for (const { value } of Object.values(part.options)) this.separatePlainArguments(value);
    }
  }
}
