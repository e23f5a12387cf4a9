import type { Point, Rect } from '../../base/values/geometry.js';
import { dictionary, type ElementDefinition, NONE } from '../../markup/definitions.js';
import { readValues, type Values } from '../../markup/schema/table.js';
import { TOOLTIP_ATTRIBUTES } from '../../markup/schema/tooltip-attributes.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { contentWidth } from '../../tree/layout/content-width.js';
import type { FeatureContext } from '../features/Feature.js';
import { drawnBoxOf } from '../stage/Anchors.js';

type Settings = Values<typeof TOOLTIP_ATTRIBUTES>;
type Side = Settings['side'];

const STYLE = 'nifty-tooltip';
const GAP = 6;
/** It keeps this far from the screen's edges. */
const EDGE = 4;
/** So soon after one tooltip, the next shows without its delay. */
const BROWSING_TIME = 200;
const SIDES: Readonly<Record<Side, readonly Side[]>> = {
  below: ['below', 'above', 'right', 'left'],
  above: ['above', 'below', 'right', 'left'],
  right: ['right', 'left', 'below', 'above'],
  left: ['left', 'right', 'below', 'above'],
};

function hasTooltip({ tooltip }: UiNode): boolean {
  return tooltip !== undefined;
}

/** The usual side lies under the hand that asks for it. */
function isUnderHand({ tooltip }: UiNode, device: string): boolean {
  return device === 'touch' && tooltip?.attributes.side === undefined;
}

/** On the first side that has room. Its layer then keeps it on the screen. */
function placeBeside(box: Rect, { width, height }: Rect, screen: Rect, side: Side): Point {
  const [x, y] = [box.x + (box.width - width) / 2, box.y + (box.height - height) / 2];
  const places = {
    below: { x, y: box.y + box.height + GAP, fits: box.y + box.height + GAP + height <= screen.height },
    above: { x, y: box.y - GAP - height, fits: box.y >= GAP + height },
    right: { x: box.x + box.width + GAP, y, fits: box.x + box.width + GAP + width <= screen.width },
    left: { x: box.x - GAP - width, y, fits: box.x >= GAP + width },
  };
  return places[SIDES[side].find((other) => places[other].fits) ?? side];
}

/** The panel that a `<tooltip>` stands for, with the theme's look unless it has a style. */
export function panelOf(tooltip: ElementDefinition, { styles }: FeatureContext['resolver']): ElementDefinition {
  const look = styles.knows(STYLE) ? { style: STYLE } : { childLayout: 'vertical' };
  const { delay: _delay, side: _side, ...own } = tooltip.attributes;
  return { ...tooltip, attributes: dictionary({ ...(own.style === undefined && look), x: '0', y: '0', ...own }) };
}

export function settingsOf(
  { attributes, source }: ElementDefinition,
  diagnostics: FeatureContext['diagnostics'],
): Settings {
  return readValues(TOOLTIP_ATTRIBUTES, attributes, (message, name) =>
    diagnostics.warn(message, source?.attribute(name)),
  );
}

/** Shows one tooltip at a time: that of what the player points at, has focused, or holds a finger on. */
class Tooltips {
  private waiting: { readonly owner: UiNode; readonly since: number; readonly settings: Settings } | undefined;
  private open:
    | { readonly layer: UiNode; readonly owner: UiNode; readonly side: Side; readonly hasWidth: boolean }
    | undefined;
  private lastOpenAt = Number.NEGATIVE_INFINITY;
  /** What had the focus as the screen began. The player has not asked about that. */
  private first: { readonly root: UiNode | undefined; node: UiNode | undefined } | undefined;

  constructor(private readonly context: FeatureContext) {
    context.anchors.leaders.add(() => this.update());
  }

