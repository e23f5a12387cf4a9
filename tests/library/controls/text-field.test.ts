import {
  LayerBuilder,
  ScreenBuilder,
  TextArea,
  TextField,
  TextFieldBuilder,
  TextFieldChangedEvent,
  TextFieldSubmitEvent,
} from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { open, showControls } from '../../support/ui.ts';

const FAMILY = '👨‍👩‍👧';

async function showField(attributes = '', { name = 'textfield', ...options } = {}) {
  const ui = await showControls(
    `<control id="field" name="${name}" width="150px" ${attributes}/><control id="after" name="button" label=""/>`,
    options,
  );
  const field = ui.control('field', name === 'textfield' ? TextField : TextArea);
  const events = [];
  ui.nifty.subscribe('field', TextFieldChangedEvent, (_, { text }) => events.push(text));
  ui.nifty.subscribe('field', TextFieldSubmitEvent, (_, { text }) => events.push(`submit ${text}`));
  const press = (keys) => keys.split(' ').map((key) => ui.keyboard.press(key));
  /** A point just right of the gap before a character. */
  const pointAt = (index) => {
    field.setCursorPosition(index);
    const [x, y] = ui.box('field#cursor');
    field.setCursorPosition(0);
    return [x + 1, y + 5];
  };
  const drawn = async () => {
    await ui.advance(0);
    return ui.texts();
  };
  return { ui, field, events, press, pointAt, drawn, selection: () => Object.values(field.getSelection()) };
}

describe('typing', () => {
  test('inserts at the caret, announces each change, and submits on Enter', async () => {
    const { ui, events, press, drawn } = await showField('text="ac"');
    press('ArrowLeft');
    expect(ui.keyboard.type('b \n')).toBe(true);
    expect(events).toEqual(['abc', 'ab c', 'submit ab c']);
    expect(await drawn()).toEqual(['ab c']);
  });

  test('stays plain text', async () => {
    const { ui, drawn } = await showField();
    const text = '$id \\#f00#${PROP.a}';
    ui.keyboard.type(text);
    expect([ui.element('field').getText(), ...(await drawn())]).toEqual([text, text]);
  });

  test('an element sets the text it was built with after the player has changed it', async () => {
    const { ui, field } = await showField('text="Ada"');
    ui.keyboard.type('m');
    ui.element('field').setText('Ada');
    expect(field.getRealText()).toBe('Ada');
  });

  test('emoji and accented letters are one character', async () => {
    const { ui, field, press } = await showField('maxLength="3"');
    ui.keyboard.type(`a${FAMILY}e`);
    ui.keyboard.type('\u0301x');
    expect(field.getRealText()).toBe(`a${FAMILY}e\u0301`);
    press('ArrowLeft Backspace');
    expect(field.getRealText()).toBe('ae\u0301');
    press('Delete');
    expect(field.getRealText()).toBe('a');
  });

  test.each([
    ['digits', '152'],
    ['negative digits', '-152'],
    ['float', '-1.52'],
    ['letters', 'aÉ'],
    ['upper case', 'É'],
    ['lower case', 'a'],
    ['[a-f\\.]', 'a..'],
  ])('the filter %s applies to keys and to pasting', async (filter, expected) => {
    const { ui, field } = await showField(`filter="${filter}"`);
    ui.keyboard.type('-1a.5É-.2');
    expect(field.getRealText()).toBe(expected);
    field.select();
    ui.keyboard.paste('-1a.5É-.2');
    expect(field.getRealText()).toBe(expected);
  });

  test('a broken pattern is reported', async () => {
    const { ui } = await showField('filter="[a"');
    expect(ui.takeDiagnostics()).toEqual([expect.stringContaining('filter="[a" is not valid')]);
  });

  test('a refused key leaves the selection alone', async () => {
    const { ui, field } = await showField('text="12"');
    field.setFilter((character) => character !== 'x');
    field.select();
    ui.keyboard.type('x');
    expect(field.getRealText()).toBe('12');
  });

  test('a shorter limit cuts the text, and says so', async () => {
    const { field, events } = await showField('text="abcdef"');
    field.setMaxLength(2);
    expect(events).toEqual(['ab']);
  });

  test('pasted line breaks become spaces', async () => {
    const { ui, field } = await showField();
    ui.keyboard.paste('a\r\nb\nc\td\0');
    expect(field.getRealText()).toBe('a b c d');
  });

  test('binds both ways, and keeps a number a number', async () => {
    const controller = { name: 'Ada', age: 3 };
    const ui = await showControls(
      '<control id="name" name="textfield" text="${BIND.name}"/><control name="textfield" text="${BIND.age}"/>',
      { controller },
    );
    ui.keyboard.type('m');
    expect(ui.element('name').getText()).toBe('Adam');
    ui.keyboard.press('Tab');
    ui.keyboard.type('6');
    expect(controller).toEqual({ name: 'Adam', age: 36 });
    controller.name = 'Ada';
    await ui.advance(0);
    expect(ui.texts()).toEqual(['Ada', '36']);
  });

  test('is built by its builder', async () => {
    const field = new TextFieldBuilder('pin', '1').filter('digits').maxLength(3).passwordChar('*');
    const ui = await open({
      builder: new ScreenBuilder('start').layer(new LayerBuilder().childLayoutVertical().control(field)),
    });
    ui.keyboard.type('x234');
    expect(ui.control('pin', TextField).getDisplayedText()).toBe('***');
  });
});

