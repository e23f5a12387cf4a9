import type { Accessible } from '../../api/Control.js';
import type { Rect } from '../../base/values/geometry.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { NativeField } from './NativeField.js';

/** Fixed, so that nested mirror nodes are all placed in the mirror's root. iOS zooms in on fields with text below 16px. */
const STYLE =
  'position:fixed;box-sizing:border-box;margin:0;padding:0;border:0;overflow:hidden;white-space:pre;font-size:16px;pointer-events:none;caret-color:transparent;';

let lastId = 0;

/** The DOM element that stands for an element, or for a row of one. It writes only what has changed. */
export class MirrorNode {
  readonly dom: HTMLElement;
  readonly items: MirrorNode[] = [];
  private attributes: Record<string, unknown> = {};
  private content: Text | undefined;
  private place = '';

  constructor(
    public node: UiNode,
    readonly field?: NativeField,
  ) {
    this.dom = field?.dom ?? document.createElement('div');
    this.dom.style.cssText = STYLE;
  }

  /** `locate` gives the CSS that puts a mirror node over a box of an element. Returns how many changes it made to the DOM. */
  write(accessible: Accessible, tabindex: number | undefined, locate: (node: UiNode, box: Rect) => string): number {
    const { dom, node, field } = this;
    const { role, name, states, text = '', items = [] } = accessible;
    let changes = field ? 0 : this.writeText(text);
    field?.write();

    for (const spare of this.items.splice(items.length)) spare.dom.remove();
    for (const [index, item] of items.entries()) {
      const mirrored = this.items[index] ?? new MirrorNode(node);
      if (!this.items[index])
        dom.insertBefore(mirrored.dom, this.items.at(-1)?.dom.nextSibling ?? null).id = `nifty-${++lastId}`;
      this.items[index] = mirrored;
      mirrored.node = item.element?.node ?? node;
      changes += mirrored.write(item, undefined, locate);
    }

    const attributes: Record<string, unknown> = { tabindex };
    if (role) {
      attributes[field ? 'disabled' : 'aria-disabled'] = !node.isEnabled || undefined;
      attributes.role = field ? undefined : role;
      attributes['aria-label'] = name || undefined;
      attributes['aria-activedescendant'] = this.items[items.findIndex(({ isActive }) => isActive)]?.dom.id;
      for (const state in states) attributes[`aria-${state}`] = states[state];
    }
    changes += this.writeAttributes(attributes);

    // A field no larger than the caret keeps its own caret there, which is where an input method opens its list.
    const entry = field && node.control?.entry;
    const place = locate(node, entry?.state().isComposing ? { ...entry.caretBox(), width: 2 } : node);
    if (place === this.place) return changes;
    this.place = place;
    dom.style.cssText = STYLE + place;
    return changes + 1;
  }

  private writeText(text: string): number {
    if (text === (this.content?.data ?? '')) return 0;
    this.content ??= this.dom.insertBefore(new Text(), this.dom.firstChild);
    this.content.data = text;
    return 1;
  }

  private writeAttributes(attributes: Record<string, unknown>): number {
    const changed = Object.keys({ ...this.attributes, ...attributes }).filter(
      (name) => attributes[name] !== this.attributes[name],
    );
    for (const name of changed) {
      if (attributes[name] === undefined) this.dom.removeAttribute(name);
      else this.dom.setAttribute(name, String(attributes[name]));
    }
    this.attributes = attributes;
    return changed.length;
  }
}
