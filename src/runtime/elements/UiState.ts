import type { Device, DisplayState, ElementState, Sighting } from '../../base/values/ui-state.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { BuiltIn } from '../../tree/expressions/Expression.js';
import type { ExpressionHost, Language } from '../../tree/expressions/Expressions.js';
import type { Row, Scope, Site } from '../../tree/resolve/Scope.js';
import type { Features } from '../features/Features.js';
import type { Stage } from '../stage/Stage.js';
import type { Viewport } from '../stage/Viewport.js';

interface Parts {
  readonly stage: Stage;
  readonly viewport: Viewport;
  readonly features: Features;
  locale(): string;
  isHovered(node: UiNode): boolean;
  isPressed(node: UiNode): boolean;
  isFocused(node: UiNode): boolean;
}

/** A tag's first values are resolved before it has its element, which is then in none of these states. */
class Self implements ElementState {
  constructor(
    private readonly scope: Scope,
    private readonly row: Row | undefined,
    private readonly parts: Parts,
  ) {}

  get hovered(): boolean {
    this.scope.readsHover = true;
    const node = this.pointedAt();
    // A control's caption goes with the control.
    const whole = node?.kind === 'text' && node.isPart && node.closest(({ isPart }) => !isPart);
    return (
      node !== undefined &&
      this.parts.isHovered(whole && whole.scope.row === node.scope.row ? whole : node) &&
      node.isEnabled
    );
  }

  get pressed(): boolean {
    const node = this.pointedAt();
    return node !== undefined && this.parts.isPressed(node);
  }

  get focused(): boolean {
    const { node } = this;
    if (!node || !this.parts.isFocused(node)) return false;
    // Of a list's rows, only the one under its cursor has it.
    const owner = node.closest(({ properties }) => properties.focusable);
    if (!owner?.control || owner.scope.row === node.scope.row) return true;
    return node.closest(({ customStates }) => customStates)?.customStates?.get('focus') ?? false;
  }

  get disabled(): boolean {
    return this.node?.isEnabled === false;
  }

  get index(): number | undefined {
    return this.row?.index;
  }

  get offScreen(): boolean {
    return this.sighting?.offScreen ?? false;
  }

  get bearing(): number {
    return this.sighting?.bearing ?? 0;
  }

  private get sighting(): Sighting | undefined {
    return this.node?.closest(({ sighting }) => sighting)?.sighting;
  }

  private get node(): UiNode | undefined {
    return this.scope.node as UiNode | undefined;
  }

  private pointedAt(): UiNode | undefined {
    this.parts.stage.hoverIsStale ||= !this.scope.readsPointer;
    this.scope.readsPointer = true;
    this.node?.watchPointer();
    return this.node;
  }
}

class Display implements DisplayState {
  constructor(private readonly parts: Parts) {}

  get width(): number {
    return this.parts.viewport.width;
  }

  get height(): number {
    return this.parts.viewport.height;
  }

  get isPortrait(): boolean {
    return this.height > this.width;
  }

  get device(): Device {
    return this.parts.stage.device;
  }

  get locale(): string {
    return this.parts.locale();
  }
}

/** Answers expressions for `SELF` and `DISPLAY`, and gets them the code that they need. */
export class UiState implements ExpressionHost {
  /** Until something asks, a change of state is no reason to read bindings again. */
  isRead = false;
  private readonly displayState: Display;
  private readonly requested = new Set<string>();

  constructor(private readonly parts: Parts) {
    this.displayState = new Display(parts);
  }

  get display(): DisplayState {
    this.isRead = true;
    return this.displayState;
  }

  get payload(): unknown {
    return this.parts.stage.payload;
  }

  stateOf(scope: Scope, row: Row | undefined): ElementState {
    this.isRead = true;
    return new Self(scope, row, this.parts);
  }

  language({ place }: Site, retry: () => void): Language | undefined {
    return this.parts.features.use('languages', '=', place, retry);
  }

  /** It is asked for in every frame until it has come, and a download that fails is not tried that often. */
  builtIn(name: string, { place }: Site): BuiltIn | undefined {
    const { features } = this.parts;
    if (this.requested.has(name)) return features.loaded('functions', name);
    this.requested.add(name);
    return features.use('functions', name, place, () => {});
  }
}
