import type { JsonObject } from '@tandem/agents-core/definition';
import { lazy, type ReactNode, Suspense } from 'react';
import type { CodeEditorProps } from './code-mirror.tsx';
import { useWorkingCopy } from './use-working-copy.ts';

const CodeMirror = lazy(() => import('./code-mirror.tsx'));

export function CodeEditor(props: CodeEditorProps): ReactNode {
  return (
    <div className="min-w-0 overflow-hidden rounded-lg border border-line-strong bg-subtle focus-within:border-accent">
      <Suspense fallback={<div aria-busy style={{ height: props.minHeight ?? '8rem' }} />}>
        <CodeMirror {...props} />
      </Suspense>
    </div>
  );
}

type JsonEditorProps = Omit<CodeEditorProps, 'value' | 'onChange' | 'language'> & {
  value: JsonObject | undefined;
  /** Called only while the text is a JSON object, or empty. */
  onChange(value: JsonObject | undefined): void;
};

export function JsonEditor({ value, onChange, ...props }: JsonEditorProps): ReactNode {
  const [text, setText] = useWorkingCopy(value, (object) => JSON.stringify(object, null, 2) ?? '');
  const { error } = readObject(text);

  function edit(next: string): void {
    const read = readObject(next);
    setText(next, read.error ? value : read.object);
    if (!read.error) onChange(read.object);
  }

  return (
    <div className="min-w-0 space-y-1.5">
      <CodeEditor {...props} language="json" value={text} onChange={edit} />
      {error && (
        <p role="alert" className="text-danger text-xs">
          {error} Until this is fixed, the last valid text counts.
        </p>
      )}
    </div>
  );
}

function readObject(text: string): { object?: JsonObject; error?: string } {
  if (text.trim() === '') return {};
  try {
    const object = JSON.parse(text);
    return text.trim().startsWith('{') ? { object } : { error: 'This must be an object, in { }.' };
  } catch (error) {
    return { error: `${(error as SyntaxError).message}.` };
  }
}
