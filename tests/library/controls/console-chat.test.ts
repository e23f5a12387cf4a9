import { Chat, ChatBuilder, ChatTextSendEvent, Console, ConsoleBuilder, ConsoleExecuteCommandEvent } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { showControls } from '../../support/ui.ts';

/** The texts that show whole, top to bottom. */
async function drawn(ui) {
  await ui.advance(0);
  const shows = ({ kind, y, clip }) => kind === 'text' && (!clip || (y >= clip.y && y < clip.y + clip.height));
  return ui
    .paint()
    .filter(shows)
    .map(({ text }) => text);
}

describe('console', () => {
  async function showConsole(attributes = '') {
    const ui = await showControls(
      `<control id="console" name="nifty-console" lines="3" ${attributes}/><control id="after" name="checkbox"/>`,
    );
    return { ui, console: ui.control('console', Console), typed: () => ui.element('console#textInput').getText() };
  }

  test('is as high as its lines and its field, or fills a given height', async () => {
    const { ui } = await showConsole();
    expect(ui.box('console')).toEqual([0, 0, 400, 62]);
    ui.element('console').setHeight(200);
    expect(ui.box('console#textInput')).toEqual([0, 180, 400, 20]);
  });

  test('runs commands with their words, and names the nearest to an unknown one', async () => {
    const { ui, console } = await showConsole();
    const heard = [];
    ui.nifty.subscribe('console', ConsoleExecuteCommandEvent, (_, { command, args }) => heard.push([command, ...args]));
    console.registerCommand('spawn', (args) => console.output(args.join('|')));
    ui.keyboard.type('spawn "black hole"  2\n \nspwan\n');
    expect(heard).toEqual([['spawn', 'black hole', '2'], ['spwan']]);
    expect(await drawn(ui)).toEqual(['black hole|2', '> spwan', 'Unknown command "spwan". Did you mean "spawn"?']);
    expect(ui.paint().findLast(({ kind }) => kind === 'text').color).toBe('#ff8585ff');
  });

  test('the arrows recall lines and come back to the unfinished one', async () => {
    const { ui, typed } = await showConsole();
    ui.keyboard.type('one\ntwo\nthr');
    const seen = ['Up', 'Up', 'Up', 'Down', 'Down'].map((key) => ui.keyboard.press(`Arrow${key}`) && typed());
    expect(seen).toEqual(['two', 'one', 'one', 'two', 'thr']);
    ui.keyboard.press('ArrowDown');
    expect(ui.focusedId()).toBe('after');
  });

  test('Tab completes, and moves on when there is nothing to complete', async () => {
    const { ui, console, typed } = await showConsole();
    for (const name of ['speed', 'spawn', 'quit']) console.registerCommand(name, () => {});
    ui.keyboard.type('s');
    ui.keyboard.press('Tab');
    expect([typed(), console.getConsoleContent()]).toEqual(['sp', ['spawn  speed']]);
    ui.keyboard.type('e');
    ui.keyboard.press('Tab');
    ui.keyboard.press('Tab');
    expect([typed(), ui.focusedId()]).toEqual(['speed ', 'after']);
  });

  test('keeps a bounded scrollback, and stays where the player has scrolled to', async () => {
    const { ui, console } = await showConsole('scrollback="20"');
    for (let line = 1; line <= 9; line++) console.output(`${line}`);
    expect(await drawn(ui)).toEqual(['7', '8', '9']);
    ui.keyboard.press('PageUp');
    console.output('10');
    expect(await drawn(ui)).toEqual(['4', '5', '6']);
    ui.pointer.move(50, 10);
    ui.pointer.wheel(0, 1000);
    await ui.advance(0);
    for (let line = 11; line <= 30; line++) console.output(`${line}`);
    expect(await drawn(ui)).toEqual(['28', '29', '30']);
    expect(console.getConsoleContent()).toHaveLength(20);
  });

  test('scrolls back to the end when the player enters a line', async () => {
    const { ui, console } = await showConsole();
    for (let line = 1; line <= 9; line++) console.output(`${line}`);
    ui.keyboard.press('PageUp');
    ui.keyboard.type('go\n');
    expect(await drawn(ui)).toEqual(['8', '9', '> go']);
  });
});

describe('chat', () => {
  async function showChat() {
    const ui = await showControls('<control id="chat" name="nifty-chat" lines="4" sendLabel="Say"/>');
    const sent = [];
    ui.nifty.subscribe('chat', ChatTextSendEvent, (_, { text }) => sent.push(text));
    return { ui, sent, chat: ui.control('chat', Chat) };
  }

  test('sends by Enter, by its button and by gamepad, but never a blank', async () => {
    const { ui, sent } = await showChat();
    expect(ui.box('chat')).toEqual([0, 0, 400, 132]);
    ui.keyboard.type('hi\n \nho');
    ui.clickAt(350, 120);
    for (const button of ['A', 'Up', 'A']) ui.keyboard.press(`Gamepad${button}`);
    expect(sent).toEqual(['hi', 'ho', 'A']);
  });

  test('shows lines as plain text, wrapped to its width, beside sorted players', async () => {
    const { ui, chat } = await showChat();
    const line = '\\#f00#${PROP.a} is what a player wrote, in a line too long to fit';
    for (const name of ['Zoe', 'ada', 'Max', 'Zoe']) chat.addPlayer(name);
    chat.removePlayer('Max');
    chat.receivedChatLine(line, 'icon.png');
    const [first, second, ...rest] = await drawn(ui);
    expect([`${first} ${second}`, ...rest]).toEqual([line, 'ada', 'Zoe', 'Say']);
    expect(ui.paint().filter(({ file }) => file === 'icon.png')).toHaveLength(1);
    ui.resize(900, 300);
    expect((await drawn(ui))[0]).toBe(line);
  });
});

test('builders make both, and a redefinition without parts keeps lines', async () => {
  const head = '<controlDefinition name="nifty-console" controller="ConsoleControl"><panel/></controlDefinition>';
  const ui = await showControls('', { head });
  const console = ui.element('layer').add(new ConsoleBuilder('console', 2)).getNiftyControl(Console);
  console.output('kept');
  ui.element('layer').add(new ChatBuilder('chat', 2).sendLabel('Go'));
  expect([await drawn(ui), console.getConsoleContent()]).toEqual([['Go'], ['kept']]);
});
