import type { Path } from '@tandem/agents-core/definition';
import type { ReactNode } from 'react';
import { useDraftField } from '../../draft/use-draft.ts';
import { CodeEditor } from '../../ui/code-editor.tsx';
import { Field } from '../../ui/field.tsx';
import { KeyValueEditor } from '../../ui/key-value-editor.tsx';

/** The code and packages of the function or hook definition at the path. */
export function CodeFields({ path, help }: { path: Path; help: ReactNode }): ReactNode {
  const code = useDraftField<string>([...path, 'executeCode']);
  const packages = useDraftField<Record<string, string>>([...path, 'dependencies']);
  return (
    <>
      <Field label="Code" group help={help} error={code.error}>
        <CodeEditor
          label="Code"
          language="typescript"
          value={code.value ?? ''}
          onChange={code.set}
          minHeight="11rem"
          maxHeight="32rem"
        />
      </Field>
      <Field
        label="Packages"
        optional
        group
        help="From npm, installed on the first run. Load one with await import('name')."
        error={packages.error}
      >
        <KeyValueEditor
          value={packages.value}
          onChange={packages.set}
          keyLabel="Package"
          valueLabel="Version"
          addLabel="Add package"
        />
      </Field>
    </>
  );
}
