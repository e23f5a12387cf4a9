import {
  type Accessible,
  Control,
  type Element,
  type KeyInput,
  NiftyEvent,
  PanelBuilder,
  plainText,
} from '../../../api/index.js';
import { suggest } from '../../../base/diagnostics/suggest.js';
import { deviceOf } from '../../../base/host/InputMappings.js';
import { limitCalls } from '../../../base/values/members.js';
import { attribute } from '../../../markup/schema/table.js';
import { keyword, NAME, TEXT } from '../../../markup/schema/value-types.js';

/** A gamepad whose every button can be bound has no other way to cancel than to wait. */
const PATIENCE = 8000;

/** The player has chosen a key or a button for a mapping. */
export class KeyBindingChangedEvent extends NiftyEvent {
  constructor(
    element: Element,
    readonly mapping: string,
    readonly trigger: string,
    /** Another mapping that had the trigger. */
    readonly conflict: string | undefined,
    /** The conflict has kept anything from changing. */
    readonly isRefused: boolean,
  ) {
    super(element);
  }
}

/** The `keyBinding` control: a button that shows a mapping's trigger, and takes the next one that is pressed in its place. */
export class KeyBinding extends Control {
  static readonly parameters = {
    mapping: attribute(NAME, "The input manager's mapping."),
    device: attribute(
      keyword(['keyboard', 'gamepad']),
      'Whose trigger it shows and takes; unset is the one used last.',
    ),
    onConflict: attribute(
      keyword(['swap', 'share', 'refuse']),
      'If another mapping has the trigger, that one gets the old trigger, or keeps this one, or nothing changes.',
      'swap',
    ),
    prompt: attribute(TEXT, 'What it shows while it listens.'),
  };
  private waiting: { readonly undo: readonly (() => void)[]; readonly catcher: Element } | undefined;

  constructor(element: Element) {
    super(element);
    limitCalls(KeyBinding, []);
  }

  isListening(): boolean {
    return this.waiting !== undefined;
  }

  /** Takes the focus, and waits for a key or a button. */
  listen(): void {
    const { mapping = '' } = this.read(KeyBinding.parameters);
    const known = this.element.internals.inputs?.getMappingNames() ?? [];
    if (!known.includes(mapping)) {
      this.warn(`The input manager has no mapping "${mapping}".${suggest(mapping, known)}`, 'mapping');
      return;
    }
    this.cancel();
    // Keys go only to what has the focus.
    const { internals } = this.element;
    const undo = internals.values.focusable ? [] : [internals.overrideAttribute('focusable', true)];
    this.element.setFocus();
    // A mouse button counts wherever it is pressed, and reaches nothing else.
    const catcher = new PanelBuilder()
      .width('100%')
      .height('100%')
      .interactOnClick(() => this.cancel())
      .interact('onSecondaryClick', () => this.take('MouseRight'))
      .interact('onTertiaryClick', () => this.take('MouseMiddle'));
    undo.push(this.after(PATIENCE, () => this.cancel()));
    this.waiting = { undo, catcher: this.element.openOverlay(catcher) };
    this.show();
  }

  cancel(): void {
    const { undo = [], catcher } = this.waiting ?? {};
    this.waiting = undefined;
    for (const step of undo) step();
    if (catcher && !catcher.isRemoved()) catcher.markForRemoval();
    this.show();
  }

  /** @internal */
  override onBind(): void {
    this.show();
  }

  /** @internal */
  override onAttributeChange(name: string): void {
    if (name === 'mapping' || name === 'enabled') this.cancel();
    else if (Object.hasOwn(KeyBinding.parameters, name)) this.show();
  }

  /** @internal */
  override onClick(): void {
    this.listen();
  }

  /** @internal */
  override onKey({ key, code = key, repeat }: KeyInput): boolean {
    if (!this.isListening()) return false;
    if (repeat) return true;
    const cancels = key === 'Escape' || (key === 'GamepadB' && this.read(KeyBinding.parameters).device !== 'gamepad');
    if (cancels) this.cancel();
    else this.take(code || key);
    return true;
  }

  /** @internal */
  override onFocus(hasFocus: boolean): void {
    if (!hasFocus) this.cancel();
  }

  /** @internal */
  override describe(): Accessible {
    const name = this.element.getAttribute('accessibleName') ?? this.read(KeyBinding.parameters).mapping;
    return { role: 'button', name, states: { description: this.element.getText(), pressed: this.isListening() } };
  }

  private show(): void {
    const { mapping = '', device = '', prompt = '…' } = this.read(KeyBinding.parameters);
    const text = this.part('#text');
    if (this.isListening() || !mapping) text?.setText(mapping && prompt);
    else text?.setRichText(`[input=${plainText(mapping)}${device && ` ${device}`}]`);
    this.element.internals.holdState('listening', this.isListening());
  }

  /** It replaces the first trigger of its device. Those of the other stay. */
  private take(trigger: string): void {
    const { mapping = '', device, onConflict } = this.read(KeyBinding.parameters);
    const { inputs } = this.element.internals;
    if (!inputs || (device && device !== deviceOf(trigger))) return;
    const own = inputs.getTriggers(mapping);
    const old = own.find((other) => deviceOf(other) === deviceOf(trigger));
    const rivals = own.includes(trigger)
      ? []
      : inputs.getMappingNames().filter((name) => inputs.getTriggers(name).includes(trigger));
    const isRefused = onConflict === 'refuse' && rivals.length > 0;
    const replace = (name: string, from: string, to: string | undefined): void =>
      inputs.rebind(
        name,
        ...new Set(inputs.getTriggers(name).flatMap((other) => (other === from ? (to ?? []) : other))),
      );
    if (!isRefused && old) replace(mapping, old, trigger);
    else if (!isRefused) inputs.rebind(mapping, ...own, trigger);
    if (onConflict === 'swap') for (const rival of rivals) replace(rival, trigger, old);
    this.cancel();
    this.publish(new KeyBindingChangedEvent(this.element, mapping, trigger, rivals[0], isRefused));
  }
}
