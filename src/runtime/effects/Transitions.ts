import { suggest } from '../../base/diagnostics/suggest.js';
import { type Blend, blendOf, countOf, countWriter } from '../../base/values/blend.js';
import { EASINGS, type Easing } from '../../base/values/easing.js';
import { dictionary } from '../../markup/definitions.js';
import type { EasingName } from '../../markup/schema/effect-attributes.js';
import { declarationOf } from '../../markup/schema/table.js';
import { ELEMENT_ATTRIBUTES } from '../../markup/schema/tag-attributes.js';
import type { Gliding, UiNode } from '../../tree/elements/UiNode.js';
import type { FeatureContext } from '../features/Feature.js';

interface Timing {
  readonly length: number;
  readonly ease: Easing;
}

interface Glide {
  readonly target: string | undefined;
  /** Where it is. */
  exact: string;
}

const ENTRY = /^(\S+)\s+(\d+(?:\.\d+)?)(?:ms)?(?:\s+(\S+))?$/;

/** The attributes of one element that glide. What they resolve to stays as it is: only what the element shows lags. */
class Transitions implements Gliding {
  private written: string | undefined;
  private timings = new Map<string, Timing>();
  private readonly glides = new Map<string, Glide>();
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
    const { gliding, glides, node } = this;
    const before = glides.get(name);
    if (before && before.target === to) return gliding[name] ?? to;
    this.stop(name);
    const timing = from === to ? undefined : this.read().get(name);
    if (!timing || !this.context.stage.showsChangesOf(node)) return to;
    const unset = declarationOf(ELEMENT_ATTRIBUTES, name)?.written ?? (/^(padding|margin)/.test(name) ? '0' : '');
    const [start, end] = [from || unset, to || unset];
    const isRead = name === 'text' || name === 'label';
    const exact = (text: string): string => (isRead ? String(countOf(text)) : text);
    // What the player reads is rounded, and a counter that went on from there would never move.
    const blend = blendOf(before?.exact ?? exact(start), exact(end));
    if (!blend) return to;
    const write = isRead ? countWriter(start, end) : undefined;
    this.glide(name, { target: to, exact: blend(0) }, blend, (text) => write?.(Number(text)) ?? text, timing);
    return gliding[name];
  }

  jump(name: string, to: string): void {
    this.stop(name);
    this.node.attributes[name] = to;
  }

  private stop(name: string): void {
    this.glides.delete(name);
    delete this.gliding[name];
  }

  private glide(
    name: string,
    glide: Glide,
    blend: Blend,
    write: (exact: string) => string,
    { length, ease }: Timing,
  ): void {
    const { context, gliding, glides, node } = this;
    glides.set(name, glide);
    gliding[name] = write(glide.exact);
    context.animator.tween(length, (share) => {
      if (glides.get(name) !== glide || node.isDisposed) return false;
      glide.exact = blend(ease(share));
      const text = share < 1 ? write(glide.exact) : undefined;
      if (text === gliding[name]) return true;
      gliding[name] = text;
      const giver = node.scopes.find(({ values }) => values[name] !== undefined);
      context.tree.showAttribute(node, giver ?? node.scope, name);
      if (share >= 1 && glides.get(name) === glide) glides.delete(name);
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
