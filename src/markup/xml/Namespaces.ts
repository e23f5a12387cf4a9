const DECLARES = /^xmlns(?::|$)(.*)/;
/** Games name Nifty's namespace in six ways, and all have its name in them. */
const NIFTY = /nifty/i;

/** The prefixes in force at a tag. They tell what is ours from what belongs to an editor or another tool. */
export class Namespaces {
  private constructor(
    private readonly uris: ReadonlyMap<string, string>,
    /** That of the root tag, or else its prefix. */
    private readonly own: string,
  ) {}

  static ofRoot(name: string, attributes: readonly (readonly [string, string])[]): Namespaces {
    const declared = new Namespaces(new Map(), '').within(attributes);
    return new Namespaces(declared.uris, declared.uriOf(name));
  }

  within(attributes: readonly (readonly [string, string])[]): Namespaces {
    let uris: Map<string, string> | undefined;
    for (const [name, uri] of attributes) {
      const prefix = DECLARES.exec(name)?.[1];
      if (prefix !== undefined) uris = (uris ?? new Map(this.uris)).set(prefix, uri);
    }
    return uris ? new Namespaces(uris, this.own) : this;
  }

  /** A name without its prefix, or undefined for one from a foreign namespace. */
  ownName(qualified: string): string | undefined {
    const colon = qualified.lastIndexOf(':');
    if (colon < 0) return qualified === 'xmlns' ? undefined : qualified;
    const uri = this.uriOf(qualified);
    const isOurs = uri === this.own || NIFTY.test(uri);
    return isOurs && !DECLARES.test(qualified) ? qualified.slice(colon + 1) : undefined;
  }

  private uriOf(qualified: string): string {
    const prefix = qualified.slice(0, Math.max(0, qualified.lastIndexOf(':')));
    return this.uris.get(prefix) ?? prefix;
  }
}
