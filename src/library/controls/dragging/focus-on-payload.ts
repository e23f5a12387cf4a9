import type { Control, Element, Nifty } from '../../../api/index.js';
import { ListControl } from '../lists/ListControl.js';
import { type ControlType, find } from '../traverse.js';

/** After a drop, gives the focus to the draggable that now has the payload or, if the game has made another of it, to the target's. */
export function focusOnPayload(
  payload: unknown,
  target: Element,
  nifty: Nifty,
  type: ControlType<Control & { getPayload(): unknown }>,
): void {
  const focused = nifty.getCurrentScreen()?.getFocusedElement();
  target.internals.catchUp();
  const screen = nifty.getCurrentScreen();
  const now = screen?.getFocusedElement();
  // The game may have opened a question, or another screen.
  if (!screen || (now !== focused && !target.isRemoved() && !target.internals.isReachable)) return;
  const isUsable = ({ internals }: Element): boolean => internals.isShown && internals.isReachable;
  const holds = (element: Element): boolean =>
    element.getNiftyControl(type)?.getPayload() === payload && isUsable(element);
  const root = screen.getRootElement();
  // In a list, it may have no row yet.
  if (!find(root, holds)) find(root, (element) => isUsable(element) && showIn(element, payload));
  target.internals.catchUp();
  const holder =
    find(target, holds) ??
    find(root, holds) ??
    find(target, (inner) => inner.internals.values.focusable && isUsable(inner));
  holder?.setFocus();
}

function showIn(element: Element, payload: unknown): boolean {
  const list = element.getNiftyControl(ListControl);
  const index = list?.getItems().indexOf(payload) ?? -1;
  list?.showItemByIndex(index);
  return index >= 0;
}
