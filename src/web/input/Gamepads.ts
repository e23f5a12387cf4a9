import {
  BUTTONS,
  type GamepadButtonName,
  STICK_DIRECTIONS,
  type StickDirection,
} from '../../base/host/gamepad-names.js';

export interface GamepadListener {
  /** A button, or the left stick acting as the d-pad, for the UI. Returns whether the UI took it. */
  press(name: GamepadButtonName, isRepeat: boolean): boolean;
  /** From 0 to 1, for the game. A press that the UI took is not passed on. */
  change(name: GamepadButtonName | StickDirection, value: number): void;
}

const DEAD_ZONE = 0.2;
/** A stick counts as pressed past the first, and as let go below the second. */
const [PRESSED, RELEASED] = [0.5, 0.3];
const REST_TIME = 1000;
const [FIRST_REPEAT, NEXT_REPEAT] = [400, 110];

/** Reads all gamepads as one. */
export class Gamepads {
  private readonly values = new Map<GamepadButtonName | StickDirection, number>();
  private readonly held = new Map<GamepadButtonName, { untilRepeat: number; isTaken: boolean }>();

  private readonly untilTrusted = new Map<string, number[]>();

  constructor(private readonly listener: GamepadListener) {}

  read(connected: readonly Gamepad[], milliseconds: number): void {
    // What the browser has no mapping for may be pedals or a throttle, and counts only while there is nothing better.
    const known = connected.filter(({ mapping }) => mapping !== '');
    const pads = known.length > 0 ? known : connected;
    const axes = pads.map((pad) => (known.length > 0 ? pad.axes : this.centredAxes(pad, milliseconds)));
    const sticks = { Left: readStick(axes, 0), Right: readStick(axes, 2) };
    for (const [index, button] of BUTTONS.entries()) {
      const name = `Gamepad${button}` as const;
      const value = Math.max(
        0,
        ...pads.map(({ buttons }) => buttons[index]?.value || Number(buttons[index]?.pressed ?? 0)),
      );
      const direction = (STICK_DIRECTIONS as readonly string[]).indexOf(button);
      // Of a diagonal, only the stronger direction moves the focus.
      const tilt = sticks.Left[direction] === Math.max(...sticks.Left) ? (sticks.Left[direction] ?? 0) : 0;
      const isTaken = this.track(name, Math.max(value, tilt), direction >= 0, milliseconds);
      this.report(name, isTaken ? 0 : value);
    }
    for (const stick of ['Left', 'Right'] as const) {
      for (const [index, direction] of STICK_DIRECTIONS.entries())
        this.report(`${stick}Stick${direction}`, sticks[stick][index] ?? 0);
    }
  }

  /** An axis that was far out when first seen is no stick's, until it has rested in the middle. */
  private centredAxes({ index, id, axes }: Gamepad, milliseconds: number): number[] {
    const key = `${index} ${id}`;
    const waits = this.untilTrusted.get(key) ?? axes.map((value) => (Math.abs(value) > PRESSED ? REST_TIME : 0));
    this.untilTrusted.set(key, waits);
    return axes.map((value, axis) => {
      const wait = waits[axis] ?? 0;
      if (wait > 0) waits[axis] = Math.abs(value) < DEAD_ZONE ? wait - milliseconds : REST_TIME;
      return wait > 0 ? 0 : value;
    });
  }

  private track(name: GamepadButtonName, value: number, repeats: boolean, milliseconds: number): boolean {
    const held = this.held.get(name);
    if (value < (held ? RELEASED : PRESSED)) {
      this.held.delete(name);
    } else if (!held) {
      this.held.set(name, { untilRepeat: FIRST_REPEAT, isTaken: this.listener.press(name, false) });
    } else if (repeats) {
      held.untilRepeat -= milliseconds;
      if (held.untilRepeat <= 0) {
        held.untilRepeat = NEXT_REPEAT;
        this.listener.press(name, true);
      }
    }
    return (this.held.get(name) ?? held)?.isTaken ?? false;
  }

  private report(name: GamepadButtonName | StickDirection, value: number): void {
    if (value === (this.values.get(name) ?? 0)) return;
    this.values.set(name, value);
    this.listener.change(name, value);
  }
}

/** Left, right, up and down, each from 0 to 1, with a round dead zone. */
function readStick(pads: readonly (readonly number[])[], firstAxis: number): number[] {
  for (const axes of pads) {
    const [x = 0, y = 0] = axes.slice(firstAxis);
    const length = Math.hypot(x, y);
    const scale = Math.min(1, (length - DEAD_ZONE) / (1 - DEAD_ZONE)) / length;
    if (length > DEAD_ZONE) return [-x, x, -y, y].map((part) => Math.max(0, part * scale));
  }
  return [0, 0, 0, 0];
}
