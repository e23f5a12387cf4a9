import { BaseAppState, FixedStepLoop, ScreenState } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { open, show } from '../support/ui.ts';

class Logged extends BaseAppState {
  constructor(name, log, priority = 0) {
    super();
    Object.assign(this, { name, log, priority });
  }
  initialize() {
    this.log.push(`${this.name} initialize`);
  }
  onEnable() {
    this.log.push(`${this.name} on`);
    this.whileEnabled(() => this.log.push(`${this.name} undo`));
  }
  onDisable() {
    this.log.push(`${this.name} off`);
  }
  cleanup() {
    this.log.push(`${this.name} cleanup`);
  }
}

describe('the state manager', () => {
  test('a state is initialised once, and switched on and off many times', async () => {
    const ui = await show('');
    const log = [];
    const state = new Logged('a', log);
    ui.nifty.getStateManager().attach(state, state);
    expect(ui.nifty.getStateManager().getState(Logged)).toBe(state);
    for (const enabled of [false, false, true]) state.setEnabled(enabled);
    ui.nifty.getStateManager().detach(state);
    expect(log).toEqual(['a initialize', 'a on', 'a undo', 'a off', 'a on', 'a undo', 'a off', 'a cleanup']);
  });

  test('updates go by priority, and attaching, detaching or throwing during one is safe', async () => {
    const ui = await show('');
    const manager = ui.nifty.getStateManager();
    const updates = [];
    const state = (name, priority, then) =>
      Object.assign(new Logged(name, [], priority), { update: (tpf) => updates.push(`${name} ${tpf}`) && then?.() });
    const [doomed, fresh] = [state('doomed', 1), state('fresh', 3)];
    const first = state('first', -1, () => {
      manager.detach(doomed);
      manager.attach(fresh);
      throw new Error('oops');
    });
    manager.attach(state('last', 2), doomed, first);
    await ui.advance(10);
    await ui.advance(5);
    expect(updates).toEqual(['first 0.01', 'last 0.01', 'first 0.005', 'last 0.005', 'fresh 0.005']);
    expect(ui.takeDiagnostics()).toEqual(['error: Logged.update threw: oops']);
  });
});

describe('screens', () => {
  const screen = (
    id,
    controller = id,
  ) => `<screen id="${id}" controller="${controller}"><layer childLayout="center"><effect>
      <onStartScreen name="nop" length="50" onStartEffect="note(start effect)"/><onEndScreen name="nop" length="50" onStartEffect="note(end effect)"/>
      <onCustom name="nop" customKey="startScreen" onStartEffect="note(custom effect)"/></effect></layer></screen>`;

  class Noting extends ScreenState {
    constructor(name, log, ...companions) {
      super(...companions);
      this.note = (text) => void log.push(`${name} ${text}`);
    }
    bind(_, screen) {
      this.note(`bind ${screen.getScreenId()}`);
    }
    onStartScreen() {
      this.note(`onStartScreen ${this.screen.getScreenId()}`);
    }
    onEndScreen() {
      this.note('onEndScreen');
    }
    onEnable() {
      this.note('on');
    }
    onDisable() {
      this.note('off');
    }
  }

  async function game() {
    const log = [];
    const controllers = { start: new Noting('A', log), hud: new Noting('B', log, new Logged('world', log)) };
    const ui = await open({
      xml: `<nifty>${screen('start')}${screen('hud')}${screen('map', 'hud')}</nifty>`,
      controllers,
    });
    await ui.settle();
    log.length = 0;
    return { ui, log };
  }

  test('gotoScreen alone drives effects, controllers and states, in order', async () => {
    const { ui, log } = await game();
    ui.nifty.gotoScreen('hud');
    await ui.advance(120);
    expect(log).toEqual([
      ...['A end effect', 'A onEndScreen', 'A off'],
      ...[
        'B bind hud',
        'B start effect',
        'B onStartScreen hud',
        'world initialize',
        'world on',
        'B on',
        'B custom effect',
      ],
    ]);
  });

  test('one controller serves several screens, and its companion is initialised once', async () => {
    const { ui, log } = await game();
    for (const id of ['hud', 'map']) {
      ui.nifty.gotoScreen(id);
      await ui.settle();
    }
    expect(log.filter((line) => /world|onStartScreen/.test(line))).toEqual([
      ...[
        'B onStartScreen hud',
        'world initialize',
        'world on',
        'world undo',
        'world off',
        'B onStartScreen map',
        'world on',
      ],
    ]);
  });

  test('during a transition the last request wins', async () => {
    const { ui, log } = await game();
    ui.nifty.gotoScreen('hud');
    await ui.advance(20);
    ui.nifty.gotoScreen('map');
    await ui.settle();
    expect(log.filter((line) => line.includes('bind'))).toEqual(['B bind map']);
  });

  test('an unknown screen is reported, and screens that send each other on forever are stopped', async () => {
    const controller = {
      bind(nifty) {
        this.nifty = nifty;
      },
      onStartScreen() {
        this.nifty.gotoScreen('start');
      },
    };
    const ui = await show('', { controller });
    ui.nifty.gotoScreen('strat');
    expect(ui.takeDiagnostics()).toEqual([
      expect.stringContaining('keep calling gotoScreen'),
      expect.stringContaining('Did you mean "start"?'),
    ]);
  });
});

test('the fixed step gives the same steps at any frame rate, clamps stalls, and says how far along it is', () => {
  const stepsAt = (rate) => {
    const loop = new FixedStepLoop(1 / 60);
    let steps = 0;
    for (let frame = 0; frame < 10 * rate; frame++) loop.advance(1 / rate, () => steps++);
    return steps;
  };
  expect([30, 144].map(stepsAt)).toEqual([600, 600]);
  const loop = new FixedStepLoop(0.1, 0.25);
  let steps = 0;
  loop.advance(60, () => steps++);
  expect(steps).toBe(2);
  expect(loop.interpolation).toBeCloseTo(0.5);
});