describe('keys', () => {
  test('select, jump and delete by word', async () => {
    const { field, press, selection } = await showField('text="one two, three"');
    press('Ctrl+ArrowLeft Ctrl+Shift+ArrowLeft Ctrl+Shift+ArrowLeft');
    expect(selection()).toEqual([4, 9]);
    press('ArrowRight');
    expect(selection()).toEqual([9, 9]);
    press('Home Ctrl+Delete End Ctrl+Backspace');
    expect(field.getRealText()).toBe(' two, ');
  });

  test('cut, paste, undo by words and redo', async () => {
    const { ui, field, press } = await showField();
    ui.keyboard.type('one two');
    press('Ctrl+a Ctrl+x Ctrl+v Ctrl+v');
    const texts = ['Ctrl+z', 'Ctrl+z', 'Ctrl+z', 'Ctrl+z', 'Ctrl+Shift+Z', 'Ctrl+y'].map(
      (key) => press(key) && field.getRealText(),
    );
    expect(texts).toEqual(['one two', '', 'one two', 'one ', 'one two', '']);
  });

  test('a password is masked and cannot be copied or cut', async () => {
    const { field, press, drawn } = await showField('text="x"');
    press('Ctrl+a Ctrl+c');
    field.enablePasswordChar('*');
    field.setText(`a ${FAMILY}`);
    expect(await drawn()).toEqual(['***']);
    press('Ctrl+a Ctrl+c Ctrl+x End Ctrl+v');
    expect(field.getRealText()).toBe(`a ${FAMILY}x`);
  });

  test.each(['ArrowDown', 'GamepadDown', 'Tab'])('%s leaves', async (key) => {
    const { ui, press } = await showField('text="Ada"');
    press(key);
    expect(ui.focusedId()).toBe('after');
  });

  test('Escape, or a press on the game, gives the game its keys back', async () => {
    const { ui, press } = await showField();
    expect(press('w Escape w')).toEqual([true, true, false]);
    ui.element('field').setFocus();
    ui.clickAt(390, 290);
    expect(press('w')).toEqual([false]);
  });
});

describe('pointer', () => {
  test('places the caret, drags a selection and extends it with Shift', async () => {
    const { ui, pointAt, selection } = await showField('text="one two three"');
    const [a, b, c] = [2, 6, 11].map(pointAt);
    ui.pointer.move(...b);
    ui.pointer.down();
    expect(selection()).toEqual([6, 6]);
    ui.pointer.move(...a);
    ui.pointer.up();
    expect(selection()).toEqual([2, 6]);
    ui.pointer.move(...c);
    ui.pointer.down('primary', { shift: true });
    expect(selection()).toEqual([6, 11]);
  });

  test('two clicks select a word and three all, if they are in one place', async () => {
    const { ui, pointAt, selection } = await showField('text="one two three"');
    const [a, b] = [1, 5].map(pointAt);
    const selections = [a, b, b, b].map((point) => ui.clickAt(...point) && selection().join());
    expect(selections).toEqual(['1,1', '5,5', '4,7', '0,13']);
  });

  test('a long text follows the caret, shows its start when left, and scrolls under a held drag', async () => {
    const { ui, press, drawn, selection } = await showField(`text="start ${'-'.repeat(40)} end"`);
    expect(await drawn()).toEqual([expect.stringMatching(/^-+ end$/)]);
    press('Tab');
    expect(await drawn()).toEqual([expect.stringMatching(/^start -+$/)]);
    ui.pointer.move(8, 10);
    ui.pointer.down();
    ui.pointer.move(200, 10);
    await ui.advance(4000);
    expect(selection()).toEqual([0, 50]);
  });
});

