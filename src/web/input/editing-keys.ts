import type { KeyInput } from '../../base/host/keys.js';

/** What Command makes of these keys on a Mac, in the keys that a field knows. */
const WITH_COMMAND: Readonly<Record<string, readonly KeyInput[]>> = {
  ArrowLeft: [{ key: 'Home' }],
  ArrowRight: [{ key: 'End' }],
  ArrowUp: [{ key: 'Home', ctrl: true }],
  ArrowDown: [{ key: 'End', ctrl: true }],
  Backspace: [{ key: 'Home', shift: true }, { key: 'Backspace' }],
};

/** A key press as a text field should take it, whatever the platform and the keyboard's layout. */
export function editingKeys({ metaKey, code }: KeyboardEvent, input: KeyInput): readonly KeyInput[] {
  const meant = metaKey && Object.hasOwn(WITH_COMMAND, input.key) ? WITH_COMMAND[input.key] : undefined;
  if (meant) return meant.map((key) => ({ ...input, ctrl: false, ...key }));
  // A layout without Latin letters has its shortcuts on the keys where the American one has them.
  const letter = input.ctrl && !input.alt && !/^[ -~]$/.test(input.key) ? /^Key([A-Z])$/.exec(code)?.[1] : undefined;
  return [letter ? { ...input, key: letter.toLowerCase() } : input];
}
