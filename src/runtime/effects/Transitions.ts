import { suggest } from '../../base/diagnostics/suggest.js';
import { type Blend, blendOf } from '../../base/values/blend.js';
import { EASINGS, type Easing } from '../../base/values/easing.js';
import { dictionary } from '../../markup/definitions.js';
import type { EasingName } from '../../markup/schema/effect-attributes.js';
import { declarationOf } from '../../markup/schema/table.js';
import { ELEMENT_ATTRIBUTES } from '../../markup/schema/tag-attributes.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { FeatureContext } from '../features/Feature.js';

interface Timing {
  readonly length: number;
  readonly ease: Easing;
}

const ENTRY = /^(\S+)\s+(\d+(?:\.\d+)?)(?:ms)?(?:\s+(\S+))?$/;

/** The attributes of one element that glide. What they resolve to stays as it is: only what the element shows lags. */
class Transitions {
  private written: string | undefined;
  private timings = new Map<string, Timing>();
  private readonly targets = new Map<string, { readonly value: string | undefined }>();
  private readonly gliding = dictionary<string>();

  constructor(
    private readonly node: UiNode,
    private readonly context: FeatureContext,
  ) {
    node.attributes = dictionary(node.attributes);
    for (const scope of node.scopes) scope.gliding = this.gliding;
    this.read();
  }

  shown(name: string, from: string | undefined, to: string | undefined): string | undefined {
    const { gliding, node, targets } = this;
    const target = targets.get(name);
    if (target && target.value === to) return gliding[name] ?? to;
    targets.delete(name);
    delete gliding[name];
    const timing = from === to ? undefined : this.read().get(name);
    if (!timing || !this.context.stage.showsChangesOf(node)) return to;
    const unset = declarationOf(ELEMENT_ATTRIBUTES, name)?.written ?? (/^(padding|margin)/.test(name) ? '0' : '');
    const blend = blendOf(from || unset, to || unset, name === 'text' || name === 'label');
    if (!blend) return to;
    this.glide(name, to, blend, timing);
    return gliding[name];
  }

  private glide(name: string, value: string | undefined, blend: Blend, { length, ease }: Timing): void {
    const { context, gliding, node, targets } = this;
    const target = { value };
    targets.set(name, target);
    gliding[name] = blend(0);
    context.animator.tween(length, (share) => {
      if (targets.get(name) !== target || node.isDisposed) return false;
      const text = share < 1 ? blend(ease(share)) : undefined;
      if (text === gliding[name]) return true;
      gliding[name] = text;
      context.tree.showAttribute(
        node,
        node.scopes.find(({ values }) => values[name] !== undefined) ?? node.scope,
        name,
      );
      if (share >= 1 && targets.get(name) === target) targets.delete(name);
      return true;
    });
  }

  private read(): ReadonlyMap<string, Timing> {
    const written = this.node.attribute('transition');
    if (written === this.written) return this.timings;
    this.written = written;
    const entries = (written ?? '').split(',').map((entry) => entry.trim());
    this.timings = new Map(entries.flatMap((entry) => (entry ? this.readEntry(entry) : [])));
    return this.timings;
  }

  private readEntry(entry: string): [string, Timing][] {
    const [, name, length, easing = 'linear'] = ENTRY.exec(entry) ?? [];
    if (!name) return this.warn(`"${entry}" is not a transition such as "width 200" or "color 120 easeOut".`);
    const easings = Object.keys(EASINGS);
    if (!easings.includes(easing))
      return this.warn(`Unknown easing "${easing}".${suggest(easing, easings) || ` There are ${easings.join(', ')}.`}`);
    const { node, context } = this;
    const isKnown =
      Object.hasOwn(ELEMENT_ATTRIBUTES, name) || name in node.attributes || context.isParameter(node, name);
    const hint = isKnown ? '' : suggest(name, Object.keys({ ...ELEMENT_ATTRIBUTES, ...node.attributes }));
    if (!isKnown && (hint || !node.scope.control)) this.warn(`There is no attribute "${name}" to glide.${hint}`);
    return [[name, { length: Number(length), ease: EASINGS[easing as EasingName] }]];
  }

  private warn(message: string): [] {
    this.context.diagnostics.warn(message, this.node.placeOf('transition'));
    return [];
  }
}

/** A control that takes `$transition` means something of its own by it. */
export function followTransitions(node: UiNode, context: FeatureContext): void {
  if (!node.transitions && !context.isParameter(node, 'transition')) node.transitions = new Transitions(node, context);
}
