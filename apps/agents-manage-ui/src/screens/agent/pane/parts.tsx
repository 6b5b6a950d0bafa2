import { findInactiveFields, type Path } from '@tandem/agents-core/definition';
import { describePath } from '@tandem/agents-core/sync';
import { ChevronRight, Webhook } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useProject } from '../../../data/project.ts';
import { problemsUnder } from '../../../draft/problems.ts';
import { useDefinition, useDraftText, useProblems } from '../../../draft/use-draft.ts';
import { Link } from '../../../routing/link.tsx';
import { Notice } from '../../../ui/badge.tsx';
import { cn } from '../../../ui/cn.ts';
import { Field } from '../../../ui/field.tsx';
import { Input, Textarea } from '../../../ui/input.tsx';
import type { Mark } from '../use-marks.ts';

export function PaneSection({ title, children }: { title?: string; children: ReactNode }): ReactNode {
  return (
    <section className="space-y-4 border-t p-4">
      {title && <h3 className="wrap-anywhere font-semibold">{title}</h3>}
      {children}
    </section>
  );
}

/** A section that is closed at first, and opens by itself on a problem at `path`. */
export function Folded({
  title,
  path,
  children,
}: {
  title: string;
  path: Path;
  children: ReactNode;
}): ReactNode {
  const [open, setOpen] = useState(false);
  if (useProblems(path).length > 0 && !open) setOpen(true);
  return (
    <section className="border-t">
      <h3>
        <button
          type="button"
          aria-expanded={open}
          onClick={() => setOpen(!open)}
          className="-outline-offset-2 flex h-11 w-full items-center justify-between px-4 font-semibold hover:bg-subtle"
        >
          {title}
          <ChevronRight className={cn('text-faint transition-transform', open && 'rotate-90')} />
        </button>
      </h3>
      {open && <div className="space-y-4 px-4 pt-1 pb-4">{children}</div>}
    </section>
  );
}

export function NameFields({ path, descriptionHelp }: { path: Path; descriptionHelp: string }): ReactNode {
  const name = useDraftText([...path, 'name'], { required: true });
  const description = useDraftText([...path, 'description']);
  return (
    <>
      <Field label="Name" error={name.error}>
        <Input {...name.input} />
      </Field>
      <Field label="Description" optional help={descriptionHelp} error={description.error}>
        <Textarea className="min-h-8 resize-none" rows={1} {...description.input} />
      </Field>
    </>
  );
}

export function HookList({ hooks }: Pick<Mark, 'hooks'>): ReactNode {
  const { href } = useProject();
  if (hooks.length === 0) return null;
  return (
    <PaneSection title="Hooks that run here">
      <ol className="-mx-2 -mt-2">
        {hooks.map(({ id, name }) => (
          <li key={id}>
            <Link
              href={href('hooks', id)}
              className="flex h-8 items-center gap-2 rounded-md px-2 hover:bg-hover"
            >
              <Webhook className="text-muted" />
              <span className="truncate">{name}</span>
            </Link>
          </li>
        ))}
      </ol>
    </PaneSection>
  );
}

/** The end of a path's description, which the pane's heading says already. */
const OWNER = / (of|in) (sub-)?agent ".*/;

/** Names what the component has that the runtime does not act on, and that so has no control here. */
export function InactiveParts({ path }: { path: Path }): ReactNode {
  const project = useDefinition();
  const parts = problemsUnder(findInactiveFields(project), path).filter(
    (part) => part.path[path.length] !== 'subAgents',
  );
  if (parts.length === 0) return null;
  return (
    <PaneSection>
      <Notice>
        Kept as set in code, with no effect yet:
        <ul className="mt-1 list-disc pl-4 text-xs">
          {parts.map((part) => (
            <li key={part.path.join()} className="first-letter:uppercase">
              {describePath(part.path, project).replace(OWNER, '')}
            </li>
          ))}
        </ul>
      </Notice>
    </PaneSection>
  );
}
