import { OWN_BUNDLE, OWN_TEXTS } from '../../assets/own-texts.js';
import type { Diagnostics, Place } from '../../base/diagnostics/Diagnostics.js';
import { LIMITS } from '../../base/diagnostics/limits.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { notACall, parseCall, slot } from '../../base/values/calls.js';
import { findMethod, methodNames } from '../../base/values/members.js';
import { plainText, reveal, withoutVariables } from '../../base/values/plain-text.js';
import type { Binding } from '../../markup/definitions.js';
import { asAttributeText, bindPath, parsePath, rowNamed } from './bindings.js';
import type { Library } from './Library.js';
import { BEHAVIOUR, type Scope, type Watch } from './Scope.js';
import { wholeParameter } from './whole-parameter.js';

const INNER_PARAMETER = /\$\(([\p{L}_][\p{L}\p{N}_-]*)\)/gu;
const VARIABLE = /\\\$\{|\$\{([^.{}]*)(?:\.([^{}]*))?\}/g;

/** The value being filled in. */
export interface Site {
  readonly scope: Scope;
  /** Only an element's own attributes have a name here. */
  readonly attribute?: string;
  /** Given for a call. What the game supplies as an argument is added here, and leaves a slot in the text. */
  readonly slots?: Binding[];
  place(): Place | undefined;
}

/** Fills `$parameters` and `${variables}` into values. What comes out is marked so that it is never filled again. */
export class Variables {
  readonly properties = new Map<string, string>();
  readonly environment = new Map<string, string>();
  readonly themeOverrides = new Map<string, string>();
  /** Every parameter name asked for so far. A change to any other attribute cannot concern descendants. */
  readonly parameterNames = new Set<string>();
  /** Lets tools, which run without the game, answer for the variables that only the game knows. */
  standIn: ((kind: string, key: string, isWhole: boolean, site: Site) => string | undefined) | undefined;
  private readonly paths = new Map<string, readonly string[]>();

  constructor(
    private readonly library: () => Library,
    private readonly diagnostics: Diagnostics,
  ) {}

  themeValue(id: string): string | undefined {
    return this.themeOverrides.get(id) ?? this.library().registered('themeValue').get(id)?.attributes.value;
  }

  /** Undefined when the value is a parameter that nothing supplies. */
  fill(text: string, site: Site): string | undefined {
    if (!text.includes('$')) return text;
    const whole = wholeParameter(text);
    if (whole) return (site.slots && this.boundCall(whole, site)) ?? this.parameter(whole, site);
    let isMissing = false;
    let length = text.length;
    const counted = (value: string): string => {
      length += value.length;
      if (length <= LIMITS.expansion) return value;
      throw new NiftyError(`This value expands past the limit of ${LIMITS.expansion} characters.`, site.place());
    };
    const withParameters = text.replace(INNER_PARAMETER, (_, name: string, offset: number) => {
      const value = this.parameter(name, site);
      isMissing ||= value === undefined;
      return counted((isArgument(text, offset, site) && this.boundArgument(name, site)) || (value ?? ''));
    });
    if (isMissing) return undefined;
    const filled = withParameters.replace(
      VARIABLE,
      (all, kind: string | undefined, key: string = '', offset: number) => {
        if (kind === undefined) return '${';
        const value = isArgument(withParameters, offset, site)
          ? this.argument(kind.trim(), key.trim(), site)
          : this.variable(kind.trim(), key.trim(), all === text, site);
        return counted(value ?? all);
      },
    );
    return withoutVariables(filled);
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
  watch(binding: Binding, isWhole: boolean, { scope, attribute = BEHAVIOUR, place }: Site, isVacant = false): string {
    let last: unknown;
    let text = '';
    try {
      last = binding.get();
      text = asAttributeText(last);
    } catch (cause) {
      this.diagnostics.threw('A binding', place(), cause);
    }
    scope.watches ??= [];
    scope.watches.push({ attribute, binding, isWhole, isVacant, last });
    return text;
  }

  /** The binding for a path, with a warning if the path cannot lead anywhere. */
  bind(text: string, { scope, place }: Site): Binding | undefined {
    const path = this.paths.get(text) ?? parsePath(text);
    if (!path) {
      this.diagnostics.warn(`"${text}" is not a path that markup may follow. Write names with dots between.`, place());
      return undefined;
    }
    this.paths.set(text, path);
    const { controller } = scope.owner;
    const [first = ''] = path;
    if (controller && !rowNamed(first, scope.row) && !(first in controller)) {
      this.diagnostics.warn(
        `The controller has no property "${first}".${suggest(first, Object.keys(controller))}`,
        place(),
      );
    }
    return bindPath(path, scope);
  }

  private parameter(name: string, { scope, attribute, place }: Site): string | undefined {
    this.parameterNames.add(name);
    let inherited: string | undefined;
    scope.isAsked = true;
    for (let at = scope.parent; at && inherited === undefined; at = at.parent) {
      at.isAsked = true;
      inherited = at.values[name];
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
    if (kind === 'BIND' && !this.standIn) {
      const binding = this.bind(key, site);
      return binding && slotFor(binding, site);
    }
    const text = this.variable(kind, key, false, site);
    const staysText = text === undefined || this.standIn || kind === 'PROP' || kind === 'THEME';
    return staysText ? text : slotFor({ get: () => reveal(text) }, site);
  }

  private variable(kind: string, key: string, isWhole: boolean, site: Site): string | undefined {
    const standIn = this.standIn?.(kind, key, isWhole, site);
    if (standIn !== undefined) return standIn;
    switch (kind) {
      case 'CALL':
        return this.call(key, site);
      case 'BIND': {
        const binding = this.bind(key, site);
        const { owner, row } = site.scope;
        return binding && this.watch(binding, isWhole, site, !owner.controller && !row);
      }
      case 'PROP':
        return this.properties.get(key) ?? this.missing('property', key, this.properties.keys(), site);
      case 'ENV': {
        const value =
          this.environment.get(key) ?? this.missing('environment value', key, this.environment.keys(), site);
        return value && plainText(value);
      }
      case 'THEME':
        return (
          this.themeValue(key) ?? this.missing('theme value', key, this.library().registered('themeValue').keys(), site)
        );
      default:
        return this.bundleText(kind, key, site);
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

function isArgument(text: string, offset: number, { slots }: Site): boolean {
  return slots !== undefined && text.slice(0, offset).includes('(');
}

function slotFor(binding: Binding, { slots = [] }: Site): string {
  return slot(slots.push(binding) - 1);
}

/** The attribute behind a parameter, if that is bound. */
function watchedParameter(name: string, user: Scope): { scope: Scope; attribute: string; watch: Watch } | undefined {
  const source = (user.parent?.nearestWith(name) ?? user).sourceOf(name);
  const watch = source.scope.watches?.find(({ attribute }) => attribute === source.attribute);
  return watch && { ...source, watch };
}
