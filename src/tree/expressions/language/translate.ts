import { messageOf } from '../../../base/diagnostics/Diagnostics.js';
import { MarkedText, plainText } from '../../../base/values/plain-text.js';
import type { BuiltIn } from '../Expression.js';
import { formatNumber } from './built-ins.js';
import { markedText } from './compile.js';
import { splitKey } from './language.js';
import { Message } from './Message.js';

const REMEMBERED = 5000;
const messages = new Map<string, Message>();

function messageFor(text: string, locale: string): Message {
  const key = `${locale} ${text}`;
  if (messages.size >= REMEMBERED) messages.clear();
  const message = messages.get(key) ?? new Message(text, locale);
  messages.set(key, message);
  return message;
}

export function badMessage(key: string, cause: unknown): string {
  return `The message "${key}" cannot be formatted: ${messageOf(cause)}.`;
}

export function lackOfArguments(key: string, { names }: Message, count: number): string | undefined {
  const lacking = [...names].find((name) => Number(name) >= count);
  return lacking && `The message "${key}" takes {${lacking}}, which this call does not give.`;
}

/** `t(key, …arguments)`. A message that cannot be formatted is shown as it is written. */
export const translate: BuiltIn = ([name, ...args], expression, at) => {
  if (name === undefined || name === null) return '';
  const { scope, world } = expression;
  const key = String(name);
  const site = { scope, place: () => expression.placeAt(at) };
  const text = world.definitions.lookUp(...splitKey(key), site) ?? plainText(`<${key}>`);
  // As in Java, a number follows the locale.
  const textOf = (value: unknown): string =>
    typeof value === 'number' || typeof value === 'bigint'
      ? formatNumber(value, expression, 'decimal')
      : markedText(value ?? '');
  try {
    const message = messageFor(text, world.surroundings.display.locale);
    const lack = lackOfArguments(key, message, args.length);
    if (lack) world.diagnostics.warn(lack, site.place());
    return MarkedText.of(message.format(args, textOf));
  } catch (cause) {
    world.diagnostics.warn(badMessage(key, cause), site.place());
    return MarkedText.of(text);
  }
};
