import type { FunctionDefinition } from '@tandem/agents-core/definition';
import { type ReactNode, useState } from 'react';
import { useDefinition, useDraft } from '../../draft/use-draft.ts';
import { FormDialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';
import { Select } from '../../ui/select.tsx';
import { labelOf, placesOf, unusedToolId } from '../mcp-servers/tool-uses.ts';
import { giveFunction } from './function-tools.ts';

const EXAMPLE: Omit<FunctionDefinition, 'id'> = {
  inputSchema: {
    type: 'object',
    properties: { name: { type: 'string', description: 'Who to greet' } },
    required: ['name'],
  },
  executeCode: "async ({ name }) => {\n  return { greeting: 'Hello, ' + name };\n}",
};

export function CreateFunctionDialog({
  onCreated,
  onClose,
}: {
  onCreated(id: string): void;
  onClose(): void;
}): ReactNode {
  const draft = useDraft();
  const definition = useDefinition();
  const places = placesOf(definition);
  const [name, setName] = useState('');
  const [chosen, setChosen] = useState(places.length === 1 ? '0' : undefined);
  const [tried, setTried] = useState(false);
  const place = chosen === undefined ? undefined : places[Number(chosen)];
  const nameError = name.trim() ? undefined : 'Give the function a name.';
  const placeError = place || places.length === 0 ? undefined : 'Choose who may call it.';

  function create(): void {
    setTried(true);
    if (nameError || placeError) return;
    const id = unusedToolId(definition, name, 'function');
    draft.edit((project) => {
      project.functions = { ...project.functions, [id]: { id, ...EXAMPLE } };
      if (place) giveFunction(project, id, place, { name: name.trim() });
    });
    onClose();
    onCreated(id);
  }

  return (
    <FormDialog
      onClose={onClose}
      title="Create a function"
      description="It starts as a small example that you can run and change."
      onSubmit={create}
      submitLabel="Create function"
    >
      <Field label="Name" error={tried ? nameError : undefined}>
        <Input
          value={name}
          maxLength={255}
          placeholder="calculate_refund"
          onChange={({ target }) => setName(target.value)}
        />
      </Field>
      {places.length > 0 && (
        <Field
          label="Sub-agent"
          help="It may call the function. You can add others later."
          error={tried ? placeError : undefined}
        >
          <Select
            value={chosen}
            onChange={setChosen}
            options={places.map((each, index) => ({ value: String(index), label: labelOf(each) }))}
          />
        </Field>
      )}
    </FormDialog>
  );
}
