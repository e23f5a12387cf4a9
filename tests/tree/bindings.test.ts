import { CheckBox, CheckboxBuilder, PanelBuilder, TextBuilder } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { show, showControls } from '../support/ui.ts';

describe('${BIND.path}', () => {
  test('follows plain objects in any attribute, also when an object on the path is replaced', async () => {
    const controller = { game: { score: 1 }, health: 50, paused: false };
    const ui = await show(
      '<text text="Score ${BIND.game.score}"/><panel id="bar" width="${BIND.health}%" visible="${BIND.paused}"/>',
      { controller },
    );
    expect([ui.texts(), ui.box('bar')[2], ui.element('bar').isVisible()]).toEqual([['Score 1'], 200, false]);
    Object.assign(controller, { game: { score: 2 }, health: 25, paused: true });
    await ui.advance(0);
    expect([ui.texts(), ui.box('bar')[2], ui.element('bar').isVisible()]).toEqual([['Score 2'], 100, true]);
    controller.game = null;
    await ui.advance(0);
    expect(ui.texts()).toEqual(['Score ']);
  });

  test('reaches the parts of a control, and styles', async () => {
    const controller = { label: 'a', look: 'thin' };
    const head = '<style id="thin"><attributes height="1"/></style><style id="fat"><attributes height="9"/></style>';
    const ui = await showControls(
      '<control name="button" label="${BIND.label}"/><panel id="p" style="${BIND.look}"/>',
      { controller, head },
    );
    Object.assign(controller, { label: 'b', look: 'fat' });
    await ui.advance(0);
    expect([ui.texts(), ui.box('p')[3]]).toEqual([['b'], 9]);
  });

  test("is two-way for a control's value, and the model has the last word", async () => {
    const controller = {
      options: { sound: false },
      get locked() {
        return false;
      },
      set locked(_) {},
    };
    const box = (id, path) => `<control id="${id}" name="checkbox" checked="\${BIND.${path}}"/>`;
    const ui = await showControls(box('a', 'options.sound') + box('b', 'options.sound') + box('c', 'locked'), {
      controller,
    });
    ui.clickAt(5, 5);
    ui.clickAt(5, 50);
    await ui.advance(0);
    expect(controller.options.sound).toBe(true);
    expect(['a', 'b', 'c'].map((id) => ui.control(id, CheckBox).isChecked())).toEqual([true, true, false]);
  });

  test('a size with no value to show yet is no mistake', async () => {
    const ui = await show('<panel id="bar" width="${BIND.boss.health}%"/>', { controller: { boss: undefined } });
    expect([ui.box('bar')[2], ui.takeDiagnostics()]).toEqual([400, []]);
  });

  test.each(['is-on', 'größe'])('a parameter named %s passes a value back, and takes setText', async (name) => {
    const head = `<controlDefinition name="row"><panel childLayout="vertical">
      <control name="checkbox" checked="$${name}"/><text text="$${name}-label"/></panel></controlDefinition>`;
    const controller = { sound: false };
    const ui = await showControls(`<control id="r" name="row" ${name}="\${BIND.sound}" ${name}-label="a"/>`, {
      head,
      controller,
    });
    ui.clickAt(5, 5);
    ui.element('r').setText('b');
    expect([controller.sound, ui.texts()]).toEqual([true, ['b']]);
  });

  test('a misspelt path is warned of, and a getter that throws is reported once', async () => {
    const controller = {
      score: 1,
      get broken() {
        throw new Error('no');
      },
    };
    const ui = await show('<text text="${BIND.scroe}"/><text text="${BIND.broken}"/>', { controller });
    await ui.advance(50);
    expect(ui.takeDiagnostics()).toEqual([
      expect.stringContaining('Did you mean "score"?'),
      expect.stringMatching(/:1:\d+: error: A binding threw: no/),
    ]);
  });
});

describe('<repeat>', () => {
  const ROWS = `<text text="head"/><repeat each="\${BIND.rows}" as="row" key="id">
      <text text="\${BIND.row.name}"/><control id="box-\${BIND.row.id}" name="checkbox"/></repeat><text text="foot"/>`;

  test('keeps children in step, between their siblings, and rows keep their state when they move', async () => {
    const controller = {
      rows: [
        { id: 1, name: 'Ada' },
        { id: 2, name: 'Bo' },
      ],
    };
    const ui = await showControls(ROWS, { controller });
    expect(ui.texts()).toEqual(['head', 'Ada', 'Bo', 'foot']);
    ui.control('box-1', CheckBox).toggle();
    controller.rows = [
      { id: 3, name: 'Cy' },
      { id: 2, name: 'Bob' },
      { id: 1, name: 'Ada' },
    ];
    await ui.advance(0);
    expect(ui.texts()).toEqual(['head', 'Cy', 'Bob', 'Ada', 'foot']);
    expect([1, 2, 3].map((id) => ui.control(`box-${id}`, CheckBox).isChecked())).toEqual([true, false, false]);
    controller.rows.length = 0;
    await ui.advance(0);
    expect(ui.texts()).toEqual(['head', 'foot']);
  });

  test('nests, and takes items that are equal', async () => {
    const controller = { teams: [{ name: 'A', scores: [1, 1] }] };
    const body = `<repeat each="\${BIND.teams}" as="team"><panel childLayout="vertical">
      <repeat each="\${BIND.team.scores}"><text text="\${BIND.team.name}\${BIND.item}"/></repeat></panel></repeat>`;
    const ui = await show(body, { controller });
    controller.teams[0].scores.push(2);
    controller.teams.unshift({ name: 'B', scores: [7] });
    await ui.advance(0);
    expect(ui.texts()).toEqual(['B7', 'A1', 'A1', 'A2']);
  });

  test('stops at the limit of rows', async () => {
    const ui = await show('<repeat each="${BIND.rows}"><panel/></repeat>', {
      controller: { rows: Array(1e6).fill(0) },
    });
    expect(ui.element('layer').getChildren()).toHaveLength(10_000);
    expect(ui.takeDiagnostics()).toEqual([expect.stringContaining('limit of 10000 rows')]);
  });
});

test('builders take functions for the same', async () => {
  const model = { rows: [{ id: 1, name: 'Ada' }], sound: false };
  const ui = await show('');
  new PanelBuilder()
    .childLayoutVertical()
    .control(
      new CheckboxBuilder().checked({ get: () => model.sound, set: (value) => Object.assign(model, { sound: value }) }),
    )
    .repeat(
      () => model.rows,
      (row) => new TextBuilder().text(() => row().name),
      (row) => row.id,
    )
    .build(ui.element('layer'));
  await ui.advance(0);
  model.rows = [
    { id: 2, name: 'Bo' },
    { id: 1, name: 'Ada L.' },
  ];
  ui.clickAt(5, 5);
  await ui.advance(0);
  expect([ui.texts(), model.sound]).toEqual([['Bo', 'Ada L.'], true]);
});
