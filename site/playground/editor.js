import {
  acceptCompletion,
  autocompletion,
  completionKeymap,
  insertCompletionText,
} from '@codemirror/autocomplete';
import { javascript } from '@codemirror/lang-javascript';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { linter } from '@codemirror/lint';
import { StateEffect } from '@codemirror/state';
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

// Enter always starts a line. If it took a completion, a new name such as `r` would become `range`.
const completionKeys = [
  { key: 'Tab', run: acceptCompletion },
  ...completionKeymap.filter(({ key }) => key !== 'Enter'),
];

const recheck = StateEffect.define();
const asksForRecheck = ({ transactions }) =>
  transactions.some(({ effects }) => effects.some(effect => effect.is(recheck)));

/** An editor whose errors, hovers and completions are those of `ask`, the checker. */
export function createEditor({ parent, ask, onChange, onErrors, onRun }) {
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
    if (/^\d/.test(word.text)) return null;
    if (!word.text && !context.explicit && !context.matchBefore(/\.|[\s([]['"]/)) return null;
    const found = await ask('completions', context.state.doc.toString(), context.pos);
    return { from: word.from, options: found.map(optionOf), validFor: /^\w*$/ };
  };

  const view = new EditorView({
    parent,
    extensions: [
      keymap.of([{ key: 'Mod-Enter', run: () => (onRun(), true) }, ...completionKeys]),
      basicSetup,
      javascript({ typescript: true }),
      syntaxHighlighting(colours),
      linter(errors, { delay: 300, needsRefresh: asksForRecheck }),
      hoverTooltip(hover),
      autocompletion({ override: [completions], icons: false, defaultKeymap: false }),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'TypeScript code' }),
      EditorView.updateListener.of(
        update => update.docChanged && onChange(update.state.doc.toString()),
      ),
    ],
  });
  return {
    show: insert => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } }),
    check: () => view.dispatch({ effects: recheck.of(null) }),
    destroy: () => view.destroy(),
  };
}

/** A name that comes with a module is not imported yet, so to pick it also adds its import. */
function optionOf({ name, module }) {
  if (!module) return { label: name };
  const apply = (view, option, from, to) => {
    view.dispatch(insertCompletionText(view.state, name, from, to));
    view.dispatch({ changes: importOf(view.state.doc.toString(), name, module) });
  };
  return { label: name, detail: module, apply };
}

function importOf(code, name, module) {
  const match = new RegExp(`^import {\\s*(?=[^}]+} from ['"]${module}['"])`, 'm').exec(code);
  return match
    ? { from: match.index + match[0].length, insert: `${name}, ` }
    : { from: 0, insert: `import { ${name} } from '${module}';\n` };
}

function tooltipOf({ type, about }) {
  const tooltip = Object.assign(document.createElement('div'), { className: 'type-tooltip' });
  tooltip.append(Object.assign(document.createElement('pre'), { textContent: type }), about);
  return tooltip;
}
