/** The id of the bundle with which a game translates the words that the standard controls bring. */
export const OWN_BUNDLE = 'nifty';

export const OWN_TEXTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    close: 'Close',
    command: 'Command',
    draggable: 'draggable',
    joystick: 'joystick',
    message: 'Message',
    messages: 'Messages',
    ok: 'OK',
    output: 'Output',
    players: 'Players',
    pressKey: 'Press a key',
    send: 'Send',
  }),
);
