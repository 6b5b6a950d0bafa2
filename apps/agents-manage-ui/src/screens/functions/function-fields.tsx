import { type FunctionToolDefinition, type JsonObject, lookUp } from '@tandem/agents-core/definition';
import type { ReactNode } from 'react';
import { useDraft, useDraftField, useDraftState, useProblems } from '../../draft/use-draft.ts';
import { Field } from '../../ui/field.tsx';
import { Input, Textarea } from '../../ui/input.tsx';
import { SchemaEditor } from '../../ui/schema-editor.tsx';
import { Switch } from '../../ui/toggles.tsx';
import { CodeFields } from './code-fields.tsx';
import { changeFunctionTool, type OfferedFunction } from './function-tools.ts';
import { LapsedHooksNotice } from './lapsed-hooks-notice.tsx';

/** All of one of an agent's function tools: what the model sees, and the function behind it. */
export function FunctionFields({ agentId, toolId }: { agentId: string; toolId: string }): ReactNode {
  const tool = useDraftState(({ definition }) =>
    lookUp(lookUp(definition.agents, agentId)?.functionTools, toolId),
  );
  if (!tool) return null;
  return (
    <div className="space-y-4">
      <FunctionToolFields offers={[{ agentId, tool }]} />
      <FunctionCodeFields functionId={tool.functionId} />
    </div>
  );
}

/** Shows the first of these function tools, and changes them all alike. */
export function FunctionToolFields({
  offers,
}: {
  offers: [OfferedFunction, ...OfferedFunction[]];
}): ReactNode {
  const draft = useDraft();
  const [{ agentId, tool }] = offers;
  const [nameProblem] = useProblems(['agents', agentId, 'functionTools', tool.id, 'name']);

  function change(part: Partial<FunctionToolDefinition>): void {
    draft.edit(
      (project) => {
        for (const offer of offers) changeFunctionTool(project, offer, part);
      },
      `${agentId}/${tool.id}/${Object.keys(part)}`,
    );
  }

  return (
    <>
      <Field label="Name" help="The model calls the function by this name." error={nameProblem?.message}>
        <Input
          value={tool.name}
          spellCheck={false}
          onChange={({ target }) => change({ name: target.value })}
        />
      </Field>
      <LapsedHooksNotice offers={offers} />
      <Field label="Description" optional help="The model reads this to decide when to call it.">
        <Textarea
          className="min-h-14"
          value={tool.description ?? ''}
          onChange={({ target }) => change({ description: target.value || undefined })}
        />
      </Field>
      <Field
        inline
        label="Only reads"
        help="It changes nothing, so a hook that blocks changes lets it through."
      >
        <Switch checked={tool.readonly === true} onChange={(on) => change({ readonly: on || undefined })} />
      </Field>
    </>
  );
}

export function FunctionCodeFields({ functionId }: { functionId: string }): ReactNode {
  const path = ['functions', functionId];
  const inputs = useDraftField<JsonObject>([...path, 'inputSchema']);
  return (
    <>
      <Field
        label="Inputs"
        group
        help="What the model fills in when it calls the function."
        error={inputs.error}
      >
        <SchemaEditor label="Inputs" value={inputs.value} onChange={inputs.set} />
      </Field>
      <CodeFields
        path={path}
        help="One JavaScript or TypeScript function. It gets the inputs, and the model gets what it returns."
      />
    </>
  );
}
