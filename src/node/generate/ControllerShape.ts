import { block, propertyKey, sorted } from './typescript-text.js';

/** Stands in a path for any item of an array. */
export const ITEM = '[]';

/** A property's name, or the call of a method with so many arguments. */
export type Step = string | { readonly method: string; readonly count: number };

/** What markup asks of an object: a controller, or something that a path leads through. */
export class ControllerShape {
  private readonly methods = new Map<
    string,
    { signatures: Set<string>; result: ControllerShape; isRequired: boolean }
  >();
  private readonly properties = new Map<string, { shape: ControllerShape; isRequired: boolean }>();

  /** Gives the shape of what it returns. */
  addMethod(name: string, parameters: string, isRequired: boolean): ControllerShape {
    const method = this.methods.get(name) ?? { signatures: new Set(), result: new ControllerShape(), isRequired };
    method.signatures.add(parameters);
    method.isRequired ||= isRequired;
    this.methods.set(name, method);
    return method.result;
  }

  addPath([first, ...rest]: readonly Step[], isRequired: boolean): void {
    if (first === undefined) return;
    if (typeof first !== 'string') {
      // The method may take what it likes.
      const parameters = Array.from({ length: first.count }, (_, index) => `arg${index + 1}: never`).join(', ');
      this.addMethod(first.method, parameters, isRequired).addPath(rest, isRequired);
      return;
    }
    const name = /^\d+$/.test(first) ? ITEM : first;
    const property = this.properties.get(name) ?? { shape: new ControllerShape(), isRequired };
    property.isRequired ||= isRequired;
    property.shape.addPath(rest, isRequired);
    this.properties.set(name, property);
  }

  /** The lines between the braces of its type. */
  members(): string[] {
    const methods = sorted(this.methods).flatMap(([name, { signatures, result, isRequired }]) =>
      [...signatures].sort().map((parameters) => `${name}${isRequired ? '' : '?'}(${parameters}): ${result.type()};`),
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
