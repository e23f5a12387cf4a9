import type { Element } from '../../api/Element.js';
import type { Place } from '../../base/diagnostics/Diagnostics.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { DetailsView } from './DetailsView.js';
import { button, create, shadowHost } from './dom.js';
import { Highlighter, type Inspected } from './Highlighter.js';
import css from './inspector.css?inline';
import { TreeView } from './TreeView.js';

export interface InspectorOptions {
  /** An element for the panel to fill. Without one, it floats at the side of the page. */
  readonly parent?: HTMLElement;
  /** Makes the places in the panel links, for an editor to follow. */
  readonly onOpenSource?: (place: Place) => void;
  readonly onClose?: () => void;
}

/** Milliseconds between looks at the tree and the attributes. The marks on the canvas follow every frame. */
const REFRESH = 200;

/** A panel that shows the elements of a running UI. `inspect` opens it. */
export class Inspector {
  private readonly highlighter: Highlighter;
  private readonly tree: TreeView;
  private readonly details: DetailsView;
  private readonly host: HTMLElement;
  private readonly pickButton = button('tool', () => this.setPicking(!this.isPicking), 'Pick');
  private readonly alive = new AbortController();
  private selected: Element | undefined;
  private pointed: UiNode | undefined;
  private isPicking = false;
  private refreshedAt = 0;

  /** @internal */
  constructor(
    private readonly inspected: Inspected,
    private readonly options: InspectorOptions,
  ) {
    const point = (node: UiNode | undefined): void => {
      this.pointed = node;
    };
    const choose = (node: UiNode | undefined): void => this.select(node && inspected.nifty.elementOf(node));
    this.highlighter = new Highlighter(inspected, point, choose);
    this.tree = new TreeView(inspected.nifty, point, choose);
    this.details = new DetailsView(options.onOpenSource);
    const panel = create('aside', options.parent ? 'panel' : 'panel floating');
    const flip = !options.parent && button('tool', () => panel.classList.toggle('left'), 'Other side');
    const close = button('tool', () => this.close(), 'Close');
    panel.ariaLabel = 'Inspector';
    panel.append(
      create('header', '', create('h1', '', 'Inspector'), this.pickButton, flip, close),
      this.tree.list,
      this.details.pane,
    );
    this.host = shadowHost('nifty-inspector', css, panel);
    document.body.append(this.highlighter.host);
    (options.parent ?? document.body).append(this.host);
    window.addEventListener('keydown', ({ key }) => key === 'Escape' && this.setPicking(false), {
      signal: this.alive.signal,
    });
    this.setPicking(true);
    this.refresh();
    requestAnimationFrame(this.frame);
  }

  /** Shows an element, as if it had been picked. */
  select(element: Element | undefined): void {
    this.selected = element;
    this.setPicking(false);
    if (element) this.tree.reveal(element.node);
    this.refresh();
  }

  isOpen(): boolean {
    return !this.alive.signal.aborted;
  }

  /** Destroying the display closes it too. */
  close(): void {
    if (!this.isOpen()) return;
    this.alive.abort();
    this.highlighter.host.remove();
    this.host.remove();
    this.options.onClose?.();
  }

  private get selectedNode(): UiNode | undefined {
    const node = this.selected?.node;
    return node && this.inspected.nifty.engine.stage.holds(node) ? node : undefined;
  }

  private setPicking(isPicking: boolean): void {
    this.isPicking = isPicking;
    this.pointed = undefined;
    this.pickButton.ariaPressed = String(isPicking);
    this.mark();
  }

  private mark(): void {
    const pointed = this.pointed?.isDisposed ? undefined : this.pointed;
    this.highlighter.show(pointed ?? this.selectedNode, pointed ? 'fill' : 'outline', this.isPicking);
  }

  private refresh(): void {
    this.tree.update(this.selectedNode);
    this.details.update(this.selectedNode);
  }

  private readonly frame = (now: number): void => {
    if (this.inspected.nifty.engine.isDestroyed) this.close();
    if (!this.isOpen()) return;
    requestAnimationFrame(this.frame);
    this.mark();
    if (now - this.refreshedAt < REFRESH) return;
    this.refreshedAt = now;
    this.refresh();
  };
}
