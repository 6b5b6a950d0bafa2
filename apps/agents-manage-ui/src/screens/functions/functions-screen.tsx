import { lookUp } from '@tandem/agents-core/definition';
import { Plus, SquareFunction } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useProject } from '../../data/project.ts';
import { useDefinition } from '../../draft/use-draft.ts';
import { navigate, useRoute } from '../../routing/location.ts';
import { NotFound } from '../../shell/failures.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { ListRow } from '../../ui/list.tsx';
import { ListPage } from '../../ui/list-page.tsx';
import { NODE_LOOKS } from '../agent/kinds.ts';
import { describeUses, usesOfFunction } from '../mcp-servers/tool-uses.ts';
import { CreateFunctionDialog } from './create-function-dialog.tsx';
import { FunctionPage } from './function-page.tsx';
import { nameOf, offersOf } from './function-tools.ts';

export default function FunctionsScreen(): ReactNode {
  const { id } = useRoute();
  const { href } = useProject();
  const { functions } = useDefinition();
  if (id === undefined) return <FunctionList />;
  const code = lookUp(functions, id);
  return code ? (
    <FunctionPage key={id} code={code} />
  ) : (
    <NotFound
      title="There is no such function"
      back={{ href: href('functions'), label: 'Go to functions' }}
    />
  );
}

function FunctionList(): ReactNode {
  const { href } = useProject();
  const definition = useDefinition();
  const [creating, setCreating] = useState(false);
  const functions = Object.keys(definition.functions ?? {})
    .map((id) => ({ id, name: nameOf(definition, id), tool: offersOf(definition, id)[0]?.tool }))
    .sort((a, b) => a.name.localeCompare(b.name));
  const create = (
    <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
      Create function
    </Button>
  );
  return (
    <ListPage
      title="Functions"
      description="Small pieces of your own code that agents can call as tools."
      action={create}
      empty={{
        icon: SquareFunction,
        title: 'No functions yet',
        description:
          'Use a function for what a model should not guess: a price, a date, or an answer from your own API.',
      }}
      rows={functions.map(({ id, name, tool }) => (
        <ListRow
          key={id}
          icon={SquareFunction}
          tone={NODE_LOOKS.functionTool.tone}
          href={href('functions', id)}
          title={name}
          description={tool?.description}
          meta={
            <>
              {tool?.readonly && <Badge>Only reads</Badge>}
              <span>{describeUses(usesOfFunction(definition, id))}</span>
            </>
          }
        />
      ))}
    >
      {creating && (
        <CreateFunctionDialog
          onClose={() => setCreating(false)}
          onCreated={(id) => navigate(href('functions', id))}
        />
      )}
    </ListPage>
  );
}
