import { FlaskConical } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProject } from '../../data/project.ts';
import { ButtonLink } from '../../ui/button.tsx';

/** Opens the hook editor's test run with a recorded call as its sample. */
export function SampleLink({ conversation, call }: { conversation: string; call: string }): ReactNode {
  return (
    <ButtonLink
      size="sm"
      icon={FlaskConical}
      href={useProject().href('hooks', undefined, { conversation, call })}
    >
      Test a hook on this call
    </ButtonLink>
  );
}
