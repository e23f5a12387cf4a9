import { type Element, type KeyInput, NiftyEvent } from '../../../api/index.js';
import { suggest } from '../../../base/diagnostics/suggest.js';
import { attribute } from '../../../markup/schema/table.js';
import { COLOR } from '../../../markup/schema/value-types.js';
import type { LogLine } from './LineLog.js';
import { LOG_PARAMETERS, LogControl } from './LogControl.js';

/** The player entered a line in a console. */
export class ConsoleExecuteCommandEvent extends NiftyEvent {
  constructor(
    element: Element,
    readonly commandLine: string,
    /** The first word. */
    readonly command: string,
    /** The other words. Double quotes make several into one. */
    readonly args: readonly string[],
  ) {
    super(element);
  }
}

/** Runs a command of a console, with the words that followed its name. */
export type ConsoleCommand = (args: readonly string[]) => void;

/** @internal */
interface ConsoleState {
  readonly lines: LogLine[];
  readonly history: readonly string[];
  readonly commands: Map<string, ConsoleCommand>;
}

const LONGEST_HISTORY = 100;

/** The `nifty-console` control. */
export class Console extends LogControl {
  static readonly parameters = { ...LOG_PARAMETERS, errorColor: attribute(COLOR, 'The colour of errors.', '#f88') };
  private commands = new Map<string, ConsoleCommand>();
  /** The latest first. */
  private history: readonly string[] = [];
  /** The entry of the history that is in the field, or -1 for the line being written, which `draft` keeps. */
  private recalled = -1;
  private draft = '';

  /** Adds plain text, in a colour such as `#8f8` if one is given. */
  output(text: string, color?: string): void {
    this.add({ text: String(text), color: this.colorOf(color) });
  }

  outputError(text: string): void {
    this.add({ text: String(text), color: this.read(Console.parameters).errorColor, isError: true });
  }

  /** The lines that it keeps, oldest first. */
  getConsoleContent(): string[] {
    return this.log.lines.map(({ text }) => text);
  }

  /** Adds a one-word command, which Tab completes. Returns a function that removes it. */
  registerCommand(name: string, command: ConsoleCommand): () => void {
    const { commands } = this;
    commands.set(name, command);
    return () => commands.get(name) === command && commands.delete(name);
  }

  /** @internal */
  override onAttributeChange(name: string): void {
    super.onAttributeChange(name);
    if (name === 'errorColor') this.showLines(this.log.lines);
  }

  /** @internal */
  override onKey({ key, shift, ctrl, alt }: KeyInput): boolean {
    if (shift || ctrl || alt) return false;
    if (key === 'Tab') return this.complete();
    return (key === 'ArrowUp' || key === 'ArrowDown') && this.recall(key === 'ArrowUp' ? 1 : -1);
  }

  /** @internal */
  override saveState(): ConsoleState {
    return { lines: this.log.lines, history: this.history, commands: this.commands };
  }

  /** @internal */
  override restoreState({ lines, history, commands }: ConsoleState): void {
    this.showLines(lines);
    this.history = history;
    for (const [name, command] of commands) if (!this.commands.has(name)) this.commands.set(name, command);
  }

  /** @internal */
  protected enter(line: string): void {
    const { commands, element } = this;
    const words = Array.from(line.matchAll(/"([^"]*)"?|\S+/g), ([word, quoted]) => quoted ?? word);
    const [name = '', ...args] = words;
    this.history = [line, ...this.history.filter((old) => old !== line)].slice(0, LONGEST_HISTORY);
    this.recalled = -1;
    this.output(`> ${line}`);
    this.publish(new ConsoleExecuteCommandEvent(element, line, name, args));
    const command = commands.get(name);
    if (command) element.internals.guard(`The command "${name}"`, () => command(args));
    else if (commands.size > 0) this.outputError(`Unknown command "${name}".${suggest(name, commands.keys())}`);
  }

  private showLines(lines: readonly LogLine[]): void {
    const color = this.read(Console.parameters).errorColor;
    this.log.set(lines.map((line) => (line.isError ? { ...line, color } : line)));
  }

  /** False where there is nothing to recall, so that the arrows move the focus. */
  private recall(by: number): boolean {
    const field = this.getTextField();
    const index = Math.min(this.recalled + by, this.history.length - 1);
    if (!field || index < -1 || this.history.length === 0) return false;
    if (this.recalled < 0) this.draft = field.getRealText();
    this.recalled = index;
    field.setText(this.history[index] ?? this.draft);
    return true;
  }

  /** Completes as far as all candidates agree, and lists them if there are several. */
  private complete(): boolean {
    const field = this.getTextField();
    const typed = field?.getRealText();
    const names = [...this.commands.keys()].filter((name) => typed && name.startsWith(typed)).sort();
    let [shared] = names;
    if (!field || shared === undefined) return false;
    while (!names.at(-1)?.startsWith(shared)) shared = shared.slice(0, -1);
    if (names.length > 1) this.output(names.join('  '));
    field.setText(names.length > 1 ? shared : `${shared} `);
    return true;
  }
}
