import { lookUp } from '@tandem/agents-core/definition';
import { LoaderCircle, RefreshCw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useDraftState } from '../../draft/use-draft.ts';
import { Badge, Notice, type Tone } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { countOf } from '../../ui/count-of.ts';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';
import { callerHeadersOf, type ServerHealth, useServerHealth } from './server-health.ts';

export function HealthBadge({ toolId }: { toolId: string }): ReactNode {
  const { health, error, checking, outdated } = useServerHealth(toolId);
  if (checking)
    return (
      <Badge icon={LoaderCircle} className="*:animate-spin">
        Checking
      </Badge>
    );
  if (error || outdated || !health || health.status === 'unchecked') return <Badge>Not checked</Badge>;
  return health.status === 'healthy' ? (
    <Badge tone="success">Connected</Badge>
  ) : (
    <Badge tone="danger">Cannot connect</Badge>
  );
}

function verdictOf({ health, error, checking, outdated }: ServerHealth): [Tone, string] {
  if (checking) return ['neutral', 'Connecting…'];
  if (error) return ['danger', error.message];
  if (!health || outdated) return ['warning', 'The connection was changed since it was last checked.'];
  if (health.error) return [health.status === 'unchecked' ? 'warning' : 'danger', health.error];
  return [
    'success',
    `Connected in ${Math.round(health.latencyMs)} ms. It offers ${countOf(health.tools.length, 'tool')}.`,
  ];
}

/** How the last check went, and a way to check again. */
export function HealthNotice({ toolId }: { toolId: string }): ReactNode {
  const server = useServerHealth(toolId);
  const tool = useDraftState(({ definition }) => lookUp(definition.tools, toolId));
  const [samples, setSamples] = useState<Record<string, string>>();
  const [tone, text] = verdictOf(server);
  return (
    <div className="space-y-3">
      <Notice
        tone={tone}
        action={
          <Button size="sm" icon={RefreshCw} loading={server.checking} onClick={() => server.check(samples)}>
            Check again
          </Button>
        }
      >
        {text}
      </Notice>
      {callerHeadersOf(tool).map((name) => (
        <Field
          key={name}
          label={`Sample value of ${name}`}
          help="Callers send this header. The sample is only for checking, and is not saved."
        >
          <Input
            value={lookUp(samples, name) ?? ''}
            onChange={({ target }) => setSamples({ ...samples, [name]: target.value })}
          />
        </Field>
      ))}
    </div>
  );
}
