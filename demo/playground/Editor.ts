import { closeBrackets } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { xml } from '@codemirror/lang-xml';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { EditorView, highlightActiveLine, highlightActiveLineGutter, keymap, lineNumbers } from '@codemirror/view';
import type { Diagnostic } from 'pixi-nifty';
import { editorTheme } from './editor-theme.js';

type Spot = Pick<Diagnostic, 'line' | 'column'>;

/** The XML editor. */
export class Editor {
  private readonly view: EditorView;

  constructor(
    parent: HTMLElement,
    private readonly onEdit: () => void,
  ) {
    this.view = new EditorView({ parent });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Starts over with another text, and a history of its own. */
  open(text: string): void {
    const extensions = [
      [xml(), indentOnInput(), closeBrackets(), bracketMatching(), history()],
      [lineNumbers(), highlightActiveLine(), highlightActiveLineGutter(), editorTheme],
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ 'aria-label': 'XML' }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && this.onEdit()),
    ];
    this.view.setState(EditorState.create({ doc: text, extensions }));
  }

  /** Underlines the name at each problem's place. */
  mark(problems: readonly Diagnostic[]): void {
    const { state } = this.view;
    const marks = problems.map(({ severity, message, ...spot }) => {
      const from = this.offsetOf(spot);
      const name = /^<?\/?[\w-]+|^./.exec(state.sliceDoc(from, from + 80))?.[0] ?? '';
      return { from, to: from + name.length, severity, message };
    });
    this.view.dispatch(setDiagnostics(state, marks));
  }

  goTo(spot: Spot): void {
    const anchor = this.offsetOf(spot);
    this.view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
    this.view.focus();
  }

  /** The text may have been cut short since the place was found. */
  private offsetOf({ line = 1, column = 1 }: Spot): number {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return Math.min(from + column - 1, to);
  }
}
