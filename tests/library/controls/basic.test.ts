import {
  Button,
  ButtonBuilder,
  ButtonClickedEvent,
  ButtonReleasedEvent,
  CheckBox,
  CheckBoxStateChangedEvent,
  Label,
} from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { centreOf, heard } from '../../support/controls.ts';
import { showControls } from '../../support/ui.ts';

describe('button', () => {
  const BUTTON = '<control id="go" name="button" label="Go"><interact onClick="hit(go)"/></control>';

  test('clicks on the press, and tells of the release', async () => {
    const ui = await showControls(BUTTON);
    const clicks = heard(ui, ButtonClickedEvent);
    const releases = heard(ui, ButtonReleasedEvent);
    ui.pointer.move(50, 10);
    ui.pointer.down();
    expect([ui.calls, clicks.length, releases.length]).toEqual([['go'], 1, 0]);
    ui.pointer.up();
    expect(releases).toHaveLength(1);
  });

  test.each(['Enter', 'Space', 'GamepadA'])('clicks on %s', async (key) => {
    const ui = await showControls(BUTTON);
    ui.keyboard.press(key);
    expect(ui.calls).toEqual(['go']);
  });

  test('does nothing while disabled', async () => {
    const ui = await showControls(BUTTON);
    ui.element('go').disable();
    ui.clickAt(50, 10);
    ui.keyboard.press('Enter');
    ui.control('go', Button).activate();
    expect(ui.calls).toEqual([]);
  });

  test('looks different when idle, focused, hovered, pressed and disabled', async () => {
    const ui = await showControls(`<control name="button"/>${BUTTON}`);
    const looks = new Set();
    const go = ui.element('go');
    const steps = [
      () => {},
      () => go.setFocus(),
      () => ui.pointer.move(50, 30),
      () => ui.pointer.down(),
      () => go.disable(),
    ];
    for (const step of steps) {
      step();
      await ui.advance(200);
      looks.add(JSON.stringify(ui.paint().filter(({ y }) => y >= 23)));
    }
    expect(looks.size).toBe(steps.length);
  });

  test('shows a new text as it is', async () => {
    const ui = await showControls('');
    const button = ui.element('layer').add(new ButtonBuilder('go', 'Go')).getNiftyControl(Button);
    button.setText('${PROP.x} \\#f00#');
    await ui.advance(0);
    expect(ui.texts()).toEqual([button.getText()]);
    expect(button.getText()).toBe('${PROP.x} \\#f00#');
  });

  test('works from a definition that calls its Java class', async () => {
    const head = `<controlDefinition name="button" controller="de.lessvoid.nifty.controls.button.ButtonControl">
      <panel width="50" height="20"><interact onClick="onClick()" onRelease="onRelease()"/></panel></controlDefinition>`;
    const ui = await showControls(
      '<control name="button"/><control name="button"><interact onClick="typo()"/></control>',
      { head },
    );
    const clicks = heard(ui, ButtonClickedEvent);
    ui.clickAt(5, 5);
    expect([clicks.length, ui.takeDiagnostics()]).toEqual([1, []]);
    ui.clickAt(5, 25);
    expect(ui.takeDiagnostics()).toEqual([expect.stringContaining('"typo"')]);
  });
});

describe('label', () => {
  test('is measured again after a new text, and takes a colour', async () => {
    const ui = await showControls('<control id="l" name="label" text="Hi"/>');
    const label = ui.control('l', Label);
    const before = ui.element('l').getWidth();
    label.setText('Hello there');
    label.setColor('#f00');
    expect(ui.element('l').getWidth()).toBeGreaterThan(before);
    expect(ui.paint()).toMatchObject([{ text: 'Hello there', color: '#ff0000ff' }]);
  });

  test('cuts its text off at its box', async () => {
    const ui = await showControls('<control name="label" text="Far too long" width="20" align="left"/>');
    expect(ui.paint()[0].clip).toEqual({ x: 0, y: 0, width: 20, height: 23 });
  });
});

describe('checkbox', () => {
  test('toggles by pointer and by keys', async () => {
    const ui = await showControls('<control id="c" name="checkbox" checked="true"/>');
    const changes = heard(ui, CheckBoxStateChangedEvent, ({ checked }) => checked);
    ui.clickAt(10, 10);
    expect(ui.element('c#select').isVisible()).toBe(false);
    ui.keyboard.press('Space');
    expect(changes).toEqual([false, true]);
    expect(ui.element('c#select').isVisible()).toBe(true);
  });

  test('binds both ways', async () => {
    const controller = { sound: false };
    const ui = await showControls('<control id="c" name="checkbox" checked="${BIND.sound}"/>', { controller });
    ui.clickAt(10, 10);
    expect(controller.sound).toBe(true);
    await ui.advance(0);
    controller.sound = false;
    await ui.advance(0);
    expect(ui.control('c', CheckBox).isChecked()).toBe(false);
  });
});

describe('hint', () => {
  const hinted = (parameters, place = 'x="100" y="100"') =>
    showControls(
      `<panel id="p" ${place} width="60" height="20" focusable="true"><effect>${parameters}</effect></panel>`,
      { layout: 'absolute' },
    );

  test('shows below the element after its delay, until the pointer leaves', async () => {
    const ui = await hinted('<onHover name="hint" hintText="Help" hintDelay="300"/>');
    ui.pointer.move(...centreOf(ui, 'p'));
    await ui.advance(200);
    expect(ui.texts()).toEqual([]);
    await ui.advance(200);
    expect(ui.paint().at(-1)).toMatchObject({ text: 'Help', y: 131 });
    ui.pointer.move(0, 0);
    expect(ui.texts()).toEqual([]);
  });

  test('follows the focus, and stays on the screen', async () => {
    const ui = await hinted('<onFocus name="hint" hintText="A long line of help"/>', 'x="340" y="280"');
    await ui.advance(0);
    const { x, y, width, height } = ui.layout().at(-1).children[0];
    expect([x + width, y + height]).toEqual([400, 274]);
  });

  test('goes with its element', async () => {
    const ui = await hinted('<onFocus name="hint" hintText="Help"/>');
    ui.element('p').markForRemoval();
    expect(ui.texts()).toEqual([]);
  });
});
