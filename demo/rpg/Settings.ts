export const LANGUAGES = ['en', 'ja', 'ar'];
export const RIGHT_TO_LEFT = ['ar'];
const KEY = 'emberwick.settings';

type Store = Pick<Storage, 'getItem' | 'setItem'>;

/** The player's choices. Where the browser refuses storage, they last for the visit. */
export class Settings {
  readonly values = { language: 'en', showPlates: true, showNumbers: true, textSpeed: 50, zoom: 1.1 };
  /** The input manager checks these as it restores them. */
  mappings: unknown;

  constructor(
    private readonly store: () => Store,
    preferred: readonly string[],
  ) {
    const saved = this.read();
    for (const [name, value] of Object.entries(this.values))
      if (typeof saved[name] === typeof value) Object.assign(this.values, { [name]: saved[name] });
    const wanted = [String(saved.language), ...preferred].map((tag) => tag.replace(/-.*/, ''));
    this.values.language = wanted.find((tag) => LANGUAGES.includes(tag)) ?? 'en';
    this.mappings = saved.mappings;
  }

  save(): void {
    try {
      this.store().setItem(KEY, JSON.stringify({ ...this.values, mappings: this.mappings }));
    } catch {}
  }

  private read(): Record<string, unknown> {
    try {
      return { ...JSON.parse(this.store().getItem(KEY) ?? '{}') };
    } catch {
      return {};
    }
  }
}
