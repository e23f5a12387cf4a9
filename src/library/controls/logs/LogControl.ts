import { type Accessible, type Action, Control, type KeyInput } from '../../../api/index.js';
import type { Color } from '../../../base/values/color.js';
import { attribute } from '../../../markup/schema/table.js';
import { AMOUNT, COLOR } from '../../../markup/schema/value-types.js';
import { ListBox } from '../lists/ListBox.js';
import { TextFieldSubmitEvent } from '../text/events.js';
import { TextField } from '../text/TextField.js';
import { controlInside, walk } from '../traverse.js';
import { LineLog, type LogLine } from './LineLog.js';

export const LOG_PARAMETERS = {
  lines: attribute(AMOUNT, 'The lines that show, if it has no height.', '10'),
  scrollback: attribute(AMOUNT, 'The lines that are kept.', '1000'),
};

/** What a console and a chat have in common: lines that scroll, above a field. */
export abstract class LogControl extends Control {
  /** @internal */
  protected log = new LineLog(undefined);

  /** The field that the player types in. A game's redefinition may lack it. */
  getTextField(): TextField | undefined {
    return controlInside(this.element, TextField);
  }

  /** Gives its field the focus. */
  setFocus(): void {
    this.getTextField()?.element.setFocus();
  }

  /** Removes all lines. */
  clear(): void {
    this.log.set([]);
  }

  /** @internal */
  override onBind(): void {
    this.log = new LineLog(this.part('#listBox') ?? this.part('#chatBox'));
    this.getTextField()?.element.subscribe(TextFieldSubmitEvent, () => this.submit());
    this.onAttributeChange('height');
  }

  /** @internal Given a height, the lists fill it. */
  override onAttributeChange(name: string): void {
    if (name !== 'height') return;
    const { element } = this;
    const height = element.internals.values.height.unit === 'auto' ? undefined : '*';
    walk(element, (part) => {
      const list = controlInside(part, ListBox)?.element;
      if (list && part !== element) part.setHeight(height);
      return list !== undefined && list !== part;
    });
  }

  /** @internal */
  override onLayout(): void {
    this.log.update(0);
  }

  /** @internal */
  override onAction(action: Action, { key, repeat = false }: KeyInput): boolean {
    // At either end, a fresh press moves the focus on.
    if (key === 'GamepadUp' || key === 'GamepadDown') return this.log.step(action === 'up' ? -1 : 1) || repeat;
    return (action === 'pageUp' || action === 'pageDown') && this.log.page(action === 'pageUp' ? -1 : 1);
  }

  /** @internal */
  override describe(): Accessible {
    return { role: 'group', items: [{ role: 'log', text: this.log.lines.at(-1)?.text }] };
  }

  /** @internal */
  protected add(line: LogLine): void {
    const { lines } = this.log;
    const { scrollback } = this.read(LOG_PARAMETERS);
    lines.push(line);
    while (lines.length > scrollback) lines.shift();
    this.log.set(lines);
  }

  /** @internal */
  protected colorOf(text: string | undefined): Color | undefined {
    const color = text === undefined ? undefined : COLOR.parse(text);
    if (text !== undefined && color === undefined) this.warn(`"${text}" is no colour: expected ${COLOR.expected}.`);
    return color;
  }

  /** @internal Takes what is in the field, unless that is blank. */
  protected submit(): void {
    const field = this.getTextField();
    const text = field?.getRealText().trim();
    if (!text) return;
    field?.setText('');
    this.log.scrollToEnd();
    this.enter(text);
  }

  /** @internal */
  protected abstract enter(text: string): void;
}
