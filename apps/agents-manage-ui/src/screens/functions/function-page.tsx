import type { FunctionDefinition, Json, JsonObject } from '@tandem/agents-core/definition';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api, type Item } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { DeleteButton } from '../../draft/delete-button.tsx';
import { useDefinition, useDraft } from '../../draft/use-draft.ts';
import { Notice } from '../../ui/badge.tsx';
import { Card, Page, PageHeader, Section } from '../../ui/page.tsx';
import { SchemaForm, textOf } from '../../ui/schema-form.tsx';
import { describeLoss, usesOfFunction } from '../mcp-servers/tool-uses.ts';
import { UsedBy } from '../mcp-servers/used-by.tsx';
import { FunctionCodeFields, FunctionToolFields } from './function-fields.tsx';
import { giveFunction, nameOf, offersOf, removeFunction } from './function-tools.ts';
import { Output, type TestReport, TestRun } from './test-run.tsx';

export function FunctionPage({ code }: { code: FunctionDefinition }): ReactNode {
  const { href } = useProject();
  const draft = useDraft();
  const definition = useDefinition();
  const { id } = code;
  const name = nameOf(definition, id);
  const uses = usesOfFunction(definition, id);
  return (
    <Page width="wide">
      <PageHeader
        title={name}
        back={{ href: href('functions'), label: 'Functions' }}
        actions={
          <DeleteButton
            noun="function"
            name={name}
            consequence={describeLoss(uses)}
            remove={(project) => removeFunction(project, id)}
            listHref={href('functions')}
          />
        }
      />
      <div className="grid grid-cols-1 items-start gap-6 xl:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
        <div className="space-y-6">
          <Wording functionId={id} />
          <Section title="What it does">
            <Card className="space-y-5">
              <FunctionCodeFields functionId={id} />
            </Card>
          </Section>
        </div>
        <div className="space-y-6 self-stretch">
          <UsedBy uses={uses} onAdd={(place) => draft.edit((project) => giveFunction(project, id, place))} />
          <div className="xl:sticky xl:top-4">
            <Section title="Test run">
              <FunctionTest code={code} />
            </Section>
          </div>
        </div>
      </div>
    </Page>
  );
}

/** One form where all agents word the function alike, and otherwise one for each. */
function Wording({ functionId }: { functionId: string }): ReactNode {
  const definition = useDefinition();
  const [first, ...others] = offersOf(definition, functionId);
  if (!first) return <Notice>Add this function to a sub-agent to give it a name and a description.</Notice>;
  const alike = others.every(({ tool }) =>
    (['name', 'description', 'readonly'] as const).every((key) => tool[key] === first.tool[key]),
  );
  const groups = alike ? [[first, ...others] as const] : [first, ...others].map((offer) => [offer] as const);
  return groups.map((offers) => {
    const [{ agentId, tool }] = offers;
    return (
      <Section
        key={`${agentId}/${tool.id}`}
        title={`What the model sees${alike ? '' : ` in ${definition.agents?.[agentId]?.name}`}`}
      >
        <Card className="space-y-4">
          <FunctionToolFields offers={[...offers]} />
        </Card>
      </Section>
    );
  });
}

function FunctionTest({ code: { id: _, ...code } }: { code: FunctionDefinition }): ReactNode {
  const { path } = useProject();
  const [input, setInput] = useState<JsonObject>({});
  const run = useMutation({
    meta: { showsError: true },
    mutationFn: async (request: object) =>
      (await api.post<Item<TestReport & { result?: Json }>>(`${path}/functions/test`, request)).data,
  });
  return (
    <TestRun
      run={run}
      request={{ ...code, input }}
      outcome={({ error, result }) =>
        error === undefined ? (
          <Output label="Result" text={textOf(result)} />
        ) : (
          <Notice tone="danger">{error}</Notice>
        )
      }
    >
      <SchemaForm label="Sample inputs" schema={code.inputSchema} value={input} onChange={setInput} />
    </TestRun>
  );
}
