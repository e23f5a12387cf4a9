import bindings from './examples/bindings.xml?raw';
import controls from './examples/controls.xml?raw';
import effects from './examples/effects.xml?raw';
import flex from './examples/flex.xml?raw';
import logic from './examples/logic.xml?raw';

export const EXAMPLES: ReadonlyMap<string, string> = new Map([
  ['Controls', controls],
  ['Effects', effects],
  ['Bindings', bindings],
  ['Logic', logic],
  ['Flex', flex],
]);
