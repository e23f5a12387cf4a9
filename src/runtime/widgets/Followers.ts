import type { SceneNode } from '../../base/host/Host.js';
import { clamp, type Point } from '../../base/values/geometry.js';
import type { Sighting } from '../../base/values/ui-state.js';
import { readValues } from '../../markup/schema/table.js';
import { FOLLOW_ATTRIBUTES } from '../../markup/schema/tag-attributes.js';
import { wholeBinding } from '../../tree/bindings/LiveBindings.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { extentOf } from '../../tree/paint/draw-element.js';
import type { FeatureContext } from '../features/Feature.js';

const IN_SIGHT: Sighting = { offScreen: false, bearing: 0 };

interface Follower {
  readonly target: SceneNode | Point | undefined;
  readonly edge: 'none' | 'clamp' | 'hide';
  /** Where the target lay in the layout of the element's parent. That changes too when the parent is moved. */
  inParent?: Point;
}

/** What is the same for all containers in one parent. */
interface Family {
  readonly isShown: boolean;
  toDisplay(point: Point): Point;
}

function isContainer(value: unknown): value is SceneNode {
  return typeof (value as SceneNode | undefined)?.getGlobalTransform === 'function';
}

function isShown({ visible, renderable, destroyed }: SceneNode): boolean {
  return visible && renderable && !destroyed;
}

function topOf(container: SceneNode): SceneNode {
  return container.parent ? topOf(container.parent) : container;
}

/** Draws elements where their targets are. They keep their places in the layout. */
class Followers {
  private readonly all = new Map<UiNode, Follower>();
  private readonly families = new Map<SceneNode | null, Family>();

  constructor(private readonly context: FeatureContext) {}

  read(node: UiNode): void {
    const { anchors, diagnostics } = this.context;
    const warn = (message: string, name: string): void => diagnostics.warn(message, node.placeOf(name));
    const { follow = '', followEdge } = readValues(FOLLOW_ATTRIBUTES, node.attributes, warn);
    const [x, y] = follow.split(',').map((part) => Number(part.trim() || Number.NaN));
    const given = follow ? { x, y } : wholeBinding(node, 'follow')?.last;
    const isUsable =
      isContainer(given) || (Number.isFinite((given as Point)?.x) && Number.isFinite((given as Point).y));
    if (given && !isUsable)
      warn(`"follow" needs a Pixi container, or a point with x and y${follow && `, not "${follow}"`}.`, 'follow');
    this.all.set(node, { target: isUsable ? (given as Follower['target']) : undefined, edge: followEdge });
    anchors.leaders.add(this.update);
  }

  private readonly update = (): void => {
    const { anchors, stage, tree } = this.context;
    for (const [node, follower] of this.all) {
      if (!node.isDisposed && node.attributes.follow !== undefined) {
        if (stage.holds(node)) this.move(node, follower);
        continue;
      }
      this.all.delete(node);
      node.pinnedAt = node.sighting = undefined;
      if (!node.isDisposed) tree.conceal(node, false);
    }
    this.families.clear();
    if (this.all.size === 0) anchors.leaders.delete(this.update);
  };

  private move(node: UiNode, follower: Follower): void {
    const { target, edge } = follower;
    const point = isContainer(target) ? this.locate(target) : target;
    const sighting =
      point && edge !== 'none' ? this.sight(point, edge === 'clamp' ? this.marginsOf(node) : []) : IN_SIGHT;
    if (sighting.offScreen !== node.sighting?.offScreen || sighting.bearing !== node.sighting.bearing) {
      node.sighting = sighting;
      this.context.stage.hasNewState = true;
    }
    // A row that is leaving plays its end effects where its target last was.
    if (!node.isLeaving) this.context.tree.conceal(node, !point || (edge === 'hide' && sighting.offScreen));
    if (!point) return;
    const at = edge === 'clamp' ? this.withinScreen(node, point) : point;
    const inParent = node.parent?.childPen?.toLayout(at.x, at.y);
    if (node.pinnedAt && inParent?.x === follower.inParent?.x && inParent?.y === follower.inParent?.y) return;
    follower.inParent = inParent;
    node.pinnedAt = { x: at.x, y: at.y };
    node.repaintOwn();
  }

  /** Undefined for one that is not drawn. */
  private locate(target: SceneNode): Point | undefined {
    if (!isShown(target)) return undefined;
    const family = this.families.get(target.parent) ?? this.familyOf(target.parent);
    this.families.set(target.parent, family);
    return family.isShown ? family.toDisplay(target.position) : undefined;
  }

  /** The transforms are worked out anew: those that Pixi keeps are of the last frame. */
  private familyOf(parent: SceneNode | null): Family {
    const display = this.context.host.container;
    let isDrawn = !display || (parent !== null && topOf(parent) === topOf(display));
    for (let outer = parent; outer; outer = outer.parent) isDrawn &&= isShown(outer);
    const [outward, inward] = [parent?.getGlobalTransform(), display?.getGlobalTransform()];
    const toDisplay = (point: Point): Point => {
      const global = outward?.apply(point) ?? point;
      return inward?.applyInverse(global) ?? global;
    };
    return { isShown: isDrawn, toDisplay };
  }

  private sight(onDisplay: Point, [top = 0, right = 0, bottom = 0, left = 0]: readonly number[]): Sighting {
    const { width, height, pen } = this.context.viewport;
    const { x, y } = pen.toLayout(onDisplay.x, onDisplay.y);
    if (x >= left && y >= top && x <= width - right && y <= height - bottom) return IN_SIGHT;
    const degrees = (Math.atan2(x - width / 2, height / 2 - y) * 180) / Math.PI;
    return { offScreen: true, bearing: Math.round(degrees + 360) % 360 };
  }

  /** What a clamp keeps clear of: the element's margins, and the display's insets. */
  private marginsOf({ properties }: UiNode): number[] {
    const { safeArea } = this.context.viewport;
    return properties.margin.map(({ unit, value }, side) => (unit === 'px' ? value : 0) + (safeArea[side] ?? 0));
  }

  /** The nearest point at which all of the element is within those. */
  private withinScreen(node: UiNode, onDisplay: Point): Point {
    const { width, height, pen } = this.context.viewport;
    const [top = 0, right = 0, bottom = 0, left = 0] = this.marginsOf(node);
    const [wanted, own] = [pen.toLayout(onDisplay.x, onDisplay.y), extentOf(node)];
    const x = clamp(wanted.x, left - own.x, width - right - own.width - own.x);
    const y = clamp(wanted.y, top - own.y, height - bottom - own.height - own.y);
    return { x: pen.placeX(x), y: pen.placeY(y) };
  }
}

const byUi = new WeakMap<FeatureContext, Followers>();

export function follow(node: UiNode, context: FeatureContext): void {
  if (context.isParameter(node, 'follow')) return;
  const followers = byUi.get(context) ?? new Followers(context);
  byUi.set(context, followers);
  followers.read(node);
}
