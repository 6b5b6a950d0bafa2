import { javascript } from '@codemirror/lang-javascript';
import { json } from '@codemirror/lang-json';
import { markdown } from '@codemirror/lang-markdown';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { tags } from '@lezer/highlight';
import ReactCodeMirror, { EditorView } from '@uiw/react-codemirror';
import { type ReactNode, useMemo } from 'react';

const LANGUAGES = {
  javascript,
  typescript: () => javascript({ typescript: true, jsx: true }),
  json,
  markdown,
  text: () => [],
};

export interface CodeEditorProps {
  value: string;
  /** Without it, the code is read-only. */
  onChange?(value: string): void;
  language: keyof typeof LANGUAGES;
  label: string;
  placeholder?: string;
  minHeight?: string;
  maxHeight?: string;
}

const THEME = [
  EditorView.theme({
    '&': { fontSize: '12px' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: 'var(--font-mono)', lineHeight: '20px', fontVariantLigatures: 'none' },
    '.cm-content': { padding: '10px 0', caretColor: 'var(--ink)' },
    '.cm-gutters': { background: 'transparent', border: 'none', color: 'var(--faint)', paddingLeft: '6px' },
    '.cm-placeholder': { color: 'var(--faint)' },
    '.cm-tooltip, .cm-panels': {
      background: 'var(--raised)',
      color: 'var(--ink)',
      border: '1px solid var(--line)',
    },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: [tags.keyword, tags.heading, tags.link], color: 'var(--accent-ink)' },
      { tag: [tags.string, tags.regexp], color: 'var(--success)' },
      { tag: [tags.number, tags.bool, tags.null], color: 'var(--warning)' },
      { tag: tags.comment, color: 'var(--faint)' },
    ]),
  ),
  EditorView.lineWrapping,
];
const SETUP = {
  foldGutter: false,
  highlightActiveLine: false,
  highlightActiveLineGutter: false,
  drawSelection: false,
};

export default function CodeMirror({
  language,
  label,
  onChange,
  minHeight = '8rem',
  maxHeight = '32rem',
  ...props
}: CodeEditorProps): ReactNode {
  const extensions = useMemo(
    () => [
      LANGUAGES[language](),
      THEME,
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    ],
    [language, label],
  );
  return (
    <ReactCodeMirror
      {...props}
      theme="none"
      basicSetup={SETUP}
      indentWithTab={false}
      extensions={extensions}
      readOnly={!onChange}
      onChange={(text) => onChange?.(text)}
      minHeight={minHeight}
      maxHeight={maxHeight}
    />
  );
}
