import type { AgentDefinition, JsonObject } from '@tandem/agents-core/definition';
import type { ReactNode } from 'react';
import { useDraft, useDraftField } from '../../../draft/use-draft.ts';
import { Field } from '../../../ui/field.tsx';
import { SchemaEditor } from '../../../ui/schema-editor.tsx';
import { Select } from '../../../ui/select.tsx';
import { ModelFields } from '../../settings/model-fields.tsx';
import { StopLimitFields } from '../../settings/stop-limit-fields.tsx';
import { Folded, InactiveParts, NameFields, PaneSection } from './parts.tsx';
import { PromptField } from './prompt-field.tsx';

const APPROVAL_MODES = [
  {
    value: 'classic',
    label: 'Waits for a few minutes',
    description: 'Then the call is denied, and the agent carries on.',
  },
  {
    value: 'durable',
    label: 'Waits until someone decides',
    description: 'The answer pauses for as long as it takes.',
  },
] as const;

export function AgentPane({ agent }: { agent: AgentDefinition }): ReactNode {
  const draft = useDraft();
  const path = ['agents', agent.id];
  const first = useDraftField<string>([...path, 'defaultSubAgentId']);
  const subAgents = Object.values(agent.subAgents ?? {});
  return (
    <>
      <PaneSection>
        <NameFields path={path} descriptionHelp="Shown in the list of agents." />
        {subAgents.length > 0 && (
          <Field
            label="Answers first"
            help="The sub-agent that every new conversation starts with."
            error={first.error}
          >
            <Select
              value={first.value}
              onChange={first.set}
              options={subAgents.map(({ id, name }) => ({ value: id, label: name }))}
            />
          </Field>
        )}
        <PromptField
          agent={agent}
          path={[...path, 'prompt']}
          label="Shared prompt"
          help="Every sub-agent gets this as well as its own prompt."
          placeholder="You work for Acme. Be warm and brief."
        />
      </PaneSection>
      <Folded title="Models" path={[...path, 'models']}>
        <ModelFields agentId={agent.id} />
      </Folded>
      <Folded title="Limits" path={[...path, 'stopWhen']}>
        <StopLimitFields agentId={agent.id} />
      </Folded>
      <Folded title="Approvals" path={[...path, 'executionMode']}>
        <Field label="A call that needs approval" help="Choose which calls need it on the line to each tool.">
          <Select
            value={agent.executionMode ?? 'classic'}
            onChange={(mode) => draft.set([...path, 'executionMode'], mode === 'classic' ? undefined : mode)}
            options={APPROVAL_MODES}
          />
        </Field>
      </Folded>
      <Folded title="Request headers" path={[...path, 'contextConfig']}>
        <RequestHeaders agent={agent} />
      </Folded>
      <InactiveParts path={path} />
    </>
  );
}

function RequestHeaders({ agent }: { agent: AgentDefinition }): ReactNode {
  const {
    value: config,
    set,
    error,
  } = useDraftField<AgentDefinition['contextConfig']>(['agents', agent.id, 'contextConfig']);

  function change(headersSchema: JsonObject | undefined): void {
    const { headersSchema: _, ...others } = config ?? { id: `${agent.id}-context` };
    set(headersSchema ? { ...others, headersSchema } : others.contextVariables && others);
  }

  return (
    <Field
      label="What your app sends with each message"
      group
      help="Such as x-user-name. Prompts and MCP servers can use each as a variable."
      error={error}
    >
      <SchemaEditor label="Request headers" value={config?.headersSchema} onChange={change} />
    </Field>
  );
}