  private update(): void {
    const { clock, diagnostics, lifecycle, stage } = this.context;
    const owner = this.wanted();
    if (this.open && (this.open.owner !== owner || this.open.layer.isDisposed)) {
      lifecycle.closeOverlay(this.open.layer);
      this.open = undefined;
    }
    if (owner !== this.waiting?.owner)
      this.waiting = owner?.tooltip && { owner, since: clock.now, settings: settingsOf(owner.tooltip, diagnostics) };
    const { waiting } = this;
    if (!waiting) return;
    const isPrompt = stage.device === 'touch' || clock.now - this.lastOpenAt < BROWSING_TIME;
    if (!this.open && (isPrompt || clock.now - waiting.since >= waiting.settings.delay))
      this.show(waiting.owner, isUnderHand(waiting.owner, stage.device) ? 'above' : waiting.settings.side);
    if (this.open) this.lastOpenAt = clock.now;
    this.place();
  }

  private wanted(): UiNode | undefined {
    const { focus, pointer, stage } = this.context;
    if (this.first?.root !== stage.root) this.first = { root: stage.root, node: focus.node };
    if (this.first && this.first.node !== focus.node) this.first.node = undefined;
    if (stage.isInputBlocked || stage.payload !== undefined) return undefined;
    const isPointing = stage.device === 'mouse' && (pointer.position !== undefined || focus.node === this.first?.node);
    const owner =
      stage.device === 'touch'
        ? pointer.longPressed
        : isPointing
          ? pointer.hover.nodes.findLast(hasTooltip)
          : this.focused();
    return owner?.isStaying && !owner.closest(({ lift }) => lift) ? owner : undefined;
  }

  /** In a list, that is the row under its cursor. */
  private focused(): UiNode | undefined {
    const { node } = this.context.focus;
    const row = node?.control?.scrollBy && node.find(({ customStates }) => customStates?.get('focus'));
    const inside = (row ?? (node?.control?.scrollBy ? undefined : node))?.find(
      (inner) => hasTooltip(inner) && inner.isStaying,
    );
    return inside ?? node?.closest(hasTooltip);
  }

  private show(owner: UiNode, side: Side): void {
    const { lifecycle, resolver, diagnostics } = this.context;
    const children = [panelOf(owner.tooltip as ElementDefinition, resolver)];
    const attributes = dictionary({ childLayout: 'absolute-inside', safeArea: 'true', padding: String(EDGE) });
    try {
      const layer = lifecycle.addOverlay({ tag: 'layer', attributes, effects: NONE, children }, owner);
      const isAcross = owner.isMirrored && (side === 'left' || side === 'right');
      layer.isTooltip = true;
      const panel = layer.children[0] as UiNode;
      const hasWidth = panel.properties.width.unit !== 'auto';
      this.open = { layer, owner, side: isAcross ? (SIDES[side][1] as Side) : side, hasWidth };
      // Its size is known only after a layout, and its owner's place only after a drawing.
      this.context.anchors.watch(panel, () => this.place());
      const stop = this.context.anchors.watch(owner, () => (this.open?.layer === layer ? this.place() : stop()));
    } catch (cause) {
      diagnostics.refused(cause);
    }
  }

  private place(): void {
    const { layer, owner, side = 'below', hasWidth } = this.open ?? {};
    const panel = layer?.children[0];
    if (!layer || !owner || !panel || layer.isDisposed) return;
    const { tree } = this.context;
    const [top, right = 0, , left] = layer.safeInsets;
    // Wrapped text asks for no width, so it gets what it would take unwrapped, as far as the screen goes.
    if (!hasWidth && panel.dirty === 0 && panel.find(({ wraps }) => wraps)) {
      const room = layer.width - left - right - 2 * EDGE;
      tree.setAttribute(panel, 'width', String(Math.ceil(Math.min(contentWidth(panel, 'max'), room))));
    }
    const box = drawnBoxOf(owner);
    const { x, y } = placeBeside(box, panel, layer, side);
    tree.setAttribute(panel, 'x', String(Math.round(x - left - EDGE)));
    tree.setAttribute(panel, 'y', String(Math.round(y - top - EDGE)));
    tree.conceal(layer, !box.isInView);
  }
}

const byUi = new WeakMap<FeatureContext, Tooltips>();

export function tooltip(node: UiNode, context: FeatureContext): void {
  node.scope.readsPointer = true;
  node.watchPointer();
  if (!byUi.has(context)) byUi.set(context, new Tooltips(context));
}
