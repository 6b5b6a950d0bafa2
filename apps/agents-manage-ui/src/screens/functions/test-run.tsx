import type { UseMutationResult } from '@tanstack/react-query';
import { Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { Notice } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { CodeBlock } from '../../ui/code-block.tsx';
import { Field } from '../../ui/field.tsx';
import { Card } from '../../ui/page.tsx';

export interface TestReport {
  error?: string;
  logs: string[];
  durationMs: number;
}

interface TestRunProps<Report, Request> {
  run: UseMutationResult<Report, Error, Request>;
  request: Request;
  /** The form for the input. */
  children: ReactNode;
  outcome(report: Report, request: Request): ReactNode;
}

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

/** The card in which a function or a hook is tried. */
export function TestRun<Report extends TestReport, Request>({
  run,
  request,
  children,
  outcome,
}: TestRunProps<Report, Request>): ReactNode {
  const outdated = run.isSuccess && JSON.stringify(run.variables) !== JSON.stringify(request);
  return (
    <Card className="space-y-4">
      {children}
      <div className="flex items-center gap-3">
        <Button variant="primary" icon={Play} loading={run.isPending} onClick={() => run.mutate(request)}>
          Run test
        </Button>
        <p className="text-muted text-xs">
          {outdated && 'Changed since this run. '}
          {run.isSuccess && `Took ${Math.round(run.data.durationMs).toLocaleString('en')} ms.`}
          {!run.isSuccess && 'Requests that the code makes are real.'}
        </p>
      </div>
      {run.error && <Notice tone="danger">{run.error.message}</Notice>}
      {run.isSuccess && (
        <div ref={reveal} className="scroll-mb-8 space-y-4 border-t pt-4">
          {outcome(run.data, run.variables)}
          {run.data.logs.length > 0 && <Output label="Logs" text={run.data.logs.join('\n')} />}
        </div>
      )}
    </Card>
  );
}

export function Output({ label, text }: { label: string; text: string }): ReactNode {
  return (
    <Field label={label} group>
      <CodeBlock code={text} />
    </Field>
  );
}
