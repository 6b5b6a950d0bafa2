import type { HookPoint } from '@tandem/agents-core/definition';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api, type Item } from '../../data/api.ts';
import { useDraft } from '../../draft/use-draft.ts';
import { Notice } from '../../ui/badge.tsx';
import { cn } from '../../ui/cn.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Select } from '../../ui/select.tsx';
import { Skeleton } from '../../ui/states.tsx';
import { addHook, type Recipe } from './edit-hooks.ts';
import { AgentSelect } from './hook-fields.tsx';
import { POINT_OPTIONS, POINTS } from './points.ts';

interface AddHookDialogProps {
  point: HookPoint;
  agentId: string | undefined;
  onAdded(id: string): void;
  onClose(): void;
}

/** A recipe's code was cut from a file, so all its lines but the first are indented too far. */
function outdented(code: string): string {
  const indent = code.match(/\n( *)\S[^\n]*$/)?.[1] ?? '';
  return code.replaceAll(`\n${indent}`, '\n');
}

export function AddHookDialog({ onAdded, onClose, ...initial }: AddHookDialogProps): ReactNode {
  const draft = useDraft();
  const [point, setPoint] = useState(initial.point);
  const [agentId, setAgentId] = useState(initial.agentId);
  const recipes = useQuery({
    queryKey: ['hook-recipes'],
    queryFn: async () =>
      (await api.get<Item<{ hookRecipes: Recipe[] }>>('/manage/templates')).data.hookRecipes,
  });

  function add(recipe: Recipe): void {
    let id = '';
    draft.edit((project) => {
      id = addHook(project, { ...recipe, executeCode: outdented(recipe.executeCode) }, agentId);
    });
    onClose();
    onAdded(id);
  }

  return (
    <Dialog
      open
      onOpenChange={onClose}
      className="max-w-2xl"
      title="Add a hook"
      description="Start from a recipe, then adjust it and try it out. Nothing changes until you save."
    >
      <div className="grid gap-4 sm:grid-cols-2">
        <Field label="When it runs">
          <Select value={point} onChange={setPoint} options={POINT_OPTIONS} />
        </Field>
        <Field label="Applies to">
          <AgentSelect value={agentId} onChange={setAgentId} />
        </Field>
      </div>
      {recipes.error && (
        <Notice tone="danger">The recipes could not be loaded. {recipes.error.message}</Notice>
      )}
      <div className="grid gap-2 sm:grid-cols-2">
        {recipes.isPending && <Skeleton className="h-20" />}
        {recipes.data
          ?.filter(({ hookPoint }) => hookPoint === point)
          .map((recipe) => (
            <Choice
              key={recipe.name}
              name={recipe.name}
              description={recipe.description}
              onClick={() => add(recipe)}
            />
          ))}
        <Choice
          name="Write your own"
          description="Start from a few lines of code."
          className="border-line-strong border-dashed"
          onClick={() => add({ name: 'New hook', hookPoint: point, executeCode: POINTS[point].starter })}
        />
      </div>
    </Dialog>
  );
}

function Choice({
  name,
  description,
  className,
  onClick,
}: Pick<Recipe, 'name' | 'description'> & { className?: string; onClick(): void }): ReactNode {
  return (
    <button
      type="button"
      onClick={onClick}
      className={cn(
        'flex flex-col gap-0.5 rounded-lg border p-3 text-left transition-colors hover:border-accent hover:bg-subtle',
        className,
      )}
    >
      <span className="font-medium">{name}</span>
      <span className="text-muted text-xs">{description}</span>
    </button>
  );
}
