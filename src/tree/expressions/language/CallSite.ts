import { findMethod, type Method } from '../../../base/values/members.js';
import { MarkedText, unmarked } from '../../../base/values/plain-text.js';
import type { Expression } from '../Expression.js';
import { builtInFor } from './built-ins.js';
import type { SyntaxOf } from './syntax.js';

/** An object may have changed inside since the last frame. */
function staysAsItIs(value: unknown): boolean {
  return typeof value !== 'object' || value === null || value instanceof MarkedText;
}

/** One call on one element. A method runs in every frame; a built-in only when it has new arguments. */
export class CallSite {
  private controller: object | undefined;
  private method: Method | undefined;
  private readonly args: unknown[] = [];
  private result: unknown;
  /** That of the definitions when the result was made. */
  private revision = -1;

  constructor(
    private readonly syntax: SyntaxOf<'call'>,
    private readonly readers: readonly ((expression: Expression) => unknown)[],
    private readonly expression: Expression,
  ) {}

  call(): unknown {
    const { args, expression, readers, syntax } = this;
    const { controller } = expression.scope.owner;
    if (controller !== this.controller) this.method = controller && findMethod(controller, syntax.name);
    this.controller = controller;
    if (this.method) return this.callMethod(this.method);

    for (let index = 0; index < readers.length; index++) {
      const value = readers[index]?.(expression);
      if (!Object.is(value, args[index]) || !staysAsItIs(value)) this.revision = -1;
      args[index] = value;
    }
    const { revision } = expression.world.definitions;
    const builtIn = revision !== this.revision && builtInFor(syntax.name, expression);
    if (builtIn) [this.result, this.revision] = [builtIn(args, expression, syntax.at), revision];
    return this.result;
  }

  private callMethod(method: Method): unknown {
    const result = method(...this.readers.map((read) => unmarked(read(this.expression))));
    return typeof result === 'function' ? undefined : result;
  }
}
