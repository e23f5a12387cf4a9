import type { Bundle } from '../../assets/load-bundles.js';
import { LIMITS } from '../../base/diagnostics/limits.js';
import type { ElementDefinition, MarkupDocument, Registration, StyleDefinition } from '../../markup/definitions.js';

export function controlNameOf({ attributes }: ElementDefinition): string {
  return attributes.name ?? attributes.type ?? '';
}

export function takesParameter(text: string | undefined, name: string): boolean {
  return text !== undefined && (text === `$${name}` || text.includes(`$(${name})`));
}

/** Everything defined so far, by id. A later definition replaces an earlier one whole. */
export class Library {
  readonly styles: Map<string, StyleDefinition>;
  readonly controls: Map<string, ElementDefinition>;
  readonly popups: Map<string, ElementDefinition>;
  readonly bundles: Map<string, Bundle>;
  /** The default theme and controls have been filled in beneath the rest. */
  hasStandardDefinitions: boolean;
  private readonly registrations: Map<string, Map<string, Registration>>;
  private readonly cycles = new Map<string, string[] | undefined>();

  /** A load works on a copy, so that one that fails changes nothing. */
  constructor(original?: Library) {
    this.hasStandardDefinitions = original?.hasStandardDefinitions ?? false;
    this.styles = new Map(original?.styles);
    this.controls = new Map(original?.controls);
    this.popups = new Map(original?.popups);
    this.bundles = new Map(original?.bundles);
    this.registrations = new Map([...(original?.registrations ?? [])].map(([tag, byId]) => [tag, new Map(byId)]));
  }

  add(
    { styles = [], controls = [], popups = [], registrations = [] }: MarkupDocument,
    when: 'always' | 'if new' = 'always',
  ): void {
    const put = <T>(map: Map<string, T>, id: string | undefined, value: T): void => {
      if (id !== undefined && (when === 'always' || !map.has(id))) map.set(id, value);
    };
    for (const style of styles) put(this.styles, style.id, style);
    for (const control of controls) put(this.controls, control.attributes.name, control);
    for (const popup of popups) put(this.popups, popup.attributes.id, popup);
    for (const entry of registrations)
      put(this.registered(entry.tag), entry.attributes.id ?? entry.attributes.name, entry);
    if (controls.length > 0) this.cycles.clear();
  }

  /** What was registered with one tag, such as `registerSound`. */
  registered(tag: string): Map<string, Registration> {
    const byId = this.registrations.get(tag) ?? new Map<string, Registration>();
    this.registrations.set(tag, byId);
    return byId;
  }

  /** The names along which a control's body leads back to a control that it is inside, if it does. */
  cycleFrom(name: string, path: readonly string[] = []): string[] | undefined {
    if (path.includes(name)) return [...path.slice(path.indexOf(name)), name];
    if (this.cycles.has(name) || path.length > LIMITS.depth) return this.cycles.get(name);
    let cycle: string[] | undefined;
    const waiting = [...(this.controls.get(name)?.children ?? [])];
    for (let next = waiting.pop(); next && !cycle; next = waiting.pop()) {
      if (next.tag === 'control') cycle = this.cycleFrom(controlNameOf(next), [...path, name]);
      for (const child of next.children) waiting.push(child);
    }
    this.cycles.set(name, cycle);
    return cycle;
  }
}
