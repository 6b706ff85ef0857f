import { autocompletion } from '@codemirror/autocomplete';
import { javascript } from '@codemirror/lang-javascript';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { linter } from '@codemirror/lint';
import { EditorView, hoverTooltip, keymap } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup } from 'codemirror';

// The site's own colours, which follow its light and dark themes.
const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--vp-c-red-1)' },
  { tag: [tags.string, tags.regexp], color: 'var(--vp-c-green-1)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--vp-c-indigo-1)' },
  { tag: [tags.function(tags.variableName), tags.typeName], color: 'var(--vp-c-purple-1)' },
  { tag: tags.comment, color: 'var(--vp-c-text-2)' },
]);

/** An editor whose errors, hovers and completions are those of `ask`, the checker. */
export function createEditor({ parent, code, ask, onChange, onErrors, onRun }) {
  const errors = async ({ state }) => {
    const found = await ask('errors', state.doc.toString());
    onErrors(found.map(({ from, message }) => ({ line: state.doc.lineAt(from).number, message })));
    return found.map(error => ({ ...error, severity: 'error' }));
  };
  const hover = async ({ state }, position) => {
    const info = await ask('hover', state.doc.toString(), position);
    return info && { pos: info.from, end: info.to, create: () => ({ dom: tooltipOf(info) }) };
  };
  const completions = async context => {
    const word = context.matchBefore(/\w*/);
    if (!word.text && !context.explicit && !context.matchBefore(/\./)) return null;
    const names = await ask('completions', context.state.doc.toString(), context.pos);
    return { from: word.from, options: names.map(label => ({ label })), validFor: /^\w*$/ };
  };

  return new EditorView({
    parent,
    doc: code,
    extensions: [
      keymap.of([{ key: 'Mod-Enter', run: () => (onRun(), true) }]),
      basicSetup,
      javascript({ typescript: true }),
      syntaxHighlighting(colours),
      linter(errors, { delay: 300 }),
      hoverTooltip(hover),
      autocompletion({ override: [completions], icons: false }),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'TypeScript code' }),
      EditorView.updateListener.of(
        update => update.docChanged && onChange(update.state.doc.toString()),
      ),
    ],
  });
}

function tooltipOf({ type, about }) {
  const tooltip = Object.assign(document.createElement('div'), { className: 'type-tooltip' });
  tooltip.append(Object.assign(document.createElement('pre'), { textContent: type }), about);
  return tooltip;
}
