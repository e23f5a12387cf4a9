import type { Diagnostics, Place } from '../../base/diagnostics/Diagnostics.js';
import { LIMITS } from '../../base/diagnostics/limits.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { findMethod, methodNames, notACall, parseCall } from '../../base/values/members.js';
import { plainText, withoutVariables } from '../../base/values/plain-text.js';
import type { Binding } from '../../markup/definitions.js';
import { asAttributeText, bindPath, parsePath, rowNamed } from './bindings.js';
import type { Library } from './Library.js';
import type { Scope } from './Scope.js';
import { wholeParameter } from './whole-parameter.js';

const INNER_PARAMETER = /\$\(([\p{L}_][\p{L}\p{N}_-]*)\)/gu;
const VARIABLE = /\\\$\{|\$\{([^.{}]*)(?:\.([^{}]*))?\}/g;

/** The value being filled in. Only an element's own attributes have a name here, and only they follow bindings. */
export interface Site {
  readonly scope: Scope;
  readonly attribute?: string;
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
    if (whole) return this.parameter(whole, site);
    let isMissing = false;
    let length = text.length;
    const counted = (value: string): string => {
      length += value.length;
      if (length <= LIMITS.expansion) return value;
      throw new NiftyError(`This value expands past the limit of ${LIMITS.expansion} characters.`, site.place());
    };
    const withParameters = text.replace(INNER_PARAMETER, (_, name: string) => {
      const value = this.parameter(name, site);
      isMissing ||= value === undefined;
      return counted(value ?? '');
    });
    if (isMissing) return undefined;
    const filled = withParameters.replace(VARIABLE, (all, kind: string | undefined, key: string = '') =>
      kind === undefined ? '${' : counted(this.variable(kind.trim(), key.trim(), all === text, site) ?? all),
    );
    return withoutVariables(filled);
  }

  /** Reads a binding, and has the scope watch it from now on. */
  watch(binding: Binding, isWhole: boolean, { scope, attribute, place }: Site): string {
    let last: unknown;
    let text = '';
    try {
      last = binding.get();
      text = asAttributeText(last);
    } catch (cause) {
      this.diagnostics.threw('A binding', place(), cause);
    }
    if (attribute === undefined) return text;
    scope.watches ??= [];
    scope.watches.push({ attribute, binding, isWhole, last });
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
    }
    if (inherited !== undefined) return inherited;
    if (attribute === undefined) return scope.values[name];
    // The element's own attributes are still being filled, and may not lean on each other in circles.
    const own = scope.written[name];
    if (own === undefined || wholeParameter(own) || own.includes('$(')) return undefined;
    return this.fill(own, { scope, attribute, place });
  }

  private variable(kind: string, key: string, isWhole: boolean, site: Site): string | undefined {
    const standIn = this.standIn?.(kind, key, isWhole, site);
    if (standIn !== undefined) return standIn;
    switch (kind) {
      case 'CALL':
        return this.call(key, site);
      case 'BIND': {
        const binding = this.bind(key, site);
        return binding && this.watch(binding, isWhole, site);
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
