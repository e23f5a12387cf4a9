import type { Renderer } from 'pixi.js';
import type { Point } from '../../base/values/geometry.js';
import { pictureBox } from '../host/picture-box.js';
import { GamepadSearch } from '../input/GamepadSearch.js';
import { InputRouter } from '../input/InputRouter.js';
import type { InputTarget, Scene } from '../input/InputTarget.js';
import { KeyReader } from '../input/KeyReader.js';
import { PointerReader } from '../input/PointerReader.js';
import { CanvasCursor } from './CanvasCursor.js';
import { PressShield } from './PressShield.js';
import type { ScenePresence } from './ScenePresence.js';

/** A display, as the input on its canvas knows it. */
export interface Member extends InputTarget {
  readonly presence: ScenePresence;
}

function topmostFirst(a: readonly number[], b: readonly number[]): number {
  const level = a.findIndex((index, depth) => index !== b[depth]);
  return level < 0 ? b.length - a.length : (b[level] ?? -1) - (a[level] ?? -1);
}

const byRenderer = new WeakMap<Renderer, CanvasInput>();

/** The input that all displays on one canvas share. It listens for as long as there is a display. */
export class CanvasInput implements Scene {
  readonly router = new InputRouter(this);
  readonly cursor: CanvasCursor;
  private readonly pointer: PointerReader;
  private readonly keys: KeyReader;
  private readonly shield: PressShield;
  private readonly gamepads: GamepadSearch;
  private readonly members: Member[] = [];
  private isPressed = false;
  private readonly listening = new AbortController();

  static of(renderer: Renderer): CanvasInput {
    const input = byRenderer.get(renderer) ?? new CanvasInput(renderer);
    byRenderer.set(renderer, input);
    return input;
  }

  private constructor(private readonly renderer: Renderer) {
    const { router } = this;
    const { signal } = this.listening;
    const { screen } = renderer;
    const canvas = renderer.canvas as HTMLCanvasElement;
    const toCanvas = (clientX: number, clientY: number): Point => {
      const { x, y, width, height } = pictureBox(canvas);
      return { x: ((clientX - x) * screen.width) / width, y: ((clientY - y) * screen.height) / height };
    };
    this.cursor = new CanvasCursor(renderer, canvas);
    this.pointer = new PointerReader(canvas, router, toCanvas, () => this.followPresses(), signal);
    this.shield = new PressShield(renderer, () => this.isShieldHit());
    this.keys = new KeyReader(canvas, router, signal);
    this.gamepads = new GamepadSearch(
      {
        press: (key, repeat) => router.key({ key, repeat }) !== undefined,
        change: (trigger, value) => router.change(trigger, value),
      },
      (problem) => this.members[0]?.engine.diagnostics.error(problem),
      signal,
    );
    window.addEventListener('blur', () => router.cancelAll(), { signal });
  }

  add(member: Member): void {
    this.members.push(member);
  }

  remove(member: Member): void {
    this.members.splice(this.members.indexOf(member), 1);
    this.followPresses();
  }

  /** Every display calls this in its frame; the first one's call counts. */
  update(member: Member, milliseconds: number): void {
    if (this.members[0] !== member) return;
    this.gamepads.poll(milliseconds);
    if (this.isPressed) this.followPresses();
  }

  took(event: Event): boolean {
    return event instanceof KeyboardEvent ? this.keys.took(event) : this.pointer.takerOf(event) !== undefined;
  }

  /** For Pixi's hit testing, so that what a UI takes, the objects beneath it do not get. The point is the display's own. */
  isHit(member: Member, point: Point): boolean {
    if (this.members.some(({ presence }) => presence.isProbing)) return member.presence.isProbing;
    const event = this.eventUnderWay();
    return event ? this.pointer.takerOf(event) === member : member.engine.pointer.covers(point);
  }

  onShow(): Member[] {
    const shown = this.members.filter(({ presence }) => presence.isOnShow);
    return shown.length > 1 ? shown.sort((a, b) => topmostFirst(a.presence.path, b.presence.path)) : shown;
  }

  reachableAt(point: Point): Member[] {
    return this.onShow().filter(({ presence }) => presence.isReachableAt(point));
  }

  /** The last display may go in the middle of its press, which is then seen to its end. */
  private followPresses(): void {
    const { holders, isReading } = this.pointer;
    this.isPressed = holders.length > 0;
    if (holders.some((holder) => !(holder as Member).presence.isPlainlyThere)) this.shield.raise();
    if (this.isPressed || isReading) return;
    this.shield.lower();
    if (this.members.length > 0) return;
    this.listening.abort();
    byRenderer.delete(this.renderer);
  }

  private isShieldHit(): boolean {
    const event = this.members.some(({ presence }) => presence.isProbing) ? undefined : this.eventUnderWay();
    return event !== undefined && this.pointer.takerOf(event) !== undefined;
  }

  /** Undefined when the game itself asks Pixi what is at a point. Pixi keeps the event at hand for pointers only. */
  private eventUnderWay(): Event | undefined {
    const native: unknown = this.renderer.events?.pointer.nativeEvent;
    return native instanceof Event && native.eventPhase !== Event.NONE ? native : undefined;
  }
}
