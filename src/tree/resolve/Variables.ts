import { OWN_BUNDLE, OWN_TEXTS } from '../../assets/own-texts.js';
import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import { LIMITS } from '../../base/diagnostics/limits.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { notACall, parseCall, slot } from '../../base/values/calls.js';
import { type Embedded, expressionsIn, OPENING } from '../../base/values/embedded.js';
import { findMethod, methodNames } from '../../base/values/members.js';
import { plainText, reveal, unmarked, withoutVariables } from '../../base/values/plain-text.js';
import type { Binding, Watched } from '../../markup/definitions.js';
import { type Definitions, Expression } from '../expressions/Expression.js';
import { type ExpressionHost, Expressions } from '../expressions/Expressions.js';
import { asAttributeText, readWatch } from './bindings.js';
import type { Library } from './Library.js';
import { BEHAVIOUR, type Scope, type Site, type Watch } from './Scope.js';
import { wholeParameter } from './whole-parameter.js';

const INNER_PARAMETER = /\$\(([\p{L}_][\p{L}\p{N}_-]*)\)/gu;
const USUAL_CONTROL_SIZE = 23;
const VARIABLE = /\\\$\{|\$\{([^.{}]*)(?:\.([^{}]*))?\}/g;

/** Fills `$parameters` and `${variables}` into values. What comes out is marked so that it is never filled again. */
export class Variables implements Definitions {
  revision = 0;
  readonly expressions: Expressions;
  readonly properties = new Map<string, string>();
  readonly environment = new Map<string, string>();
  readonly themeOverrides = new Map<string, string>();
  /** Every parameter name asked for so far. A change to any other attribute cannot concern descendants. */
  readonly parameterNames = new Set<string>();
  /** Lets tools, which run without the game, answer for the variables that only the game knows. */
  standIn: ((kind: string, key: string, site: Site) => string | undefined) | undefined;

  constructor(
    private readonly library: () => Library,
    host: ExpressionHost,
    private readonly diagnostics: Diagnostics,
  ) {
    this.expressions = new Expressions(this, host, diagnostics);
  }

  themeValue(id: string): string | undefined {
    const value = this.themeOverrides.get(id) ?? this.library().registered('themeValue').get(id)?.attributes.value;
    // It is in no palette, so that one which a game has replaced need not have it.
    const [isSize, more] = (value === undefined && /^controlSize([-+]\d+)?$/.exec(id)) || [];
    if (!isSize) return value;
    return `${more ? Number.parseFloat(this.themeValue('controlSize') as string) + Number(more) : USUAL_CONTROL_SIZE}px`;
  }

  /** Undefined when the value is a parameter that nothing supplies. */
  fill(text: string, site: Site): string | undefined {
    if (!text.includes('$')) return text;
    const whole = wholeParameter(text);
    if (whole) return (site.slots && this.boundCall(whole, site)) ?? this.parameter(whole, site);
    if (!text.includes(OPENING)) return this.fillNames(text, '', text, site);
    // Piece by piece, so that no value ends up in an expression's source, or completes a `$` that stands before it.
    let [filled, end] = ['', 0];
    for (const embedded of expressionsIn(text)) {
      const plain = this.fillNames(text.slice(end, embedded.start), filled, text, site);
      if (plain === undefined) return undefined;
      filled += plain + this.embedded(embedded, text, isArgument(filled + plain, site), site);
      end = embedded.end;
    }
    const rest = this.fillNames(text.slice(end), filled, text, site);
    return rest === undefined ? undefined : filled + rest;
  }

  /** Splits a list of plain words and bundle texts before those go in. Undefined for any other value. */
  fillWords(scope: Scope, attribute: string): string[] | undefined {
    const words = scope.written[attribute]?.split(',') ?? [];
    const isFixed = (word: string): boolean =>
      !word.includes('$') || this.library().bundles.has(/^\s*\$\{([^.{}]*)\.[^{}$]*\}\s*$/.exec(word)?.[1] ?? '');
    if (words.length < 2 || !words.every(isFixed)) return undefined;
    return words.map((word) => reveal(this.fill(word, { scope, place: () => scope.placeOf(attribute) }) ?? ''));
  }

  /** Reads a binding, and has the scope watch it from now on. */
  watch(binding: Binding, isWhole: boolean, site: Site, isVacant = false, watched?: Watched): string {
    const { scope, attribute = BEHAVIOUR, place } = site;
    const watch: Watch = { attribute, binding, isWhole, isVacant, watched, last: undefined, text: '' };
    try {
      readWatch(watch);
    } catch (cause) {
      this.diagnostics.threw('A binding', place(), cause);
    }
    scope.watches ??= [];
    scope.watches.push(watch);
    return watch.text;
  }

  /** The same for a `test`, or a `value`. Tells whether it is true. */
  watchTest(name: 'test' | 'value', watched: Watched, scope: Scope, attribute: string): boolean {
    const binding = this.expressions.bindWhole(name, watched, { scope });
    if (!binding) return false;
    const read = name === 'test' ? { get: () => Boolean(binding.get()) } : binding;
    return this.watch(read, false, { scope, attribute, place: () => watched.place }, false, watched) === 'true';
  }

  /** A parameter within an expression: what it is bound to, else a number, `true`, `false` or its text. */
  parameterValue(name: string, { scope, place }: Site): unknown {
    const marked = this.parameter(name, { scope, place });
    const watch = watchedParameter(name, scope)?.watch;
    if (this.standIn) return undefined;
    if (watch?.isWhole) return unmarked(watch.binding.get());
    const text = marked && reveal(marked);
    return /^(true|false|-?(0|[1-9]\d*)(\.\d+)?)$/.test(text ?? '') ? JSON.parse(text as string) : text;
  }

  lookUp(kind: string, key: string, site: Site): string | undefined {
    if (kind !== 'THEME') return this.bundleText(kind, key, site);
    return (
      this.themeValue(key) ?? this.missing('theme value', key, this.library().registered('themeValue').keys(), site)
    );
  }

  /** A piece of the value `whole` that has no expression in it. `before` is what has been filled so far. */
  private fillNames(text: string, before: string, whole: string, site: Site): string | undefined {
    let isMissing = false;
    let length = before.length + text.length;
    const counted = (value: string): string => {
      length += value.length;
      if (length <= LIMITS.expansion) return value;
      throw new NiftyError(`This value expands past the limit of ${LIMITS.expansion} characters.`, site.place());
    };
    const withParameters = text.replace(INNER_PARAMETER, (_, name: string, offset: number) => {
      const value = this.parameter(name, site);
      isMissing ||= value === undefined;
      const slot = isArgument(before + text.slice(0, offset), site) && this.boundArgument(name, site);
      return counted(slot || (value ?? ''));
    });
    if (isMissing) return undefined;
    const filled = withParameters.replace(
      VARIABLE,
      (all, kind: string | undefined, key: string = '', offset: number) => {
        if (kind === undefined) return '${';
        const value = isArgument(before + withParameters.slice(0, offset), site)
          ? this.argument(kind.trim(), key.trim(), site)
          : this.variable(kind.trim(), key.trim(), all === whole, site);
        return counted(value ?? all);
      },
    );
    return withoutVariables(filled);
  }

  /** One with a mistake is shown as it is written. */
  private embedded(embedded: Embedded, text: string, asArgument: boolean, site: Site): string {
    const binding = this.expressions.bindEmbedded(embedded, site);
    const written = text.slice(embedded.start, embedded.end);
    if (!binding) return plainText(written);
    return this.bound(binding, written === text.trim(), asArgument, site);
  }

  private bound(binding: Binding, isWhole: boolean, asArgument: boolean, site: Site): string {
    if (asArgument && !this.standIn) return slotFor(binding, site);
    const { owner, row } = site.scope;
    const text = this.watch(binding, isWhole, site, !owner.controller && !row);
    return this.standIn?.('BIND', '', site) ?? text;
  }

  private parameter(name: string, { scope, attribute, place }: Site): string | undefined {
    this.parameterNames.add(name);
    let inherited: string | undefined;
    scope.isAsked = true;
    for (let at = scope.parent; at && inherited === undefined; at = at.parent) {
      at.isAsked = true;
      inherited = at.values[name] === undefined ? undefined : (at.gliding?.[name] ?? at.values[name]);
      if (inherited !== undefined) at.supplied = (at.supplied ?? new Set()).add(name);
    }
    if (inherited !== undefined) return inherited;
    scope.supplied = (scope.supplied ?? new Set()).add(name);
    if (attribute === undefined) return scope.values[name];
    // The element's own attributes are still being filled, and may not lean on each other in circles.
    const own = scope.written[name];
    if (own === undefined || wholeParameter(own) || own.includes('$(')) return undefined;
    return this.fill(own, { scope, attribute, place });
  }

  /** A call that comes whole as a parameter is filled in anew, if it has bound arguments. */
  private boundCall(parameter: string, site: Site): string | undefined {
    const { scope, attribute, watch } = watchedParameter(parameter, site.scope) ?? {};
    if (!scope || !attribute || watch?.isWhole || this.parameter(parameter, site) === undefined) return undefined;
    return this.fill(scope.written[attribute] ?? '', { ...site, scope });
  }

  private boundArgument(parameter: string, site: Site): string | undefined {
    const source = watchedParameter(parameter, site.scope);
    if (!source) return undefined;
    const { scope, attribute, watch } = source;
    return slotFor(watch.isWhole ? watch.binding : { get: () => reveal(scope.values[attribute] ?? '') }, site);
  }

  /** Properties and theme values are the author's own, and may stand for several arguments. */
  private argument(kind: string, key: string, site: Site): string | undefined {
    if (kind === 'BIND') {
      const binding = this.expressions.bindPath(key, site);
      return binding && this.bound(binding, false, true, site);
    }
    const text = this.variable(kind, key, false, site);
    const staysText = text === undefined || this.standIn || kind === 'PROP' || kind === 'THEME';
    return staysText ? text : slotFor({ get: () => reveal(text) }, site);
  }

  private variable(kind: string, key: string, isWhole: boolean, site: Site): string | undefined {
    if (kind === 'BIND') {
      const binding = this.expressions.bindPath(key, site);
      return binding && this.bound(binding, isWhole, false, site);
    }
    const standIn = this.standIn?.(kind, key, site);
    if (standIn !== undefined) return standIn;
    switch (kind) {
      case 'CALL':
        return this.call(key, site);
      case 'PROP':
        return this.properties.get(key) ?? this.missing('property', key, this.properties.keys(), site);
      case 'ENV': {
        const value =
          this.environment.get(key) ?? this.missing('environment value', key, this.environment.keys(), site);
        return value && plainText(value);
      }
      default:
        return this.lookUp(kind, key, site);
    }
  }

  private bundleText(id: string, key: string, site: Site): string | undefined {
    const { bundles } = this.library();
    const bundle = bundles.get(id);
    const own = id === OWN_BUNDLE ? (bundle?.get(key) ?? OWN_TEXTS.get(key)) : undefined;
    if (own !== undefined) return own;
    if (!bundle)
      return this.missing('resource bundle', id, ['CALL', 'BIND', 'PROP', 'ENV', 'THEME', ...bundles.keys()], site);
    return bundle.get(key) ?? this.missing(`key in the bundle "${id}":`, key, bundle.keys(), site) ?? `<${key}>`;
  }

  private call(text: string, site: Site): string | undefined {
    const { controller } = site.scope.owner;
    const call = parseCall(text);
    if (!call) this.diagnostics.warn(notACall(text), site.place());
    // A missing controller is reported once, by its screen.
    if (!call || !controller) return undefined;
    const method = findMethod(controller, call.method);
    if (!method) return this.missing('controller method', call.method, methodNames(controller), site);
    return this.diagnostics.guard(text, site.place(), () => asAttributeText(method(...call.args)));
  }

  private missing(what: string, name: string, known: Iterable<string>, site: Site): undefined {
    this.diagnostics.warn(`Unknown ${what} "${name}".${suggest(name, known)}`, site.place(), 'undefined-name');
    return undefined;
  }
}

function isArgument(before: string, { slots }: Site): boolean {
  return slots !== undefined && before.includes('(');
}

function slotFor(binding: Binding, { slots = [] }: Site): string {
  return slot(slots.push(binding instanceof Expression ? binding.asArgument() : binding) - 1);
}

/** The attribute behind a parameter, if that is bound. */
function watchedParameter(name: string, user: Scope): { scope: Scope; attribute: string; watch: Watch } | undefined {
  const source = (user.parent?.nearestWith(name) ?? user).sourceOf(name);
  const watch = source.scope.watches?.find(({ attribute }) => attribute === source.attribute);
  return watch && { ...source, watch };
}