describe('gamepad', () => {
  const pad = (buttons) => buttons.replace(/\w+/g, 'Gamepad$&');

  test('picks characters, deletes, and submits', async () => {
    const { ui, events, press } = await showField();
    press(pad('A Up Up Right Up Right Up Down A'));
    expect(events.at(-1)).toBe('submit BA');
    press(pad('A Left Left X B Down'));
    expect([events.at(-1), ui.focusedId()]).toEqual(['A', 'after']);
  });

  test('offers only what the filter and the length allow', async () => {
    const { field, press } = await showField('filter="digits" maxLength="2"');
    press(pad('A Down Right Up Right Up'));
    expect(field.getRealText()).toBe('91');
  });
});

describe('look', () => {
  test('shows the placeholder while it is empty', async () => {
    const { ui, field, drawn } = await showField('placeholder="Name"');
    expect([await drawn(), field.getRealText()]).toEqual([['Name'], '']);
    ui.keyboard.type('A');
    expect(await drawn()).toEqual(['A']);
  });

  test('the caret blinks for a while, then rests', async () => {
    const { ui } = await showField();
    const seen = [];
    for (const time of [100, 600, 12_000, 530]) {
      await ui.advance(time);
      seen.push(ui.element('field#cursor').isVisible());
    }
    expect(seen).toEqual([true, false, true, true]);
  });

  test("a game's image caret pulses by its own effect, and its style still shows a selection", async () => {
    const head = `<style id="own#panel"><attributes childLayout="overlay" height="40px"/></style>
      <style id="own#field"><attributes childLayout="center"/></style>
      <style id="own#cursor"><attributes filename="icon.png"/><effect>
        <onActive name="imageOverlayPulsate" filename="wide.png" period="250" pulsateType="rectangle" timeType="infinite"/>
      </effect></style>`;
    const { ui, field } = await showField('style="own" text="Ada"', { head });
    const lit = [];
    for (let step = 0; step < 3; step++) {
      await ui.advance(step ? 250 : 100);
      lit.push(ui.paint().some(({ file, color }) => file === 'wide.png' && color.endsWith('ff')));
    }
    expect(lit).toEqual([true, false, true]);
    field.select();
    await ui.advance(0);
    const [x, , width] = ui.box('field#text');
    expect(ui.paint()).toContainEqual(expect.objectContaining({ kind: 'rect', x, width }));
  });

  test('a redefinition without parts still takes text', async () => {
    const head = `<controlDefinition name="textfield" controller="de.lessvoid.nifty.controls.textfield.TextFieldControl">
      <panel focusable="true" visibleToMouse="true" height="20px"/></controlDefinition>`;
    const { ui, field } = await showField('', { head });
    ui.clickAt(5, 5);
    ui.keyboard.type('ok');
    expect(field.getRealText()).toBe('ok');
  });
});

describe('text area', () => {
  const showArea = (attributes) => showField(attributes, { name: 'textArea' });

  test('wraps, breaks lines on Enter and submits on Control+Enter', async () => {
    const { ui, events, press, drawn } = await showArea();
    ui.keyboard.type('The quick brown fox jumps over\nit');
    expect(await drawn()).toEqual(['The quick brown fox', 'jumps over', 'it']);
    press('Ctrl+Enter');
    expect(events.at(-1)).toBe('submit The quick brown fox jumps over\nit');
  });

  test('up and down keep their column, and lead out from the last row', async () => {
    const { ui, press, selection } = await showArea('text="aaaa&#10;a&#10;aaaa"');
    press('ArrowLeft ArrowUp ArrowUp');
    expect(selection()).toEqual([3, 3]);
    press('ArrowDown Home Shift+End');
    expect(selection()).toEqual([5, 6]);
    press('ArrowDown ArrowDown');
    expect(ui.focusedId()).toBe('after');
  });

  test('scrolls to the caret and by the wheel, and a click lands on the row on show', async () => {
    const { ui, field, drawn, selection } = await showArea();
    field.setText([...'0123456789'].join('\n'));
    expect(await drawn()).toEqual([...'56789']);
    ui.pointer.move(100, 10);
    ui.pointer.wheel(0, -32);
    expect(await drawn()).toEqual([...'34567']);
    ui.clickAt(100, 28);
    expect(selection()).toEqual([9, 9]);
  });

  test('cuts a long word, and wraps anew when resized', async () => {
    const { ui, drawn } = await showArea(`text="${'m'.repeat(20)}"`);
    expect((await drawn()).map(({ length }) => length)).toEqual([11, 9]);
    ui.element('field').setWidth(300);
    expect(await drawn()).toEqual(['m'.repeat(20)]);
  });
});
