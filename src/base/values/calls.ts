import { reveal } from './plain-text.js';

/** `method(a, b)` taken apart. */
export interface Call {
  readonly method: string;
  readonly args: readonly string[];
}

export function parseCall(text: string): Call | undefined {
  const match = /^([\p{L}_$][\p{L}\p{N}_$]*)\s*(?:\((.*)\))?$/su.exec(text.trim());
  if (!match?.[1]) return undefined;
  const list = match[2]?.trim();
  return { method: match[1], args: list ? list.split(',').map((arg) => reveal(arg.trim())) : [] };
}

// A value from the game may hold commas or be an object, so a call is split with a numbered slot in its place.
// The brackets are Unicode noncharacters.
const SLOT = /\uFDD3(\d+)\uFDD4/g;
const WHOLE_SLOT = /^\uFDD3(\d+)\uFDD4$/;

export function slot(index: number): string {
  return `\uFDD3${index}\uFDD4`;
}

/** The number of the slot that is all of an argument. */
export function wholeSlot(argument: string): number | undefined {
  const index = WHOLE_SLOT.exec(argument)?.[1];
  return index === undefined ? undefined : Number(index);
}

export function fillSlots(text: string, textOf: (index: number) => string): string {
  return text.replace(SLOT, (_, index: string) => textOf(Number(index)));
}

/** A call as a message shows it. */
export function describeCall(text: string): string {
  return fillSlots(reveal(text.trim()), () => '…');
}

export function notACall(text: string): string {
  return `"${describeCall(text)}" is not a call such as name() or name(a, b).`;
}
