import type { EffectType } from '../../api/EffectType.js';
import type { Place } from '../../base/diagnostics/Diagnostics.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import type { PreparedEffect } from '../../behaviour/animation/EffectRun.js';
import { timingOf } from '../../behaviour/animation/timing.js';
import { type EffectDefinition, placeOf, type Tagged } from '../../markup/definitions.js';
import { EFFECT_ATTRIBUTES, EFFECT_VALUE_ATTRIBUTES } from '../../markup/schema/effect-attributes.js';
import { readValues, type Table, type Values } from '../../markup/schema/table.js';
import { FONT, IMAGE, SOUND } from '../../markup/schema/value-types.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { lastSegment } from '../controls/Controllers.js';
import type { Engine } from '../Engine.js';
import { extras } from '../extras.js';

/** The registered effects. It checks each effect definition once, and loads what that names. */
export class EffectCatalog {
  private readonly types = new Map<string, EffectType>();
  private prepared = new WeakMap<EffectDefinition, PreparedEffect | undefined>();

  constructor(private readonly engine: Engine) {}

  register(name: string, type: EffectType): void {
    this.types.set(name, type);
    this.prepared = new WeakMap();
  }

  find(name: string): EffectType | undefined {
    return this.types.get(name) ?? extras.moreEffects?.get(name);
  }

  /** Undefined for an unknown effect. */
  prepare(definition: EffectDefinition): PreparedEffect | undefined {
    const prepared = this.prepared.get(definition) ?? this.read(definition);
    this.prepared.set(definition, prepared);
    return prepared;
  }

  private read(definition: EffectDefinition): PreparedEffect | undefined {
    const { engine } = this;
    const settings = this.valuesOf(EFFECT_ATTRIBUTES, definition);
    const type = this.typeNamed(settings.name ?? '', placeOf(definition, 'name'));
    if (!type) return undefined;
    const table = type.parameters ?? {};
    const parameters = this.valuesOf(table, definition);
    const values = definition.values.map((value) => this.valuesOf(EFFECT_VALUE_ATTRIBUTES, value));
    extras.checks?.checkEffect(definition, table, engine);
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
      hoverArea:
        event === 'onHover'
          ? hover && extras.HoverAreas && this.valuesOf(extras.HoverAreas.attributes, hover)
          : undefined,
      isMotion: type.motion ?? false,
      isContinuous: type.continuous ?? false,
      create: (node) =>
        type.create({
          nifty: engine.nifty,
          element: engine.elementOf(node),
          event,
          parameters,
          values,
          find(id) {
            const target = id ? findTarget(node, id) : undefined;
            if (!target)
              engine.diagnostics.warn(`The effect "${settings.name}" finds no element "${id ?? ''}".`, source);
            return target && engine.elementOf(target);
          },
        }),
      notify(node, moment) {
        const call = (moment === 'onStartEffect' ? definition.onStart : definition.onEnd) ?? settings[moment];
        if (call) engine.controllers.invoke(node, { call, place: placeOf(definition, moment) });
      },
    };
  }

  /** `<registerEffect>` names a class, which selects what was registered under it or under its last segment. */
  private typeNamed(name: string, place: Place | undefined): EffectType | undefined {
    const aliases = this.engine.resolver.library.registered('registerEffect');
    const className = aliases.get(name)?.attributes.class?.trim() ?? name;
    const short = lastSegment(className);
    const names = [className, short, name, short.charAt(0).toLowerCase() + short.slice(1)];
    const type = names.map((candidate) => this.find(candidate)).find(Boolean);
    if (!type) {
      const hint = aliases.has(name)
        ? ` Call nifty.registerEffect("${className}", …).`
        : suggest(name, [...this.types.keys(), ...(extras.moreEffects?.keys() ?? []), ...aliases.keys()]);
      this.engine.diagnostics.warn(`Unknown effect "${name}".${hint}`, place, 'unknown-effect');
    }
    return type;
  }

  private valuesOf<T extends Table>(table: T, tag: Tagged): Values<T> {
    return readValues(table, tag.attributes, (message, name) =>
      this.engine.diagnostics.warn(message, placeOf(tag, name)),
    );
  }

  private loadNamed(definition: EffectDefinition, table: Table, parameters: Values<Table>): void {
    const { assets, diagnostics } = this.engine;
    for (const [name, { type }] of Object.entries(table)) {
      const value = parameters[name];
      if (typeof value !== 'string' || !value) continue;
      if (type === SOUND) this.engine.findClip(value, placeOf(definition, name));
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
