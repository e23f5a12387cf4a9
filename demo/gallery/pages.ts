import shell from './gallery.xml?raw';

/** One example, with the text that is both loaded and shown. */
export interface Page {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly xml: string;
}

const sources = import.meta.glob<string>('./examples/*.xml', { query: '?raw', import: 'default', eager: true });

const CONTENTS = [
  ['overview', 'Overview', 'Game UI for PixiJS, written in XML. Try it by mouse, touch, keyboard or gamepad.'],
  ['buttons', 'Buttons and choices', 'Buttons, checkboxes, radio buttons, an image select and a hint.'],
  ['ranges', 'Sliders and progress', 'Bind them to one value, and they all follow it with no code.'],
  ['text', 'Text entry', 'Selection, clipboard, undo, IME and the on-screen keyboard, as players know them.'],
  ['typography', 'Text', 'Rich, outlined, fitted and typed out, in any script. The translations are model-made.'],
  ['lists', 'Lists and trees', 'Only the rows on show exist, so 100,000 items scroll like ten.'],
  ['scrolling', 'Scrolling', 'By bar, wheel, keys or a flick of the finger. Clipping costs no draw call.'],
  ['windows', 'Windows and tabs', 'Drag a window by its bar, or take hold of the bar with Enter.'],
  ['inventory', 'Drag and drop', 'Slots choose what they take. Enter and the arrows carry an item too.'],
  ['grids', 'Grids and logs', 'A bag of 1,000 slots, with tooltips. A drop changes the data, and the screen follows.'],
  ['widgets', 'Game widgets', 'A stick for thumbs, keys that the player chooses, and prompts that follow them.'],
  ['art', 'Art', 'Frames of one sprite sheet, turned, faded and filled. The slider causes no layout.'],
  ['popups', 'Menus and messages', 'One call opens each, and its promise brings the answer.'],
  ['console', 'Console and chat', 'Commands with history and completion, and a chat with its players.'],
] as const;

export const PAGES: readonly Page[] = CONTENTS.map(([id, title, summary]) => ({
  id,
  title,
  summary,
  xml: sources[`./examples/${id}.xml`]?.trimEnd() ?? '',
}));

/** The page's frame, with every example on its stage. */
export const GALLERY_XML = shell.replace('<!-- examples -->', () =>
  PAGES.map(({ id, xml }) => `<panel id="${id}-page" style="example">${xml}</panel>`).join('\n'),
);
