const TAB_STOPS = 'a[href],button,input,select,textarea,summary,iframe,[controls],[contenteditable],[tabindex]';

function stopsIn(scope: ParentNode): HTMLElement[] {
  const shadows = [...scope.querySelectorAll('*')].flatMap(({ shadowRoot }) => shadowRoot ?? []);
  return [...scope.querySelectorAll<HTMLElement>(TAB_STOPS), ...shadows.flatMap(stopsIn)];
}

/** Whether Tab has anywhere to go outside a canvas. A game that fills its page has not, and keeps the key. */
export function hasTabStopsBeside(canvas: HTMLElement, isOurs: (element: Element) => boolean): boolean {
  const { fullscreenElement } = document;
  if (!fullscreenElement && window.parent !== window) return true;
  const scopes = fullscreenElement ? [fullscreenElement] : [document, canvas.getRootNode() as ParentNode];
  return scopes.some((scope) =>
    stopsIn(scope).some(
      (stop) =>
        stop.tabIndex >= 0 &&
        stop !== canvas &&
        !isOurs(stop) &&
        !stop.matches(':disabled, [inert], [inert] *') &&
        stop.getClientRects().length > 0 &&
        getComputedStyle(stop).visibility === 'visible',
    ),
  );
}
