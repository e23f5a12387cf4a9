import type { Accessible, Control } from '../../api/Control.js';
import type { ControlHost } from '../../runtime/controls/ControlHost.js';
import type { Engine } from '../../runtime/Engine.js';
import type { UiNode } from '../../tree/elements/UiNode.js';

/** An element that a screen reader meets. */
export interface Exposed {
  readonly node: UiNode;
  /** The dialog or group that it is in. */
  readonly parent: Exposed | undefined;
  /** Plain text has an empty role. */
  readonly accessible: Accessible;
}

/** Roles that hold other elements. */
const GROUP = /^(group|radiogroup|dialog|alertdialog|region|tablist|tabpanel|menu|toolbar|list|form)$/;

/** Past this many, texts in a row are read as one, up to a length. The browser's work grows with the DOM's size. */
const [MOST_SINGLE_TEXTS, LONGEST_JOINED_TEXT] = [100, 1000];

/** Adds a text to the one before it, if that can take it. */
function join(found: Exposed[], { parent, accessible }: Exposed): boolean {
  const last = found.at(-1);
  if (!last || last.accessible.role || last.parent !== parent) return false;
  const text = `${last.accessible.text}\n${accessible.text}`;
  if (text.length > LONGEST_JOINED_TEXT) return false;
  found[found.length - 1] = { ...last, accessible: { role: '', text } };
  return true;
}

function textOf({ text }: UiNode): string {
  return text?.lines.map((line) => line.text).join('\n') ?? '';
}

function textInside(root: UiNode): string {
  const texts: string[] = [];
  root.walk((node) => node.visible && texts.push(textOf(node)));
  return texts.filter(Boolean).join(' ');
}

/** What an element is that no control describes: a popup, a home-made button, a text, or something with a name. */
function guess(node: UiNode): Accessible | undefined {
  const { interact, properties, kind } = node;
  if (kind === 'popup') return { role: 'dialog', states: { modal: true } };
  const isPressed = interact?.onClick?.call || interact?.onPrimaryClick?.call || interact?.onRelease?.call;
  const name = node.attribute('accessibleName');
  if (properties.focusable || isPressed) {
    const holdsControls = node.find((inner) => inner !== node && (inner.properties.focusable || inner.interact));
    const label = holdsControls ? undefined : name || textInside(node);
    if (label) return { role: 'button', name: label };
    if (properties.focusable) return { role: holdsControls ? 'group' : 'button' };
  }
  const text = node.text && (name || textOf(node));
  if (text?.trim()) return { role: '', text };
  return name ? { role: kind === 'image' ? 'img' : 'group' } : undefined;
}

export function describeControl(controls: ControlHost, node: UiNode | undefined): Accessible | undefined {
  return controls.call(node, (control) => (control as Control).describe?.());
}

/** All that is on show and that no modal popup covers, in reading order. */
export function exposedElements({ controls, stage }: Engine): Exposed[] {
  const found: Exposed[] = [];
  const tooltips = stage.inputRoots().filter(({ isTooltip }) => isTooltip);
  let texts = 0;
  let lastText: string | undefined;
  /** A control speaks for its parts, so inside one only what takes the focus is met. */
  const visit = (node: UiNode, parent: Exposed | undefined, isSpokenFor: boolean): void => {
    if (!node.visible) return;
    const isMet = !isSpokenFor || node.properties.focusable;
    let accessible = isMet ? (describeControl(controls, node) ?? guess(node)) : undefined;
    const role = accessible?.role ?? '';
    const isGroup = GROUP.test(role);
    const isWhole = role !== '' && !isGroup;
    if (accessible && role) {
      const name = node.attribute('accessibleName') || accessible.name;
      const tooltip = tooltips.find(({ host }) => host && (node.isWithin(host) || (isWhole && host.isWithin(node))));
      if (tooltip && !isGroup)
        accessible = { ...accessible, states: { ...accessible.states, description: textInside(tooltip) } };
      accessible = { ...accessible, name: name || (role === 'button' ? textInside(node) : isWhole ? lastText : '') };
    } else if (accessible) {
      lastText = accessible.text;
    }
    const exposed = accessible && { node, parent, accessible };
    if (exposed && (role || ++texts <= MOST_SINGLE_TEXTS || !join(found, exposed))) found.push(exposed);
    const speaksForParts = isWhole || (isSpokenFor && !isGroup);
    for (const child of node.children) visit(child, isGroup ? exposed : parent, speaksForParts);
  };
  for (const root of stage.inputRoots()) {
    // The rows of an open drop-down are among its own items.
    visit(root, undefined, describeControl(controls, root.host)?.states?.expanded === true);
  }
  return found;
}
