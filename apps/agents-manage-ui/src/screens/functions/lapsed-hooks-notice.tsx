import { lookUp } from '@tandem/agents-core/definition';
import type { ReactNode } from 'react';
import { useDraft, useDraftState } from '../../draft/use-draft.ts';
import { Notice } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { applyingHooks, firesFor } from '../hooks/applying-hooks.ts';
import type { OfferedFunction } from './function-tools.ts';

/** Hooks find tools by name, so renaming a function would take it past its gates unnoticed. */
export function LapsedHooksNotice({ offers }: { offers: OfferedFunction[] }): ReactNode {
  const draft = useDraft();
  const { head, definition } = useDraftState((state) => state);
  const name = offers[0]?.tool.name;
  if (!name) return null;
  const lapsed = offers
    .flatMap(({ agentId, tool }) =>
      applyingHooks(head.definition, agentId, { kind: 'tool', toolId: tool.id }),
    )
    .filter((saved) => !firesFor(saved, [name]))
    .flatMap(({ id }) => lookUp(definition.hooks, id) ?? [])
    .filter((hook, index, all) => !firesFor(hook, [name]) && all.indexOf(hook) === index);
  if (lapsed.length === 0) return null;

  const follow = (): void =>
    draft.edit((project) => {
      for (const { id } of lapsed) project.hooks?.[id]?.tools?.push(name);
    });

  return (
    <Notice
      tone="warning"
      action={
        <Button size="sm" onClick={follow}>
          Update hooks
        </Button>
      }
    >
      Under this name, these hooks no longer run for it: {lapsed.map((hook) => hook.name).join(', ')}.
    </Notice>
  );
}
