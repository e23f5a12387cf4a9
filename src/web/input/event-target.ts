/** What an event is aimed at. At the window, a closed shadow root around the canvas hides that, and has to be asked. */
export function targetOf(event: Event, canvas: HTMLElement): EventTarget | null {
  const target = event.composedPath()[0] ?? event.target;
  const root = canvas.getRootNode();
  if (!(root instanceof ShadowRoot) || root.mode !== 'closed' || target !== root.host) return target;
  return (
    (event instanceof MouseEvent ? root.elementFromPoint(event.clientX, event.clientY) : root.activeElement) ?? target
  );
}
