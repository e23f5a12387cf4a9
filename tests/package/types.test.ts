import { expect, test } from 'vitest';
import { project } from '../support/command.js';
import { STANDARD } from '../support/ui.js';

const XML = `<nifty>${STANDARD}
  <popup id="ask" childLayout="center"><control name="button" id="yes"><interact onClick="confirm()"/></control></popup>
  <screen id="hud" controller="game.Hud">
    <layer childLayout="vertical">
      <text id="score" text="\${CALL.title()} \${BIND.game.score}"/>
      <control name="checkbox" id="mute-all"/>
      <panel id="map" controller="game.Map"/>
      <control name="button" id="quit"><interact onClick="quit(start)"/></control>
      <control name="listBox" items="\${BIND.players}"><text text="\${BIND.item.level}"/></control>
      <repeat each="\${BIND.players}" as="player" key="id"><text id="name" text="\${BIND.player.name}"/></repeat>
    </layer>
  </screen>
  <screen id="start"><layer id="menu"/></screen>
</nifty>`;

const TSCONFIG = JSON.stringify({
  compilerOptions: { strict: true, noEmit: true, module: 'nodenext', target: 'es2022', types: [] },
});

const GOOD = `import { Button, CheckBox, Control, type Nifty, type NiftyOptions, type Screen, ScreenState } from 'pixi-nifty';
declare const nifty: Nifty;
class MapControl extends Control { zoom = 1; }
class Hud extends ScreenState {
  game: { score: number } | undefined;
  players = [{ id: 1, name: 'Ada', level: 3 }];
  title(): string { return 'Score'; }
  confirm(): void { this.screen.findElementById('score')?.hide(); }
  quit(next: string): void { this.nifty.gotoScreen(next); }
}
nifty.registerScreenController('game.Hud', new Hud());
const literal = { game: null, players: [], title: () => '', confirm() {}, quit() {} };
nifty.registerScreenController('game.Hud', { ...literal, onStartScreen() {} });
const options: NiftyOptions = { controllers: { 'game.Hud': { ...literal, onStartScreen() {} }, built: {} } };
nifty.gotoScreen('hud');
nifty.gotoScreen('built' as string);
const hud = nifty.getScreen('hud');
const any: Screen = hud;
nifty.showPopup(hud, 'ask');
hud.getElementById('quit#text');
hud.getElementById(\`slot\${Math.random()}\`);
hud.findNiftyControl('map', MapControl)?.zoom;
hud.findNiftyControl('yes', Button)?.getText();
`;

const NEEDS_TYPES = `nifty.getScreen('hud').findElementById('score').setText('124');
hud.findNiftyControl('mute-all', CheckBox).toggle();
`;

const MISTAKES = [
  "nifty.gotoScreen('hdu');",
  "nifty.fromXml('hud.xml', 'strat');",
  "hud.getElementById('scoer');",
  "hud.getElementById('menu');",
  "any.findElementById('scoer');",
  "hud.findElementById('yes').hide();",
  "hud.findElementById('name').hide();",
  "hud.findNiftyControl('quit', CheckBox);",
  "hud.findNiftyControl('score', Button);",
  "nifty.registerScreenController('game.Hdu', new Hud());",
  "nifty.registerScreenController('game.Hud', { ...literal, game: { points: 1 } });",
  "nifty.registerScreenController('game.Hud', { ...literal, players: [{ id: 1 }] });",
  "nifty.registerScreenController('game.Hud', { ...literal, quit(next: number) {} });",
  "const wrong: NiftyOptions = { controllers: { 'game.Hud': {} } };",
];

function compile(code, { withTypes = true } = {}) {
  const { nifty, tsc } = project({ 'hud.xml': XML, 'tsconfig.json': TSCONFIG, 'game.mts': code });
  if (withTypes) expect(nifty('types', 'hud.xml', '-o', 'screens.d.mts')).toMatchObject({ status: 0, stderr: '' });
  return tsc('-p', '.');
}

