import { button, create, shadowHost } from '../../../web/inspector/dom.js';
import type { Problems } from '../messages.js';
import css from './warnings.css?inline';

/** A small count in a corner of the page, which unfolds into the list. */
export class WarningList {
  private readonly list = create('ul', '');
  private readonly count = button('', () => this.list.toggleAttribute('hidden'));
  private readonly host = shadowHost('nifty-warnings', css, this.list, this.count);

  constructor() {
    this.list.hidden = true;
  }

  show(problems: Problems): void {
    this.count.textContent = `${problems.length} UI ${problems.length === 1 ? 'problem' : 'problems'}`;
    this.list.replaceChildren(
      ...problems.map(({ file, line, column, message }) =>
        create('li', '', create('small', '', `${file}:${line}:${column}`), message),
      ),
    );
    if (problems.length > 0) document.body.append(this.host);
    else this.host.remove();
  }
}
