import { Application } from 'pixi.js';
import type { Diagnostic } from 'pixi-nifty';
import { type Inspector, inspect } from 'pixi-nifty/pixi';
import { chosenRenderer } from '../chosen-renderer.js';
import { Editor } from './Editor.js';
import { EXAMPLES } from './examples.js';
import { FILE, LiveScreen } from './LiveScreen.js';
import { byId, createButton, listProblems } from './page.js';

/** Milliseconds after the last key, so that half a word is not reported as a mistake. */
const TYPING_PAUSE = 180;

const shared = new URLSearchParams(location.hash.slice(1)).get('xml');
const originals = new Map(shared === null ? EXAMPLES : [['Shared', shared], ...EXAMPLES]);
const drafts = new Map(originals);
const app = new Application();
const editor = new Editor(byId('editor'), onEdit);
let example = '';
let live: LiveScreen | undefined;
let inspector: Inspector | undefined;
let pendingEdit: number | undefined;

function onEdit(): void {
  drafts.set(example, editor.text);
  byId('share').textContent = 'Copy link';
  clearTimeout(pendingEdit);
  pendingEdit = window.setTimeout(() => live?.edit(editor.text), TYPING_PAUSE);
}

function goToSource(place: Partial<Diagnostic>): void {
  if (place.file === FILE) editor.goTo(place);
}

function showProblems(problems: readonly Diagnostic[], isBroken: boolean): void {
  editor.mark(problems.filter(({ file }) => file === FILE));
  listProblems(problems, isBroken, goToSource);
}

async function openInspector({ display }: LiveScreen): Promise<void> {
  byId('inspect').ariaPressed = 'true';
  const onClose = (): void => {
    byId('inspect').ariaPressed = 'false';
  };
  inspector = await inspect(display, { parent: byId('inspector'), onOpenSource: goToSource, onClose });
}

function restart(): void {
  const wasInspecting = inspector?.isOpen();
  clearTimeout(pendingEdit);
  inspector?.close();
  live?.display.destroy();
  live = new LiveScreen(app, showProblems);
  void live.start(editor.text);
  if (wasInspecting) void openInspector(live);
}

function choose(name: string, text = drafts.get(name) ?? ''): void {
  example = name;
  drafts.set(name, text);
  for (const tab of byId('examples').children) tab.ariaPressed = String(tab.textContent === name);
  editor.open(text);
  restart();
}

async function share(): Promise<void> {
  history.replaceState(null, '', `#${new URLSearchParams({ xml: editor.text })}`);
  try {
    await navigator.clipboard.writeText(location.href);
    byId('share').textContent = 'Copied';
  } catch {
    byId('share').textContent = 'The link is in the address bar';
  }
}

function followSize(stage: HTMLElement): void {
  new ResizeObserver(() => {
    app.renderer.resize(stage.clientWidth, stage.clientHeight, devicePixelRatio);
    live?.fit();
    app.render();
    byId('size').textContent = `${stage.clientWidth} × ${stage.clientHeight}`;
  }).observe(stage);
}

async function main(): Promise<void> {
  await app.init({ preference: chosenRenderer(), autoDensity: true, backgroundAlpha: 0 });
  byId('stage').append(app.canvas);
  followSize(byId('stage'));
  byId('examples').append(...[...originals.keys()].map((name) => createButton(() => choose(name), name)));
  byId('reset').addEventListener('click', () => choose(example, originals.get(example)));
  byId('share').addEventListener('click', share);
  byId('replay').addEventListener('click', restart);
  byId('inspect').addEventListener('click', () =>
    inspector?.isOpen() ? inspector.close() : live && openInspector(live),
  );
  choose(shared === null ? 'Controls' : 'Shared');
}

void main();
