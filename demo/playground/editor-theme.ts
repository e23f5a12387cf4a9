import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { Decoration, EditorView, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const frame = EditorView.theme(
  {
    '&': { height: '100%', fontSize: '12.5px' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.65' },
    '.cm-content': { padding: '10px 0', caretColor: 'var(--accent)' },
    '.cm-gutters': { border: 'none', background: 'var(--pane)', color: '#6b7486' },
    '.cm-lineNumbers .cm-gutterElement': { minWidth: '42px', paddingRight: '10px' },
    '.cm-activeLine': { background: '#ffffff08' },
    '.cm-activeLineGutter': { background: 'none', color: 'var(--text)' },
    '&.cm-focused .cm-matchingBracket': { background: '#6ea8ff26' },
    '.cm-tooltip': { overflow: 'hidden', border: '1px solid var(--line)', borderRadius: '6px', background: '#1f232d' },
    '.cm-variable, .cm-variable *': { color: '#f2c57c' },
  },
  { dark: true },
);

const syntax = HighlightStyle.define([
  { tag: tags.tagName, color: '#7fb4ff' },
  { tag: tags.attributeName, color: '#c9a4ff' },
  { tag: tags.attributeValue, color: '#9fe3b4' },
  { tag: [tags.angleBracket, tags.definitionOperator, tags.processingInstruction], color: '#7c8598' },
  { tag: tags.comment, color: '#8891a3', fontStyle: 'italic' },
]);

const variables = new MatchDecorator({
  regexp: /\$\{[^}"]*\}/g,
  decoration: Decoration.mark({ class: 'cm-variable' }),
});

const variableMarks = ViewPlugin.define(
  (view) => ({
    marks: variables.createDeco(view),
    update(update: ViewUpdate): void {
      this.marks = variables.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);

export const editorTheme = [frame, syntaxHighlighting(syntax), variableMarks];
