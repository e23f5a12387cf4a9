import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import type { Point } from '../../base/values/geometry.js';
import type { GamepadButtonName, StickDirection } from './Gamepads.js';
import type { GameInput } from './InputTarget.js';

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

function listen<T>(set: Set<T>, entry: T): () => void {
  set.add(entry);
  return () => set.delete(entry);
}

/**
 * Named mappings over the input that no UI took. Everything that adds returns a function that takes away again,
 * which is what an app state's `whileEnabled` wants.
 */
export class InputManager {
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
    return listen(this.mappings, { name, triggers });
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
        for (const trigger of mapping.triggers) value = Math.max(value, this.values.get(trigger) ?? 0);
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

  private namesFor(trigger: string): string[] {
    return [
      ...new Set([...this.mappings].filter(({ triggers }) => triggers.includes(trigger)).map(({ name }) => name)),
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
