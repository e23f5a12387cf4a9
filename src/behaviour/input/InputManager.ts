import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import type { GamepadButtonName, StickDirection } from '../../base/host/gamepad-names.js';
import type { InputMappings } from '../../base/host/InputMappings.js';
import type { Point } from '../../base/values/geometry.js';
import type { GameInput } from './GameInput.js';

/** A mouse button, a gamepad button, a stick direction, or a key by its DOM `code`, such as `KeyW` or `Escape`. */
export type Trigger = 'MouseLeft' | 'MouseRight' | 'MouseMiddle' | GamepadButtonName | StickDirection | (string & {});

/** A finger that no UI took, in the canvas's logical pixels. */
export interface GameTouch {
  readonly start: Point;
  readonly position: Point;
}

interface Mapping {
  readonly name: string;
  readonly triggers: readonly Trigger[];
}

/** An analog trigger counts as pressed from here on. */
const PRESSED = 0.5;
/** Before a mapping's name, the trigger that `setValue` presses. */
const ON_SCREEN = 'screen:';

function listen<T>(set: Set<T>, entry: T): () => void {
  set.add(entry);
  return () => set.delete(entry);
}

/**
 * Named mappings over the input that no UI took. Everything that adds returns a function that takes away again,
 * which is what an app state's `whileEnabled` wants.
 */
export class InputManager implements InputMappings {
  /** Rises whenever a mapping has other triggers. */
  revision = 0;
  /** A mapping's own triggers outlast it, so that a settings screen can show those of a state that is not running. */
  private readonly defaults = new Map<string, readonly Trigger[]>();
  private readonly rebound = new Map<string, readonly Trigger[]>();
  private readonly mappings = new Set<Mapping>();
  private readonly actionListeners = new Set<{
    readonly name: string;
    readonly listener: (isPressed: boolean) => void;
  }>();
  private readonly analogListeners = new Set<{
    readonly name: string;
    readonly listener: (value: number, tpf: number) => void;
  }>();
  private readonly values = new Map<string, number>();
  private readonly touches = new Map<number, GameTouch>();
  private cursor: Point | undefined;

  /** @internal */
  readonly input: GameInput = {
    change: (trigger, value) => this.change(trigger, value),
    isMapped: (trigger) => this.namesFor(trigger).length > 0,
    mouseAt: (point) => {
      this.cursor = { x: point.x, y: point.y };
    },
    touch: (id, point, isNew) => {
      const position = point && { x: point.x, y: point.y };
      const start = isNew ? position : this.touches.get(id)?.start;
      if (start && position) this.touches.set(id, { start, position });
      else this.touches.delete(id);
    },
    releaseAll: () => {
      this.touches.clear();
      for (const trigger of [...this.values.keys()]) this.change(trigger, 0);
    },
  };

  /** @internal */
  constructor(private readonly diagnostics: Diagnostics) {}

  addMapping(name: string, ...triggers: Trigger[]): () => void {
    const remove = listen(this.mappings, { name, triggers });
    this.defaults.set(
      name,
      [...this.mappings].flatMap((mapping) => (mapping.name === name ? mapping.triggers : [])),
    );
    this.revision++;
    return remove;
  }

  /** Of every mapping that has been added so far, whether or not it is still there. */
  getMappingNames(): string[] {
    return [...this.defaults.keys()];
  }

  getTriggers(name: string): readonly Trigger[] {
    return this.rebound.get(name) ?? this.defaults.get(name) ?? [];
  }

  /** Gives a mapping these triggers in place of its own, now and whenever it is added again. */
  rebind(name: string, ...triggers: Trigger[]): void {
    this.input.releaseAll();
    this.rebound.set(name, triggers);
    this.revision++;
  }

  /** What has been rebound, as data for JSON. */
  saveMappings(): Record<string, Trigger[]> {
    return Object.fromEntries([...this.rebound].map(([name, triggers]) => [name, [...triggers]]));
  }

  /** Takes what `saveMappings` gave; `{}` brings back the game's own. An entry that is not a list of triggers is warned of. */
  restoreMappings(saved: unknown): void {
    this.input.releaseAll();
    this.rebound.clear();
    this.revision++;
    for (const [name, triggers] of Object.entries(saved ?? {})) {
      if (Array.isArray(triggers) && triggers.every((trigger) => typeof trigger === 'string'))
        this.rebind(name, ...triggers);
      else this.diagnostics.warn(`The saved mapping "${name}" is not a list of triggers, and is left out.`, undefined);
    }
  }

  /** Presses a mapping without a trigger, by 0 to 1, as a joystick on the screen does. */
  setValue(name: string, value: number): void {
    this.change(ON_SCREEN + name, value);
  }

  /** Called when the first of a mapping's triggers goes down, and when the last goes up. */
  addActionListener(name: string, listener: (isPressed: boolean) => void): () => void {
    return listen(this.actionListeners, { name, listener });
  }

  /** Called in every frame while a mapping's value is above 0, with the frame's length in seconds. */
  addAnalogListener(name: string, listener: (value: number, tpf: number) => void): () => void {
    return listen(this.analogListeners, { name, listener });
  }

  /** The strongest of a mapping's triggers, from 0 to 1. */
  getValue(name: string): number {
    let value = 0;
    for (const mapping of this.mappings) {
      if (mapping.name === name)
        for (const trigger of this.triggersOf(mapping)) value = Math.max(value, this.values.get(trigger) ?? 0);
    }
    return value;
  }

  /** In the canvas's logical pixels; undefined until a mouse has been over it. */
  getCursorPosition(): Point | undefined {
    return this.cursor;
  }

  getTouches(): GameTouch[] {
    return [...this.touches.values()];
  }

  /** @internal */
  update(tpf: number): void {
    if (this.analogListeners.size === 0) return;
    for (const { name, listener } of this.analogListeners) {
      const value = this.getValue(name);
      if (value > 0) this.diagnostics.guard(`The listener to "${name}"`, undefined, () => listener(value, tpf));
    }
  }

  private triggersOf({ name, triggers }: Mapping): readonly Trigger[] {
    return [ON_SCREEN + name, ...(this.rebound.get(name) ?? triggers)];
  }

  private namesFor(trigger: string): string[] {
    return [
      ...new Set(
        [...this.mappings].filter((mapping) => this.triggersOf(mapping).includes(trigger)).map(({ name }) => name),
      ),
    ];
  }

  private change(trigger: string, value: number): void {
    const before = this.namesFor(trigger).map((name) => ({ name, wasPressed: this.getValue(name) >= PRESSED }));
    if (value > 0) this.values.set(trigger, value);
    else this.values.delete(trigger);
    const flipped = before.filter(({ name, wasPressed }) => this.getValue(name) >= PRESSED !== wasPressed);
    // A copy, so that a state which one listener switches on does not get the same press.
    for (const entry of [...this.actionListeners]) {
      const flip = flipped.find(({ name }) => name === entry.name);
      if (flip && this.actionListeners.has(entry))
        this.diagnostics.guard(`The listener to "${entry.name}"`, undefined, () => entry.listener(!flip.wasPressed));
    }
  }
}
