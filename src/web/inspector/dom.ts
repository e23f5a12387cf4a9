type Child = Node | string | false | undefined;

/** Makes an element. Strings among the children become text, never markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children.filter((child) => child !== false && child !== undefined));
  return element;
}

export function button(className: string, onClick: () => void, ...children: Child[]): HTMLButtonElement {
  const element = create('button', className, ...children);
  element.addEventListener('click', onClick);
  return element;
}

/** An element whose content neither takes the page's styles nor needs a policy that allows inline ones. */
export function shadowHost(name: string, css: string, ...children: Node[]): HTMLElement {
  const host = document.createElement(name);
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  const shadow = host.attachShadow({ mode: 'open' });
  shadow.adoptedStyleSheets = [sheet];
  shadow.append(...children);
  return host;
}
