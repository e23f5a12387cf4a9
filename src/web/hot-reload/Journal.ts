import type { MarkupDocument, ScreenDefinition } from '../../markup/definitions.js';
import { nameOf, type XmlSource } from '../../runtime/loading/Loader.js';

interface Entry {
  source: XmlSource | undefined;
  documents: readonly MarkupDocument[];
  /** False once a later `fromXml` has dropped them. */
  hasScreens: boolean;
}

/** The documents of each load, as they are on being read again. */
export type Readings = ReadonlyMap<Entry, readonly MarkupDocument[]>;

function isSameSource(a: XmlSource, b: XmlSource | undefined): boolean {
  return a === b || (typeof a === 'object' && typeof b === 'object' && a.name === b.name && a.xml === b.xml);
}

/** Everything that files and builders have defined, in order, so that it can be defined over again. */
export class Journal {
  private entries: Entry[] = [];

  record(documents: readonly MarkupDocument[], replacesScreens: boolean, source: XmlSource | undefined): void {
    // A built screen holds its own definition.
    if (source === undefined && documents.every(({ screens }) => screens)) return;
    if (source !== undefined) this.entries = this.entries.filter((entry) => !isSameSource(source, entry.source));
    if (replacesScreens) for (const entry of this.entries) entry.hasScreens = false;
    this.entries.push({ source, documents, hasScreens: true });
  }

  /** Puts new text in place of what was last loaded under the same name. */
  rewrite(edited: XmlSource): void {
    const entry = this.entries.findLast(({ source }) => source !== undefined && nameOf(source) === nameOf(edited));
    if (entry) entry.source = edited;
  }

  async readAgain(read: (source: XmlSource) => Promise<MarkupDocument[]>): Promise<Readings> {
    const readings = new Map<Entry, readonly MarkupDocument[]>();
    for (const entry of [...this.entries])
      if (entry.source !== undefined) readings.set(entry, await read(entry.source));
    return readings;
  }

  accept(readings: Readings): void {
    for (const [entry, documents] of readings) entry.documents = documents;
  }

  documents(readings?: Readings): MarkupDocument[] {
    return this.entries.flatMap((entry) => readings?.get(entry) ?? entry.documents);
  }

  screens(readings?: Readings): Map<string, ScreenDefinition> {
    return new Map(
      this.entries
        .filter(({ hasScreens }) => hasScreens)
        .flatMap((entry) => readings?.get(entry) ?? entry.documents)
        .flatMap(({ screens = [] }) => screens)
        .map((screen) => [screen.attributes.id ?? '', screen]),
    );
  }
}
