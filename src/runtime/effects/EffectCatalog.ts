import type { Assets } from '../../assets/Assets.js';
import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import type { PreparedEffect } from '../../behaviour/animation/EffectRun.js';
import { timingOf } from '../../behaviour/animation/timing.js';
import { type EffectDefinition, placeOf, type Tagged } from '../../markup/definitions.js';
import { EFFECT_ATTRIBUTES, EFFECT_VALUE_ATTRIBUTES } from '../../markup/schema/effect-attributes.js';
import { HOVER_ATTRIBUTES } from '../../markup/schema/hover-attributes.js';
import { readValues, type Table, type Values } from '../../markup/schema/table.js';
import { FONT, IMAGE, SOUND } from '../../markup/schema/value-types.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { Resolver } from '../../tree/resolve/Resolver.js';
import { checkEffect } from '../checks/check-effect.js';
import { type Controllers, lastSegment } from '../controls/Controllers.js';
import type { Features } from '../features/Features.js';
import type { EffectFactory } from './EffectFactory.js';
import { findClip } from './find-clip.js';

interface Parts {
  readonly resolver: Resolver;
  readonly assets: Assets;
  readonly features: Features;
  readonly controllers: Controllers;
  readonly diagnostics: Diagnostics;
}

/** The registered effects. It checks each effect definition once, and loads what that names. */
export class EffectCatalog {
  private readonly types = new Map<string, EffectFactory>();
  private prepared = new WeakMap<EffectDefinition, PreparedEffect | undefined>();

  constructor(private readonly parts: Parts) {}

  register(name: string, type: EffectFactory): void {
    this.types.set(name, type);
    this.prepared = new WeakMap();
  }

  find(name: string): EffectFactory | undefined {
    return this.types.get(name);
  }

  /** Undefined for an unknown effect, and for one whose feature is still being downloaded. */
  prepare(definition: EffectDefinition): PreparedEffect | undefined {
    const prepared = this.prepared.get(definition) ?? this.read(definition);
    this.prepared.set(definition, prepared);
    return prepared;
  }

  /** Checks the effects of a tree, and loads what they name. */
  prepareAll(root: UiNode): void {
    root.walk(({ effects }) => effects.map((effect) => this.prepare(effect)));
  }

  private read(definition: EffectDefinition): PreparedEffect | undefined {
    const { controllers, diagnostics } = this.parts;
    const settings = this.valuesOf(EFFECT_ATTRIBUTES, definition);
    const type = this.typeNamed(settings.name ?? '', definition);
    if (!type) return undefined;
    const table = type.parameters ?? {};
    const parameters = this.valuesOf(table, definition);
    const values = definition.values.map((value) => this.valuesOf(EFFECT_VALUE_ATTRIBUTES, value));
    checkEffect(definition, table, diagnostics);
    this.loadNamed(definition, table, parameters);
    const { event, hover, source } = definition;
    return {
      definition,
      settings,
      timing: timingOf(
        definition,
        settings,
        values.reduce((last, { time }) => Math.max(last, time), 0),
      ),
      hoverArea: event === 'onHover' ? hover && this.valuesOf(HOVER_ATTRIBUTES, hover) : undefined,
      isMotion: type.motion ?? false,
      isContinuous: type.continuous ?? false,
      playsWhileDisabled: type.whileDisabled ?? false,
      parameters,
      create: (node) =>
        type.create({
          node,
          event,
          parameters,
          values,
          find(id) {
            const target = id ? findTarget(node, id) : undefined;
            if (!target) diagnostics.warn(`The effect "${settings.name}" finds no element "${id ?? ''}".`, source);
            return target;
          },
        }),
      notify(node, moment) {
        const call = (moment === 'onStartEffect' ? definition.onStart : definition.onEnd) ?? settings[moment];
        if (call) controllers.invoke(node, { call, place: placeOf(definition, moment), slots: definition.slots });
      },
    };
  }

  /** `<registerEffect>` names a class, which selects what was registered under it or under its last segment. */
  private typeNamed(name: string, definition: EffectDefinition): EffectFactory | undefined {
    const { diagnostics, features, resolver } = this.parts;
    const place = placeOf(definition, 'name');
    const aliases = resolver.library.registered('registerEffect');
    const className = aliases.get(name)?.attributes.class?.trim() ?? name;
    const short = lastSegment(className);
    const names = [className, short, name, short.charAt(0).toLowerCase() + short.slice(1)];
    const type = names.map((candidate) => this.find(candidate)).find(Boolean);
    if (type) return type;
    const optional = features.namesOf('effects');
    const added = names.find((candidate) => optional.includes(candidate));
    if (added)
      return features.use(
        'effects',
        added,
        () => place,
        () => this.prepare(definition),
      );
    const hint = aliases.has(name)
      ? ` Call nifty.registerEffect("${className}", …).`
      : suggest(name, [...this.types.keys(), ...optional, ...aliases.keys()]);
    diagnostics.warn(`Unknown effect "${name}".${hint}`, place, 'unknown-effect');
    return undefined;
  }

  private valuesOf<T extends Table>(table: T, tag: Tagged): Values<T> {
    return readValues(table, tag.attributes, (message, name) =>
      this.parts.diagnostics.warn(message, placeOf(tag, name)),
    );
  }

  private loadNamed(definition: EffectDefinition, table: Table, parameters: Values<Table>): void {
    const { assets, diagnostics } = this.parts;
    for (const [name, { type }] of Object.entries(table)) {
      const value = parameters[name];
      if (typeof value !== 'string' || !value) continue;
      if (type === SOUND) findClip(value, this.parts, placeOf(definition, name));
      const asset = type === IMAGE ? assets.image(value) : type === FONT ? assets.font(value) : undefined;
      asset?.whenSettled(() => asset.problem && diagnostics.warn(asset.problem, placeOf(definition, name)));
    }
  }
}

/** The element that an effect on `node` means by an id, `#part`, `#parent` or `#parent#id`. */
export function findTarget(node: UiNode, id: string): UiNode | undefined {
  const [parents = ''] = /^(#parent(?=#|$))*/.exec(id) ?? [];
  let from: UiNode | undefined = node;
  for (let steps = parents.length / '#parent'.length; steps > 0; steps--) from = from?.parent;
  const rest = id.slice(parents.length);
  if (!rest) return from;
  // The nearest match wins, so that a control or a popup finds its own.
  for (; from; from = from.parent) {
    const found = from.findById(rest) ?? (parents ? from.findById(rest.slice(1)) : undefined);
    if (found) return found;
  }
  return undefined;
}
