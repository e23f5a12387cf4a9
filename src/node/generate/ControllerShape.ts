import { block, propertyKey, sorted } from './typescript-text.js';

/** Stands in a path for any item of an array. */
export const ITEM = '[]';

/** What markup asks of an object: a controller, or something that a path leads through. */
export class ControllerShape {
  private readonly methods = new Map<string, { signatures: Set<string>; isRequired: boolean }>();
  private readonly properties = new Map<string, { shape: ControllerShape; isRequired: boolean }>();

  addMethod(name: string, parameters: string, isRequired: boolean): void {
    const method = this.methods.get(name) ?? { signatures: new Set(), isRequired };
    method.signatures.add(parameters);
    method.isRequired ||= isRequired;
    this.methods.set(name, method);
  }

  addPath([first, ...rest]: readonly string[], isRequired: boolean): void {
    if (first === undefined) return;
    const name = /^\d+$/.test(first) ? ITEM : first;
    const property = this.properties.get(name) ?? { shape: new ControllerShape(), isRequired };
    property.isRequired ||= isRequired;
    property.shape.addPath(rest, isRequired);
    this.properties.set(name, property);
  }

  /** The lines between the braces of its type. */
  members(): string[] {
    const methods = sorted(this.methods).flatMap(([name, { signatures, isRequired }]) =>
      [...signatures].sort().map((parameters) => `${name}${isRequired ? '' : '?'}(${parameters}): unknown;`),
    );
    const properties = sorted(this.properties)
      .filter(([name]) => name !== ITEM && !this.methods.has(name))
      .map(
        ([name, { shape, isRequired }]) => `readonly ${propertyKey(name)}${isRequired ? '' : '?'}: ${shape.type()};`,
      );
    return [...methods, ...properties];
  }

  /** A path may stop short at null or undefined. */
  private type(): string {
    const item = this.properties.get(ITEM)?.shape;
    const members = this.members();
    const parts = [
      ...(item ? [`ReadonlyArray<${item.type()}>`] : []),
      ...(members.length > 0 ? [block('', members).join('\n').trimStart()] : []),
    ];
    return parts.length > 0 ? `${parts.join(' & ')} | null | undefined` : 'unknown';
  }
}