test('writes readable declarations', () => {
  expect(project({ 'hud.xml': XML }).nifty('types', 'hud.xml').stdout).toMatchInlineSnapshot(`
    "// Generated from XML by pixi-nifty. Do not edit.
    import type { Button, CheckBox, Control, Element } from 'pixi-nifty';

    /** What markup uses of the controller 'game.Hud'. */
    export interface HudMarkup {
      confirm(x: number, y: number): unknown;
      quit(arg1: string): unknown;
      title(): unknown;
      readonly game: {
        readonly score: unknown;
      } | null | undefined;
      readonly players: ReadonlyArray<{
        readonly id: unknown;
        readonly level: unknown;
        readonly name: unknown;
      } | null | undefined> | null | undefined;
    }

    declare module 'pixi-nifty' {
      interface NiftyScreens {
        hud: {
          map: Control;
          'mute-all': CheckBox;
          name?: Element;
          quit: Button;
          score: Element;
          yes?: Button;
        };
        start: {
          menu: Element;
          yes?: Button;
        };
      }

      interface NiftyControllers {
        'game.Hud': HudMarkup;
      }
    }
    "
  `);
});

test('any id compiles while no types are generated', () => {
  expect(compile(GOOD, { withTypes: false })).toMatchObject({ status: 0, stdout: '' });
});

test('correct code compiles, and a known element is never undefined', () => {
  expect(compile(GOOD + NEEDS_TYPES)).toMatchObject({ status: 0, stdout: '' });
});

test('a controller that lacks a method which its XML calls fails', () => {
  const { status, stdout } = compile(GOOD.replace('quit(next', 'leave(next'));
  expect(stdout).toContain("Property 'quit' is missing in type 'Hud'");
  expect(status).not.toBe(0);
});

test('each misspelt id, wrong control class and missing path fails', () => {
  const firstLine = GOOD.split('\n').length;
  const { stdout } = compile(GOOD + MISTAKES.join('\n'));
  const failed = [...stdout.matchAll(/^game\.mts\((\d+)/gm)].map(([, line]) => MISTAKES[line - firstLine]);
  expect([...new Set(failed)]).toEqual(MISTAKES);
});

test('a misspelt name or method in an expression is a compile error, in rows, branches and <when>s too', () => {
  const xml = `<nifty><controlDefinition name="gems"><repeat each="$of"><text text="\${= number(item.carat, 1)}"/></repeat></controlDefinition>
  <screen id="shop" controller="Shop"><layer childLayout="vertical">
    <repeat each="\${= waresOf(shop)}" as="ware" key="id">
      <if test="\${= gold ge ware.price}">
        <control name="gems" of="\${= ware.gems ?? []}"/>
      </if>
      <else><panel><when test="\${= SELF.hovered}" width="\${= ware.size}"/><interact onClick="wish(\${= ware})"/></panel></else>
    </repeat>
  </layer></screen></nifty>`;
  const code = `import type { ShopMarkup } from './screens.d.mts';
    interface Ware { id: number; price: number; size: number; gems: { carat: number }[] | null }
    export class Shop implements ShopMarkup {
      shop = 'smith';
      gold = 5;
      waresOf(name: string): Ware[] { return []; }
      wish(ware: Ware): void {}
    }`;
  const names = ['gold', 'waresOf', 'wish', 'shop', 'price', 'size', 'carat'];
  const misspelt = names.map((name) => [`${name}.mts`, code.replace(new RegExp(`\\b${name}\\b`), `${name}x`)]);
  const { nifty, tsc } = project({
    'shop.xml': xml,
    'tsconfig.json': TSCONFIG,
    'good.mts': code,
    ...Object.fromEntries(misspelt),
  });
  expect(nifty('types', 'shop.xml', '-o', 'screens.d.mts')).toMatchObject({ status: 0, stderr: '' });
  const failing = tsc('-p', '.').stdout.match(/^\w+(?=\.mts\()/gm);
  expect(new Set(failing)).toEqual(new Set(names));
});
