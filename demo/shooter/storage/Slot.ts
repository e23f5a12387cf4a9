/** Gives the browser's storage. Merely asking for it throws where the player has blocked it. */
export type OpenStorage = () => Pick<Storage, 'getItem' | 'setItem'>;

/** What one key of the storage holds. */
export interface Format<Data> {
  readonly key: string;
  readonly version: number;
  isValid(data: unknown): data is Data;
}

/**
 * One saved value. If the storage is unavailable, or holds something damaged or of another version, the value lives
 * in memory instead and the storage stays as it is.
 */
export class Slot<Data> {
  value: Data;
  /** False once the storage could not be read or written. */
  isKept = true;

  constructor(
    private readonly openStorage: OpenStorage,
    private readonly format: Format<Data>,
    initial: Data,
  ) {
    this.value = initial;
    this.read();
  }

  /** Reads first, because another tab may have written since. */
  update(change: (value: Data) => Data): void {
    if (this.isKept) this.read();
    this.value = change(this.value);
    if (this.isKept) this.write();
  }

  private read(): void {
    try {
      const text = this.openStorage().getItem(this.format.key);
      if (text === null) return;
      const { version, data } = JSON.parse(text) as { version?: unknown; data?: unknown };
      if (version === this.format.version && this.format.isValid(data)) this.value = data;
      else this.isKept = false;
    } catch {
      this.isKept = false;
    }
  }

  private write(): void {
    try {
      this.openStorage().setItem(this.format.key, JSON.stringify({ version: this.format.version, data: this.value }));
    } catch {
      this.isKept = false;
    }
  }
}
